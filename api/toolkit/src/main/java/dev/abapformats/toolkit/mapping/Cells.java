package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.vocabulary.Property;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns cells into values and back, as a property's kind says. */
public final class Cells {
    private Cells() {}

    /** The value of a cell; null if it says nothing. A cell that does not fit the kind stays text, to be reported. */
    public static @Nullable Value decode(Property property, String cell) {
        if (property.kind() == Property.Kind.ENUM) {
            return choice(property, cell);
        }
        if (cell.isEmpty()) {
            return property.kind() == Property.Kind.NUMBER ? Decimal.of(0) : null;
        }
        return switch (property.kind()) {
            case FLAG -> Flag.TRUE;
            case NUMBER, DECIMAL -> number(cell);
            case DIGITS -> withoutZeros(cell).isEmpty() ? null : new Text(padded(cell, property.limit()));
            case LANGUAGE -> new Text(Languages.tagOfKey(cell));
            default -> new Text(cell);
        };
    }

    /** The cell for a value, or for the property's default if the value is null. */
    public static String encode(Property property, @Nullable Value given) {
        Value value = given != null ? given : property.valueIfAbsent();
        if (value instanceof Flag flag) {
            return flag == Flag.TRUE ? "X" : "";
        }
        if (value instanceof Decimal number) {
            return number.value().signum() == 0 ? "" : number.toString();
        }
        String text = value.toString();
        return switch (property.kind()) {
            case ENUM -> property.choices().getOrDefault(text, text);
            case LANGUAGE -> Languages.keyOf(text).orElse("");
            default -> text;
        };
    }

    /** Digits with leading zeros up to a width. Anything else stays as it is. */
    public static String padded(String cell, int width) {
        return isDigits(cell) ? "0".repeat(Math.max(width - cell.length(), 0)) + cell : cell;
    }

    /** Digits without their leading zeros, so that zero is empty. Anything else stays as it is. */
    public static String withoutZeros(String cell) {
        int start = 0;
        while (start < cell.length() && cell.charAt(start) == '0') {
            start++;
        }
        return isDigits(cell) ? cell.substring(start) : cell;
    }

    /** Whether a cell has nothing but the digits 0 to 9. */
    public static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Value choice(Property property, String cell) {
        String numerically = null;
        for (Map.Entry<String, String> choice : property.choices().entrySet()) {
            if (choice.getValue().equals(cell)) {
                return new Text(choice.getKey());
            }
            if (numerically == null && withoutZeros(choice.getValue()).equals(withoutZeros(cell))) {
                numerically = choice.getKey();
            }
        }
        return numerically != null ? new Text(numerically) : cell.isEmpty() ? null : new Text(cell);
    }

    private static Value number(String cell) {
        if (cell.length() > 40 || cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0) {
            return new Text(cell);
        }
        try {
            return cell.length() < 10 && isDigits(cell)
                    ? Decimal.of(Integer.parseInt(cell))
                    : new Decimal(new BigDecimal(cell.strip()));
        } catch (NumberFormatException e) {
            return new Text(cell);
        }
    }
}
