package dev.abapformats.api.operations;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The result of a three-way merge.
 *
 * @param baseFormat the id of the common ancestor's format
 * @param update what became of the target, as for an update from the other side. An object that the merge left alone
 *     is {@link Outcome.Status#UNCHANGED}, unless it has a {@link Outcome.Status#CONFLICT}
 * @param conflicts the conflicts, sorted by object
 * @param preference the side that settled them, if any
 */
@ProviderType
public record Merge(String baseFormat, Conversion update, List<Conflict> conflicts, Preference preference) {
    /** Copies the conflicts. */
    public Merge {
        conflicts = List.copyOf(conflicts);
    }

    /** Whether no object was left out for a conflict or an error. */
    public boolean isComplete() {
        return update.count(Outcome.Status.CONFLICT) == 0 && !update.hasErrors();
    }
}
