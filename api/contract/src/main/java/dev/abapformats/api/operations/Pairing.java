package dev.abapformats.api.operations;

import dev.abapformats.api.model.ObjectKey;
import java.util.Map;
import java.util.Optional;

/**
 * Two repositories that are kept in step, and what is remembered of the last time that they were.
 *
 * @param a one repository as it is now
 * @param b the other
 * @param last what both were when they were last in step; empty for a first run
 * @param due the objects that an earlier run held back, each with the older versions that count for it
 */
public record Pairing(Party a, Party b, Optional<Ancestor> last, Map<ObjectKey, Ancestor> due) {
    /** Copies the objects. */
    public Pairing {
        due = Map.copyOf(due);
    }

    /** One of the two repositories. */
    public Party party(Side side) {
        return side == Side.A ? a : b;
    }

    /** Which of the two repositories is meant. */
    public enum Side {
        /** The first. */
        A,
        /** The second. */
        B;

        /** The one that this is not. */
        public Side other() {
            return this == A ? B : A;
        }
    }

    /**
     * One of the repositories.
     *
     * @param name what messages call it
     * @param source its files; a selection is not heeded
     */
    public record Party(String name, Source source) {}

    /**
     * Versions of the two repositories that said the same. One is enough, though all that only the other side's format
     * holds then counts as changed. With neither, the sides have no common past.
     *
     * @param a the first repository's version
     * @param b the second's
     */
    public record Ancestor(Optional<Source> a, Optional<Source> b) {
        /** No common past. */
        public static final Ancestor NONE = new Ancestor(Optional.empty(), Optional.empty());

        /** One side's version. */
        public Optional<Source> of(Side side) {
            return side == Side.A ? a : b;
        }
    }
}
