package dev.abapformats.api.usage;

import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * That one object uses one thing.
 *
 * @param steps how far it is from the object that was asked about; 1 for a direct use
 * @param positions each place in the user's files, sorted; never empty
 */
@ProviderType
public record Use(ObjectKey user, Named used, Relation relation, int steps, List<Position> positions) {

    /** How the user depends on what it names. */
    public enum Relation {
        /** It needs it and completes it, as an access control does a view, or an append a table. */
        EXTENDS,
        /** It needs it. */
        USES,
        /** A literal, or a file that has no mapping, holds the name. That may be chance. */
        POSSIBLE
    }

    /** Copies the list. */
    public Use {
        positions = List.copyOf(positions);
    }
}
