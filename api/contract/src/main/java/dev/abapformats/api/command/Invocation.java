package dev.abapformats.api.command;

import dev.abapformats.api.operations.Environment;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/**
 * One call of a {@link Command}. A command uses these streams and this environment, never the process's own, since
 * the shell redirects the former and one JVM may serve many callers. It does not close the streams.
 *
 * @param arguments the words after the command's name
 * @param environment the caller's variables, directory and prompt
 * @param in standard input
 * @param out standard output, for results
 * @param err standard error, for progress and problems
 * @param inIsTerminal whether a person types {@code in}
 * @param outIsTerminal whether a person sees {@code out} directly
 * @param errIsTerminal whether a person sees {@code err} directly
 */
public record Invocation(
        List<String> arguments,
        Environment environment,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean inIsTerminal,
        boolean outIsTerminal,
        boolean errIsTerminal) {

    /** Copies the arguments. */
    public Invocation {
        arguments = List.copyOf(arguments);
    }

    /** A call in a directory, with the rest of {@linkplain Environment#ofThisProcess() this process's environment}. */
    public Invocation(
            List<String> arguments,
            Path workingDirectory,
            InputStream in,
            PrintStream out,
            PrintStream err,
            boolean outIsTerminal,
            boolean errIsTerminal) {
        this(
                arguments,
                Environment.ofThisProcess().withDirectory(workingDirectory),
                in,
                out,
                err,
                false,
                outIsTerminal,
                errIsTerminal);
    }

    /** A call in this process's environment, with no input and no terminal. */
    public static Invocation of(List<String> arguments, Path workingDirectory, PrintStream out, PrintStream err) {
        return new Invocation(arguments, workingDirectory, InputStream.nullInputStream(), out, err, false, false);
    }

    /** A copy with other arguments. */
    public Invocation withArguments(List<String> replacement) {
        return new Invocation(replacement, environment, in, out, err, inIsTerminal, outIsTerminal, errIsTerminal);
    }

    /** The absolute path that relative paths start from. */
    public Path workingDirectory() {
        return environment.directory();
    }

    /** The file that an argument names. */
    public Path resolve(String path) {
        return workingDirectory().resolve(path);
    }
}
