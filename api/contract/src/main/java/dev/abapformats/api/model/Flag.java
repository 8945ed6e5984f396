package dev.abapformats.api.model;

/** A boolean. */
public enum Flag implements Value {
    /** Not set. */
    FALSE,
    /** Set. */
    TRUE;

    /** The flag for a Java boolean. */
    public static Flag of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public String toString() {
        return this == TRUE ? "true" : "false";
    }
}
