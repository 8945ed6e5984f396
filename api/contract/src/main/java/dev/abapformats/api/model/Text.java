package dev.abapformats.api.model;

import java.util.Objects;

/**
 * A string. Enum values are texts too.
 *
 * @param value the characters
 */
public record Text(String value) implements Value {

    /** Refuses null. */
    public Text {
        Objects.requireNonNull(value, "value");
    }

    @Override
    public String toString() {
        return value;
    }
}
