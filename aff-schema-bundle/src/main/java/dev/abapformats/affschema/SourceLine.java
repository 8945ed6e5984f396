package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;

/** A line of a source file. */
record SourceLine(String file, int line) {
    static final String UNKNOWN_ANNOTATION = "unknown-annotation";
    static final String INVALID_ANNOTATION = "invalid-annotation";
    static final String UNRESOLVED_TYPE = "unresolved-type";

    FormatException fault(String code, String message) {
        return new FormatException(Diagnostic.error(code, message).in(file, line));
    }
}
