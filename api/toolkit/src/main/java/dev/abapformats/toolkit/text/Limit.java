package dev.abapformats.toolkit.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;

/** The bounds on input. Each is far above real use, and can be set through a system property. */
public enum Limit {
    /** The bytes of one file. */
    FILE_SIZE("abapformats.limit.fileSize", 64L << 20),
    /** The levels of nesting in one JSON or XML file. */
    NESTING("abapformats.limit.nesting", 200),
    /** The bytes of all files in one zip, unpacked. */
    ZIP_SIZE("abapformats.limit.zipSize", 8L << 30),
    /** The bytes of one compressed gCTS cluster, unpacked. */
    CLUSTER_SIZE("abapformats.limit.clusterSize", 64L << 20);

    private final String property;
    private final long standard;

    Limit(String property, long standard) {
        this.property = property;
        this.standard = standard;
    }

    /** The highest amount allowed. */
    public long value() {
        return Long.getLong(property, standard);
    }

    /** The failure for a file beyond this limit; {@code what} is a phrase such as "The file's size". */
    public FormatException exceeded(String file, int line, String what) {
        String message = what + " exceeds the limit of " + value() + ". If the input is sound, raise the limit with -D"
                + property + "=N in JAVA_OPTS.";
        return new FormatException(
                Diagnostic.error(Codes.LIMIT_EXCEEDED, message).in(file, line));
    }
}
