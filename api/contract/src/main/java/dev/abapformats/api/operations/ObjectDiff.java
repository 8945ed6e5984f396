package dev.abapformats.api.operations;

import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How one object differs between two repositories.
 *
 * @param key type and name
 * @param status which of them have it
 * @param changes what changed; none if it was added or removed
 */
@ProviderType
public record ObjectDiff(ObjectKey key, Status status, List<Change> changes) {
    /** Copies the changes. */
    public ObjectDiff {
        changes = List.copyOf(changes);
    }

    /** Whether the object is now in another package. */
    public boolean isMoved() {
        return changes.stream().anyMatch(change -> change.kind() == Change.Kind.PACKAGE);
    }

    /** Which repositories have an object. */
    public enum Status {
        /** Only the second. */
        ADDED,
        /** Only the first. */
        REMOVED,
        /** Both, with different content or in different packages. */
        CHANGED
    }
}
