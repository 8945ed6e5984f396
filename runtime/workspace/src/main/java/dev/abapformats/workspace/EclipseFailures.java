package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;

/** Failures in Eclipse's terms, with a message for the user. */
final class EclipseFailures {
    private EclipseFailures() {}

    static CoreException saying(String message) {
        return new CoreException(Status.error(message));
    }

    /** @param failure a {@link FormatException}, or what went wrong with files */
    static CoreException of(Exception failure) {
        if (failure instanceof FormatException refusal) {
            Diagnostic cause = refusal.diagnostic();
            String place = cause.line() > 0 ? cause.file() + ":" + cause.line() : cause.file();
            return new CoreException(
                    Status.error(place.isEmpty() ? cause.message() : place + ": " + cause.message(), failure));
        }
        return new CoreException(Status.error("Files cannot be reached: " + failure.getMessage(), failure));
    }
}
