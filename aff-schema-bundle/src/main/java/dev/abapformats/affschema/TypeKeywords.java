package dev.abapformats.affschema;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import java.math.BigDecimal;
import java.util.Optional;

/** The schema keywords that follow from ABAP's own types. */
final class TypeKeywords {
    private static final String DIGITS = "^[0-9]+$";
    private static final int MAX_PACKED_LENGTH = 16;

    private TypeKeywords() {}

    /** Empty if the declaration's type is not built in. */
    static Optional<Struct> schemaOf(TypeDeclaration declaration) {
        Struct string = Struct.EMPTY.with("type", "string");
        return Optional.ofNullable(
                switch (declaration.typeName()) {
                    case "string", "xstring" -> string;
                    case "c" -> string.with("maxLength", Decimal.of(declaration.length(1)));
                    case "x" -> string.with("maxLength", Decimal.of(2L * declaration.length(1)));
                    case "n" ->
                        string.with("maxLength", Decimal.of(declaration.length(1)))
                                .with("pattern", DIGITS);
                    case "sy-langu" -> string.with("minLength", Decimal.of(2));
                    case "sy-mandt" -> string.with("maxLength", Decimal.of(3));
                    case "d", "sy-datum" -> string.with("format", "date");
                    case "t", "sy-uzeit" -> string.with("format", "time");
                    case "utclong" -> string.with("format", "date-time");
                    case "abap_bool", "abap_boolean" -> Struct.EMPTY.with("type", "boolean");
                    case "int1" -> integer(0, 255);
                    case "int2" -> integer(Short.MIN_VALUE, Short.MAX_VALUE);
                    case "i", "int4" -> integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
                    case "int8" -> integer(Long.MIN_VALUE, Long.MAX_VALUE);
                    case "f", "decfloat16", "decfloat34" -> Struct.EMPTY.with("type", "number");
                    case "p" -> packed(declaration);
                    default -> null;
                });
    }

    private static Struct integer(long minimum, long maximum) {
        return Struct.EMPTY
                .with("type", "integer")
                .with("minimum", Decimal.of(minimum))
                .with("maximum", Decimal.of(maximum));
    }

    /** Each byte holds two digits, but for the last, which also holds the sign. */
    private static Struct packed(TypeDeclaration declaration) {
        int length = declaration.length(8);
        int decimals = declaration.addition("DECIMALS", 0);
        if (length < 1 || length > MAX_PACKED_LENGTH || decimals < 0 || decimals > 14) {
            throw declaration
                    .place()
                    .fault(SourceLine.UNRESOLVED_TYPE, "Type p has 1 to 16 bytes and at most 14 decimals.");
        }
        BigDecimal maximum = new BigDecimal("9".repeat(2 * length - 1)).movePointLeft(decimals);
        return Struct.EMPTY
                .with("type", "number")
                .with("minimum", new Decimal(maximum.negate()))
                .with("maximum", new Decimal(maximum));
    }
}
