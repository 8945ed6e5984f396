package dev.abapformats.commands.console;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.FormatException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** The one place where what a command throws becomes a message and an exit status. */
public final class FailureMessages {

    /** What shells give a process that Ctrl-C ended. */
    public static final int CANCELLED = 130;

    private static final int DEEPEST_CAUSE = 10;

    private FailureMessages() {}

    /** Tells the user why the command with this name failed, and returns the status. */
    public static int report(String command, Throwable failure, Printer err) {
        if (causedBy(failure, OutOfMemoryError.class)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.error("Java ran out of memory with " + megabytes + " MB. Allow it more, for example with JAVA_OPTS=-Xmx"
                    + Math.max(1, (megabytes + 511) / 512) + "g.");
        } else if (isCancellation(failure)) {
            err.line("Cancelled.");
            return CANCELLED;
        } else if (failure instanceof FormatException refused) {
            refused.reasons().forEach(err::diagnostic);
            err.diagnostic(refused.diagnostic());
        } else if (failure instanceof CommandException || failure instanceof InvalidPathException) {
            err.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException io) {
            err.error(describe(io));
        } else if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            err.error(describe(wrapped.getCause()));
        } else {
            err.error("The command " + command + " failed: " + failure + ". ABAP_FORMATS_LOG=debug shows where.");
        }
        System.getLogger("dev.abapformats.commands").log(System.Logger.Level.DEBUG, command, failure);
        return Command.FAILED;
    }

    /** The JDK's messages for the commonest faults are only the file's name. */
    public static String describe(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> missing.getFile() + " does not exist.";
            case AccessDeniedException denied -> denied.getFile() + ": Permission denied.";
            case FileAlreadyExistsException present -> present.getFile() + " already exists.";
            case NotDirectoryException file -> file.getFile() + " is not a folder.";
            default -> Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        };
    }

    /** Whether a failure comes from Ctrl-C, wherever that struck. */
    public static boolean isCancellation(Throwable failure) {
        return failure instanceof CancellationException
                || causedBy(failure, ClosedByInterruptException.class)
                || causedBy(failure, InterruptedIOException.class)
                || causedBy(failure, InterruptedException.class);
    }

    private static boolean causedBy(Throwable failure, Class<? extends Throwable> kind) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(kind::isInstance);
    }
}
