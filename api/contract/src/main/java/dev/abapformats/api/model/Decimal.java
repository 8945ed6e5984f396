package dev.abapformats.api.model;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number. Its scale is part of its value, so {@code 10.0} is written back as {@code 10.0}.
 *
 * @param value the number
 */
public record Decimal(BigDecimal value) implements Value {

    /** Most numbers are positions and lengths, which a large object need not hold a million times. */
    private static final Decimal[] SMALL = new Decimal[256];

    static {
        for (int i = 0; i < SMALL.length; i++) {
            SMALL[i] = new Decimal(BigDecimal.valueOf(i));
        }
    }

    /** Refuses null. */
    public Decimal {
        Objects.requireNonNull(value, "value");
    }

    /** A whole number. */
    public static Decimal of(long value) {
        return value >= 0 && value < SMALL.length ? SMALL[(int) value] : new Decimal(BigDecimal.valueOf(value));
    }

    // Written out for speed, as in Text.
    @Override
    @SuppressWarnings("BigDecimalEquals") // The scale counts.
    public boolean equals(@Nullable Object other) {
        return other instanceof Decimal number && value.equals(number.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.scale() > 0 ? value.toPlainString() : value.toString();
    }
}
