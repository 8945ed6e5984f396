package dev.abapformats.itests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Headless Chromium, driven through its DevTools protocol on a pipe. It opens only local files. */
final class Browser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--remote-debugging-pipe",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND");

    private final Process process;
    private final InputStream in;
    private final List<Struct> events = new ArrayList<>();
    private String session = "";
    private int lastId;

    private Browser(Process process) {
        this.process = process;
        in = new BufferedInputStream(process.getInputStream());
    }

    /** The program that the variable CHROMIUM names, or else one on the PATH. */
    static Optional<Path> find() {
        Stream<Path> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Browser start(Path program, Path profile) throws IOException {
        // The protocol runs on descriptors 3 and 4, which Java cannot hand to a process.
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >&2", program.toString()));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        String target = browser.call("Target.createTarget", Struct.EMPTY.with("url", "about:blank"))
                .text("targetId");
        browser.session = browser.call(
                        "Target.attachToTarget",
                        Struct.EMPTY.with("targetId", target).with("flatten", Flag.TRUE))
                .text("sessionId");
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            browser.call(domain + ".enable", Struct.EMPTY);
        }
        return browser;
    }

    void open(Path page, boolean scripts) throws IOException {
        call("Emulation.setScriptExecutionDisabled", Struct.EMPTY.with("value", Flag.of(!scripts)));
        events.clear();
        call("Page.navigate", Struct.EMPTY.with("url", page.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
    }

    /** The value of a JavaScript expression, as text. */
    String evaluate(String expression) throws IOException {
        Struct answer = call("Runtime.evaluate", Struct.EMPTY.with("expression", "String(" + expression + ")"));
        assertThat(answer.get("exceptionDetails")).isEmpty();
        return answer.text("result.value");
    }

    /** Presses a key for each character; a tab and a line end are those keys. */
    void type(String keys) throws IOException {
        for (String key : keys.split("")) {
            Struct event = switch (key) {
                case "\t" -> Struct.EMPTY.with("key", "Tab").with("windowsVirtualKeyCode", Decimal.of(9));
                case "\n" ->
                    Struct.EMPTY
                            .with("key", "Enter")
                            .with("windowsVirtualKeyCode", Decimal.of(13))
                            .with("text", "\r");
                default -> Struct.EMPTY.with("key", key).with("text", key);
            };
            call("Input.dispatchKeyEvent", event.with("type", "keyDown"));
            call("Input.dispatchKeyEvent", event.without("text").with("type", "keyUp"));
        }
    }

    /** Replaces the filter's text, as typing does. */
    void filter(String text) throws IOException {
        evaluate("document.getElementById('filter').select()");
        call("Input.insertText", Struct.EMPTY.with("text", text));
    }

    /** The text of each element in sight that a selector finds. */
    List<String> texts(String selector) throws IOException {
        String found = evaluate(
                "JSON.stringify([...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).map(e => e.innerText || e.textContent))"
                        .formatted(JsonText.compact(new Text(selector))));
        return ((ValueList) Json.parse("Chromium", found))
                .items().stream()
                        .map(text -> text.toString().strip().replaceAll("\\s+", " "))
                        .toList();
    }

    /** Waits until the browser has drawn the page twice more, so that what it does on its own has happened. */
    void settle() throws IOException {
        String frames = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))";
        call("Runtime.evaluate", Struct.EMPTY.with("expression", frames).with("awaitPromise", Flag.TRUE));
    }

    void resize(int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Struct.EMPTY
                        .with("width", Decimal.of(width))
                        .with("height", Decimal.of(800))
                        .with("deviceScaleFactor", Decimal.of(1))
                        .with("mobile", Flag.FALSE));
    }

    void prefer(String colourScheme) throws IOException {
        Struct feature = Struct.EMPTY.with("name", "prefers-color-scheme").with("value", colourScheme);
        call("Emulation.setEmulatedMedia", Struct.EMPTY.with("features", ValueList.of(List.of(feature))));
    }

    /** The addresses that were asked for since the page was opened, its own among them. */
    List<String> requests() {
        return events("Network.requestWillBeSent").stream()
                .map(event -> event.text("params.request.url"))
                .toList();
    }

    /** All that has reached the console since the page was opened. */
    List<Struct> console() {
        return events("Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded");
    }

    /** Waits for the end, since the browser writes to its profile until then. */
    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        in.transferTo(OutputStream.nullOutputStream());
        process.onExit().join();
    }

    private List<Struct> events(String... methods) {
        return events.stream()
                .filter(event -> List.of(methods).contains(event.text("method")))
                .toList();
    }

    private Struct call(String method, Struct parameters) throws IOException {
        Struct request = Struct.EMPTY
                .with("id", Decimal.of(++lastId))
                .with("method", method)
                .with("params", parameters);
        String text = JsonText.compact(session.isEmpty() ? request : request.with("sessionId", session));
        process.getOutputStream().write((text + "\0").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        Struct message = receive();
        for (; message.number("id") != lastId; message = receive()) {
            events.add(message);
        }
        assertThat(message.get("error")).as(method).isEmpty();
        return message.struct("result");
    }

    private Struct receive() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = in.read(); next != 0; next = in.read()) {
            if (next < 0) {
                throw new IOException("Chromium has ended.");
            }
            message.write(next);
        }
        return (Struct) Json.parse("Chromium", message.toString(StandardCharsets.UTF_8));
    }
}
