package dev.abapformats.itests;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.commands.console.Services;
import dev.abapformats.commands.host.BuiltIns;
import dev.abapformats.commands.host.Dispatcher;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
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
    private static final Services SERVICES = new Services() {
        @Override
        public <T> T require(Class<T> type) {
            return type.cast(type.isInstance(OPERATIONS) ? OPERATIONS : OPERATIONS.registry());
        }
    };

    private final Path folder;
    private final boolean isReal;

    public Program(Path folder, boolean isReal) throws IOException {
        this.isReal = isReal;
        this.folder = Files.createDirectories(folder);
        new Cli(Path.of("mkfifo"), folder, Map.of()).run("request", "status").expect(0);
        Path script = Files.writeString(folder.resolve("abap-formats"), """
                #!/bin/sh
                here=${0%/*}
                printf '%s\\n' "$PWD" "$@" >"$here/request"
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
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<String, Command> commands =
                BuiltIns.using(SERVICES).stream().collect(Collectors.toMap(Command::name, command -> command));
        int status = new Dispatcher(() -> commands, SERVICES, "test")
                .run(Invocation.of(
                        Stream.of(words).map(String::valueOf).toList(),
                        directory,
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8)));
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
                        Path.of(words.get(0)), words.subList(1, words.size()).toArray());
                Files.writeString(folder.resolve("out"), result.out());
                Files.writeString(folder.resolve("err"), result.err());
                Files.writeString(folder.resolve("status"), result.status() + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> next() throws IOException {
        return Files.readAllLines(folder.resolve("request"));
    }

    @Override
    public void close() throws IOException {
        Files.writeString(folder.resolve("request"), "");
    }
}
