package dev.abapformats.api.diagnostics;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
    /** Something could not be read, or would break an import. */
    ERROR,
    /** Something was lost, or departs from convention. */
    WARNING,
    /** Worth knowing. */
    INFO
}
