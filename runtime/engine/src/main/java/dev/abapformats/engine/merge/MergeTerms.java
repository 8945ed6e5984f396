package dev.abapformats.engine.merge;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import java.util.Set;
import java.util.function.Function;

/**
 * How a merge treats each object.
 *
 * @param preference the side that settles an object's conflicts
 * @param heldBack the objects that stay as they are, as if they had a conflict
 */
public record MergeTerms(Function<ObjectKey, Preference> preference, Set<ObjectKey> heldBack) {
    /** The same preference for all objects. */
    public static MergeTerms of(Preference preference) {
        return new MergeTerms(_ -> preference, Set.of());
    }
}
