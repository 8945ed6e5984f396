package dev.abapformats.api.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    // What a record generates is slow until the optimising compiler has seen it, and texts are compared by the million.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && value.equals(text.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value;
    }
}
