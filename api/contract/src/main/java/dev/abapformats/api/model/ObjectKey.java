package dev.abapformats.api.model;

import java.util.Locale;

/**
 * What identifies an object in an ABAP system. Keys sort by type, then name.
 *
 * @param type the object type in upper case, such as {@code CLAS}
 * @param name the name as the system spells it, such as {@code /DMO/CL_FLIGHT}
 */
public record ObjectKey(String type, String name) implements Comparable<ObjectKey> {

    /** Refuses an empty type or name, and puts the type in upper case. */
    public ObjectKey {
        if (type.isBlank() || name.isBlank()) {
            throw new IllegalArgumentException("An object needs a type and a name: \"" + type + " " + name + "\"");
        }
        type = type.toUpperCase(Locale.ROOT);
    }

    @Override
    public int compareTo(ObjectKey other) {
        int byType = type.compareTo(other.type);
        return byType != 0 ? byType : name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return type + " " + name;
    }
}
