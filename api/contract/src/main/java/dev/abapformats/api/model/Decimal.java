package dev.abapformats.api.model;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * A number. Its scale is part of its value, so {@code 10.0} is written back as {@code 10.0}.
 *
 * @param value the number
 */
public record Decimal(BigDecimal value) implements Value {

    /** Refuses null. */
    public Decimal {
        Objects.requireNonNull(value, "value");
    }

    /** A whole number. */
    public static Decimal of(long value) {
        return new Decimal(BigDecimal.valueOf(value));
    }

    @Override
    public String toString() {
        return value.scale() > 0 ? value.toPlainString() : value.toString();
    }
}
