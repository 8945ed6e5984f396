package dev.abapformats.gcts.objects;

import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;

/**
 * What a repository prescribes for its objects' files.
 *
 * @param dialect the dialect of new files
 * @param nametabs the table definitions
 * @param isSigned whether its objects have fingerprints
 */
public record Environment(Dialect dialect, Nametabs nametabs, boolean isSigned) {
    /** The format's id. */
    public static final String FORMAT = "gcts";
}
