package dev.abapformats.api.diagnostics;

/**
 * Says that input cannot be used, and why. From a handler it fails one object; from a reader or writer, the whole run.
 * Users see the diagnostic, never a stack trace.
 */
public final class FormatException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    /** Fails with a diagnostic. */
    public FormatException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    /** A file that cannot be parsed; the line is 0 if unknown. */
    public static FormatException malformed(String file, int line, String message) {
        return new FormatException(Diagnostic.error(Codes.MALFORMED, message).in(file, line));
    }

    /** What is wrong, and where. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
