package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.vocabulary.Property;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** What SAP's schemas demand of a few members, beyond the kind and the limit that the vocabulary has. */
final class SchemaBounds {
    private SchemaBounds() {}

    static boolean allow(Property member, Value value) {
        return switch (member.name()) {
            case "percentWarning" -> isBetween(value, "0.1", "99.9");
            case "sortPriority" ->
                isBetween(value, "-9999.99999", "9999.99999")
                        && ((Decimal) value).value().stripTrailingZeros().scale() <= 5;
            case "rowCount" -> isBetween(value, "1", "1000");
            case "releaseDate" -> isDate(value.toString());
            // The schema's pattern is longer than its limit, so no text passes.
            case "plannedDecommissioningDate" -> false;
            default -> true;
        };
    }

    private static boolean isBetween(Value value, String lowest, String highest) {
        return value instanceof Decimal number
                && number.value().compareTo(new BigDecimal(lowest)) >= 0
                && number.value().compareTo(new BigDecimal(highest)) <= 0;
    }

    private static boolean isDate(String text) {
        try {
            return text.length() == 10 && LocalDate.parse(text).getYear() > 0;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
