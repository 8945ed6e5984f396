package dev.abapformats.launcher.resident;

import java.io.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** A command, and all that it may know of its caller. */
final class Offer {

    /** The system properties from which the command line tells what the caller's terminal can show. */
    private static final List<String> TERMINAL = List.of(
            "abapformats.terminals",
            "abapformats.terminal.encoding",
            "stdout.encoding",
            "stderr.encoding",
            "native.encoding");

    private Offer() {}

    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again without a terminal.
    static Frame ofThisProcess(List<String> arguments) {
        Console console = System.getProperty("abapformats.terminals") == null ? System.console() : null;
        Map<String, String> properties = new HashMap<>();
        for (String name : TERMINAL) {
            String value = System.getProperty(name);
            if (value != null) {
                properties.put(name, value);
            }
        }
        List<String> words = new ArrayList<>();
        // The start script knows it, since Java takes its place. Asking Java costs several milliseconds.
        String process = System.getProperty("abapformats.process", "");
        words.add(
                !process.isEmpty()
                        ? process
                        : Long.toString(ProcessHandle.current().pid()));
        words.add(Path.of("").toAbsolutePath().toString());
        words.add(console == null ? "" : console.charset().name());
        add(properties, words);
        add(System.getenv(), words);
        words.addAll(arguments);
        return Frame.of(Frame.Kind.OFFER, words);
    }

    /** The request under the names by which the command line's service takes it. */
    static Map<String, Object> read(Frame offer) {
        Iterator<String> words = offer.words().iterator();
        Map<String, Object> call = new HashMap<>();
        call.put("process", Long.valueOf(words.next()));
        call.put("directory", Path.of(words.next()));
        call.put("console", words.next());
        call.put("properties", take(words));
        call.put("variables", take(words));
        List<String> arguments = new ArrayList<>();
        words.forEachRemaining(arguments::add);
        call.put("arguments", arguments);
        return call;
    }

    private static void add(Map<String, String> values, List<String> words) {
        words.add(Integer.toString(values.size()));
        for (Map.Entry<String, String> entry : values.entrySet()) {
            words.add(entry.getKey());
            words.add(entry.getValue());
        }
    }

    private static Map<String, String> take(Iterator<String> words) {
        Map<String, String> values = new HashMap<>();
        for (int left = Integer.parseInt(words.next()); left > 0; left--) {
            values.put(words.next(), words.next());
        }
        return values;
    }
}
