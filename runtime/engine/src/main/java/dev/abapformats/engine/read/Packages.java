package dev.abapformats.engine.read;

import dev.abapformats.api.model.ObjectKey;

/** Packages are objects too, but hold the others. */
public final class Packages {
    private static final String TYPE = "DEVC";

    private Packages() {}

    public static boolean is(ObjectKey key) {
        return key.type().equals(TYPE);
    }

    /** The object that describes a package. */
    public static ObjectKey keyOf(String name) {
        return new ObjectKey(TYPE, name);
    }
}
