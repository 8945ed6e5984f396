package dev.abapformats.api.merge;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Two changes to one object that contradict each other. A value is empty where that version has none. In a source, the
 * values are the lines concerned; for an order, they are lists of names.
 *
 * @param key the object
 * @param kind how they contradict each other
 * @param path where, such as {@code fields[AMOUNT].length} or {@code main: method RUN}; empty for the whole object
 * @param base the value in the common ancestor
 * @param ours the value in the target
 * @param theirs the value in the repository whose changes are brought over
 * @param message the cause, in a sentence
 * @param file the target's file that has the place, relative to its repository; empty if the target lacks the object
 * @param line the line in that file as it was before the merge, counted from 1; 0 if there is no file
 */
@ProviderType
public record Conflict(
        ObjectKey key,
        Kind kind,
        String path,
        Optional<Value> base,
        Optional<Value> ours,
        Optional<Value> theirs,
        String message,
        String file,
        int line) {

    /** A conflict that has no file yet. */
    public Conflict(
            ObjectKey key,
            Kind kind,
            String path,
            Optional<Value> base,
            Optional<Value> ours,
            Optional<Value> theirs,
            String message) {
        this(key, kind, path, base, ours, theirs, message, "", 0);
    }

    /** A copy at a line of a file. */
    public Conflict in(String fileName, int lineNumber) {
        return new Conflict(key, kind, path, base, ours, theirs, message, fileName, lineNumber);
    }

    /** The ways in which two changes contradict each other. */
    public enum Kind {
        /** Both sides changed a value, or the same lines, differently. */
        CHANGED,
        /** One side changed what the other deleted. */
        DELETED,
        /** Both sides added one name, with different content. */
        ADDED,
        /** Order has meaning here, and neither side tells it for the result. */
        ORDER,
        /** The changes fit together, but the result would have a fault that neither side has. */
        BROKEN
    }
}
