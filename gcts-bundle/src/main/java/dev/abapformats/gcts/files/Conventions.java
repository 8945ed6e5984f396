package dev.abapformats.gcts.files;

import java.util.Map;

/**
 * What a repository prescribes for its objects' files.
 *
 * @param dialect the dialect of new files
 * @param nametabs the table definitions
 * @param isSigned whether its objects have fingerprints
 */
public record Conventions(Dialect dialect, Nametabs nametabs, boolean isSigned) {
    /** The format's id. */
    public static final String FORMAT = "gcts";

    /** The same, knowing the tables that a type declares. */
    public Conventions of(String code, Map<String, Nametab> declared) {
        return new Conventions(dialect, nametabs.ofType(code, declared), isSigned);
    }
}
