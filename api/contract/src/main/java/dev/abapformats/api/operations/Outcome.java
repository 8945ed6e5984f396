package dev.abapformats.api.operations;

import dev.abapformats.api.model.ObjectKey;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a conversion did with one object.
 *
 * @param key type and name
 * @param status what became of it
 */
@ProviderType
public record Outcome(ObjectKey key, Status status) {
    /** What can become of an object. */
    public enum Status {
        /** It is new in the target. */
        ADDED,
        /** An update changed its files. */
        CHANGED,
        /** An update moved it to another package or folder, and may have changed it too. */
        MOVED,
        /** An update left its files untouched. */
        UNCHANGED,
        /** An update removed it, since the source no longer has it. */
        REMOVED,
        /** Only the target has it, and it stays: the source could not have held it, or it is still needed. */
        KEPT,
        /** The target's format has no form for it. */
        UNSUPPORTED,
        /** It is broken, or a format failed on it. An update leaves its earlier version. */
        FAILED,
        /** A system generates it from other objects of the source, so it needs no files and is no loss. */
        GENERATED,
        /** A merge found changes that contradict each other, and left it as it was. */
        CONFLICT;

        /** Whether the target's files differ from before. */
        public boolean isChange() {
            return this == ADDED || this == CHANGED || this == MOVED || this == REMOVED;
        }

        /** Whether the target holds the source's version of the object. */
        public boolean isWritten() {
            return this == ADDED || this == CHANGED || this == MOVED || this == UNCHANGED;
        }
    }
}
