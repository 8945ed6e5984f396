package dev.abapformats.engine.repository;

import dev.abapformats.api.model.ObjectKey;

/** Packages are objects too, but hold the others. */
public final class PackageObjects {
    private static final String TYPE = "DEVC";

    private PackageObjects() {}

    public static boolean is(ObjectKey key) {
        return key.type().equals(TYPE);
    }

    /** The object that describes a package. */
    public static ObjectKey keyOf(String name) {
        return new ObjectKey(TYPE, name);
    }
}
