package dev.abapformats.api.operations;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How one object differs between two repositories. The content and the versions are given only by a
 * {@linkplain DiffOptions#detailed() detailed} comparison.
 *
 * @param key type and name
 * @param status which of them have it
 * @param changes what changed; none if it was added or removed
 * @param content all that an added or removed object holds, as changes from or to nothing
 * @param older the first repository's version with only its package and properties, as far as they could be read
 * @param newer the same for the second repository
 */
@ProviderType
public record ObjectDiff(
        ObjectKey key,
        Status status,
        List<Change> changes,
        List<Change> content,
        Optional<AbapObject> older,
        Optional<AbapObject> newer) {
    /** Copies the lists. */
    public ObjectDiff {
        changes = List.copyOf(changes);
        content = List.copyOf(content);
    }

    /** A difference without details. */
    public ObjectDiff(ObjectKey key, Status status, List<Change> changes) {
        this(key, status, changes, List.of(), Optional.empty(), Optional.empty());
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
