package dev.abapformats.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.host.Dispatcher;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@code abap-formats} for the PATH that runs its commands in this JVM. Git calls a driver for every file, and
 * starting Java for each would take minutes. The distribution can be asked for in its place.
 */
public final class Program implements AutoCloseable {
    private static final Dispatcher DISPATCHER = new PlainServices().dispatcher();

    private final Path folder;
    private final boolean isReal;

    public Program(Path folder, boolean isReal) throws IOException {
        this.isReal = isReal;
        this.folder = Files.createDirectories(folder);
        new Cli(Path.of("mkfifo"), folder, Map.of()).run("request", "status").expect(0);
        Path script = Files.writeString(folder.resolve("abap-formats"), """
                #!/bin/sh
                here=${0%/*}
                env -0 >"$here/variables"
                printf '%s\\n' "$$" "$PWD" "$@" >"$here/request"
                read -r status <"$here/status"
                cat "$here/out"
                cat "$here/err" >&2
                exit "$status"
                """);
        script.toFile().setExecutable(true);
        Thread server = new Thread(this::serve);
        server.setDaemon(true);
        server.start();
    }

    /** Runs a command in this JVM. */
    public static Run.Result run(Path directory, Object... words) {
        return run(
                Environment.ofThisProcess().withDirectory(directory),
                Stream.of(words).map(String::valueOf).toList());
    }

    /** The same for a caller with variables of its own. */
    public static Run.Result run(Environment caller, List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = DISPATCHER.run(new Invocation(
                words,
                caller,
                InputStream.nullInputStream(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                false,
                false,
                false));
        return new Run.Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A PATH on which it comes first. */
    public String path() {
        return (isReal ? Checkout.DISTRIBUTION.resolve("bin") : folder) + File.pathSeparator + System.getenv("PATH");
    }

    private void serve() {
        try {
            for (List<String> words = next(); !words.isEmpty(); words = next()) {
                Run.Result result = run(
                        caller(Long.parseLong(words.get(0)), Path.of(words.get(1))), words.subList(2, words.size()));
                Files.writeString(folder.resolve("out"), result.out());
                Files.writeString(folder.resolve("err"), result.err());
                Files.writeString(folder.resolve("status"), result.status() + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The script's variables and process, as the real program would have had them. */
    private Environment caller(long process, Path directory) throws IOException {
        Map<String, String> variables = Stream.of(
                        new String(Files.readAllBytes(folder.resolve("variables")), UTF_8).split("\0"))
                .map(variable -> variable.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Environment caller = Environment.of(variables, directory);
        return ProcessHandle.of(process).map(caller::withProcess).orElse(caller);
    }

    private List<String> next() throws IOException {
        return Files.readAllLines(folder.resolve("request"));
    }

    @Override
    public void close() throws IOException {
        Files.writeString(folder.resolve("request"), "");
    }
}
