package dev.abapformats.commands.git.process;

import dev.abapformats.api.operations.Environment;
import dev.abapformats.commands.console.CommandException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * The user's own git, run without a shell.
 *
 * @param environment the caller's variables, which git gets in place of this process's, and where it runs
 */
public record Git(Environment environment) {
    /** What a call gave. */
    public record Answer(int status, String out) {}

    public Path folder() {
        return environment.directory();
    }

    public Git in(Path other) {
        return new Git(environment.withDirectory(other));
    }

    public Answer run(String... arguments) throws IOException {
        Process process = start(arguments);
        process.getOutputStream().close();
        try (InputStream out = process.getInputStream()) {
            String text = new String(out.readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(process.waitFor(), text);
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** The output without its last line end; empty if git fails. */
    public Optional<String> ask(String... arguments) throws IOException {
        Answer answer = run(arguments);
        return answer.status() == 0 ? Optional.of(answer.out().replaceFirst("\n\\z", "")) : Optional.empty();
    }

    /** The same, for a call that must succeed. */
    public String require(String... arguments) throws IOException {
        return ask(arguments)
                .orElseThrow(() -> new CommandException("\"git " + arguments[0] + "\" failed in " + folder()
                        + ". See what \"git status\" says there."));
    }

    /** The items of an output that {@code -z} has separated. */
    public List<String> items(String... arguments) throws IOException {
        String out = require(arguments);
        return out.isEmpty() ? List.of() : List.of(out.split("\0"));
    }

    /** A file in git's own folder, wherever a linked work tree has that. */
    public Path ownFile(String name) throws IOException {
        return folder().resolve(require("rev-parse", "--git-path", name));
    }

    /** Gives git some input and returns its output. A failure is told in git's own words. */
    public String feed(Input input, String... arguments) throws IOException {
        Process process = start(Redirect.PIPE, arguments);
        FutureTask<byte[]> out = reading(process.getInputStream());
        FutureTask<byte[]> errors = reading(process.getErrorStream());
        try {
            IOException unsent = null;
            try (OutputStream in = new BufferedOutputStream(process.getOutputStream())) {
                input.writeTo(in);
            } catch (IOException e) {
                // Mostly git has ended early, and then its own reason is the better one.
                unsent = e;
            }
            if (process.waitFor() != 0) {
                String said = new String(errors.get(), StandardCharsets.UTF_8);
                throw new CommandException("\"git " + arguments[0] + "\" failed in " + folder() + ": "
                        + said.strip().replaceAll("\\s+", " "));
            }
            if (unsent != null) {
                throw unsent;
            }
            return new String(out.get(), StandardCharsets.UTF_8);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** The same for a text, which may be empty. */
    public String feed(String input, List<String> arguments) throws IOException {
        return feed(in -> in.write(input.getBytes(StandardCharsets.UTF_8)), arguments.toArray(String[]::new));
    }

    /** Writes what git reads. */
    public interface Input {
        void writeTo(OutputStream in) throws IOException;
    }

    private static FutureTask<byte[]> reading(InputStream stream) {
        FutureTask<byte[]> task = new FutureTask<>(() -> {
            try (stream) {
                return stream.readAllBytes();
            }
        });
        Thread.ofPlatform().daemon().start(task);
        return task;
    }

    public Process start(String... arguments) {
        return start(Redirect.DISCARD, arguments);
    }

    private Process start(Redirect errors, String... arguments) {
        List<String> command = new ArrayList<>(List.of(program(), "--literal-pathspecs"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder().toFile()).redirectError(errors);
        // A variable that is not touched keeps its bytes, even those that the locale cannot decode.
        Map<String, String> passed = builder.environment();
        passed.entrySet()
                .removeIf(own -> !own.getValue().equals(environment.variables().get(own.getKey())));
        environment.variables().forEach(passed::putIfAbsent);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new CommandException(
                    "Git cannot be started in " + folder() + ". Install it, and put it on the PATH.");
        }
    }

    /** Java would search this process's PATH. */
    private String program() {
        for (String entry : environment.variable("PATH").split(File.pathSeparator)) {
            File program = new File(entry, File.separatorChar == '/' ? "git" : "git.exe");
            if (new File(entry).isAbsolute() && program.isFile() && program.canExecute()) {
                return program.getPath();
            }
        }
        return "git";
    }
}
