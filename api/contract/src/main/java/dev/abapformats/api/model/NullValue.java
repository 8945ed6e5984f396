package dev.abapformats.api.model;

/** JSON's {@code null}. The vocabulary never uses it, but files that pass through unchanged may. */
public enum NullValue implements Value {
    /** The only instance. */
    NULL;

    @Override
    public String toString() {
        return "null";
    }
}
