package dev.abapformats.api.command;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/**
 * One call of a {@link Command}. A command uses these streams and this directory, never the process's own, since the
 * shell redirects the former and changes the latter. It does not close the streams.
 *
 * @param arguments the words after the command's name
 * @param workingDirectory the absolute path that relative paths start from
 * @param in standard input
 * @param out standard output, for results
 * @param err standard error, for progress and problems
 * @param outIsTerminal whether a person sees {@code out} directly
 * @param errIsTerminal whether a person sees {@code err} directly
 */
public record Invocation(
        List<String> arguments,
        Path workingDirectory,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean outIsTerminal,
        boolean errIsTerminal) {

    /** Copies the arguments and makes the directory absolute. */
    public Invocation {
        arguments = List.copyOf(arguments);
        workingDirectory = workingDirectory.toAbsolutePath();
    }

    /** A call with no input and no terminal. */
    public static Invocation of(List<String> arguments, Path workingDirectory, PrintStream out, PrintStream err) {
        return new Invocation(arguments, workingDirectory, InputStream.nullInputStream(), out, err, false, false);
    }

    /** A copy with other arguments. */
    public Invocation withArguments(List<String> replacement) {
        return new Invocation(replacement, workingDirectory, in, out, err, outIsTerminal, errIsTerminal);
    }

    /** The file that an argument names. */
    public Path resolve(String path) {
        return workingDirectory.resolve(path);
    }
}
