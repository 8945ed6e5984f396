package dev.abapformats.api.model;

import org.jspecify.annotations.Nullable;

/** Splits a path into member names. The same few paths are asked for millions of times, so recent ones are kept. */
final class PathNames {

    private static final int SLOTS = 4096;

    /** Threads may race for a slot: an entry's fields are final, so each sees a whole one. */
    private static final @Nullable PathNames[] RECENT = new PathNames[SLOTS];

    private final String path;
    private final String[] names;

    private PathNames(String path) {
        this.path = path;
        this.names = path.split("\\.", -1);
    }

    /** The names, which the caller must not change. */
    static String[] of(String path) {
        int slot = path.hashCode() & (SLOTS - 1);
        PathNames recent = RECENT[slot];
        if (recent == null || !recent.path.equals(path)) {
            recent = new PathNames(path);
            RECENT[slot] = recent;
        }
        return recent.names;
    }
}
