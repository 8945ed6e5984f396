package dev.abapformats.gcts.objects;

import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.StoredType;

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

    /** The same, knowing the tables that a type declares. */
    Environment of(String code, StoredType type) {
        return new Environment(dialect, nametabs.ofType(code, type.nametabs()), isSigned);
    }
}
