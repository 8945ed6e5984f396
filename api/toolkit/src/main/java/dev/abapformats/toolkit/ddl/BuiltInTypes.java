package dev.abapformats.toolkit.ddl;

import static java.util.Map.entry;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The dictionary's built-in types, such as {@code abap.curr(15,2)}. */
final class BuiltInTypes {
    private static final String DATA_TYPE = "dataType";
    private static final Set<String> WITH_DECIMALS = Set.of("CURR", "DEC", "DF16_DEC", "DF34_DEC", "QUAN");
    private static final Map<String, Integer> FIXED_LENGTHS = Map.ofEntries(
            entry("ACCP", 6),
            entry("CLNT", 3),
            entry("CUKY", 5),
            entry("DATN", 8),
            entry("DATS", 8),
            entry("DECFLOAT16", 16),
            entry("DECFLOAT34", 34),
            entry("DF16_RAW", 16),
            entry("DF16_SCL", 16),
            entry("DF34_RAW", 34),
            entry("DF34_SCL", 34),
            entry("FLTP", 16),
            entry("GEOM_EWKB", 0),
            entry("INT1", 3),
            entry("INT2", 5),
            entry("INT4", 10),
            entry("INT8", 19),
            entry("LANG", 1),
            entry("PREC", 2),
            entry("TIMN", 6),
            entry("TIMS", 6),
            entry("UTCLONG", 27));
    /** The code in SAP's tables by name. Some releases spell the type in DDL by its code. */
    private static final Map<String, String> CODES = Vocabulary.of("TABL")
            .orElseThrow()
            .find("fields." + DATA_TYPE)
            .orElseThrow()
            .choices();

    private BuiltInTypes() {}

    static boolean isDecimalFloat(String dataType) {
        return dataType.startsWith("DF") || dataType.startsWith("DECFLOAT");
    }

    /** A field's built-in type; a character field where it has none that DDL knows. */
    static String write(Struct field) {
        String type = CODES.containsKey(field.text(DATA_TYPE)) ? field.text(DATA_TYPE) : "CHAR";
        String decimals = WITH_DECIMALS.contains(type) ? "," + size(field, "decimals") : "";
        String size = FIXED_LENGTHS.containsKey(type) ? "" : "(" + size(field, "length") + decimals + ")";
        return "abap." + type.toLowerCase(Locale.ROOT) + size;
    }

    /** A field with the type that follows {@code abap.}. */
    static Struct read(DdlCursor cursor, Struct field) {
        DdlToken name = cursor.peek(0);
        String type = CODES.entrySet().stream()
                .filter(known -> name.is(known.getKey()) || name.is(known.getValue()))
                .findFirst()
                .orElseThrow(() -> cursor.expected("a built-in type such as char or dec", name))
                .getKey();
        cursor.take();
        int length = FIXED_LENGTHS.getOrDefault(type, 0);
        int decimals = type.equals("FLTP") ? length : 0;
        if (cursor.accept("(")) {
            length = cursor.number();
            decimals = cursor.accept(",") ? cursor.number() : decimals;
            cursor.expect(")");
        }
        return field.with(DATA_TYPE, type).with("length", Decimal.of(length)).with("decimals", Decimal.of(decimals));
    }

    private static int size(Struct field, String name) {
        return Math.max(0, Math.min(999_999, field.number(name)));
    }
}
