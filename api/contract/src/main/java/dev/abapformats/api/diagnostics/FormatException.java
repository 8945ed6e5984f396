package dev.abapformats.api.diagnostics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says that input cannot be used, and why. From a handler it fails one object; from a reader or writer, the whole run.
 * Users see the diagnostic, never a stack trace.
 */
public final class FormatException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient List<Diagnostic> reasons;

    /** Fails with a diagnostic. */
    public FormatException(Diagnostic diagnostic) {
        this(diagnostic, List.of());
    }

    /** Fails with a diagnostic that sums up several others. */
    public FormatException(Diagnostic diagnostic, List<Diagnostic> reasons) {
        super(Stream.concat(Stream.of(diagnostic), reasons.stream())
                .map(Diagnostic::message)
                .collect(Collectors.joining(" ")));
        this.diagnostic = diagnostic;
        this.reasons = List.copyOf(reasons);
    }

    /** Each single fault that the {@link #diagnostic} sums up; mostly there are none. */
    public List<Diagnostic> reasons() {
        return reasons;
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
