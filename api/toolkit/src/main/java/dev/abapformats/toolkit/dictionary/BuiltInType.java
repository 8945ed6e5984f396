package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;

/**
 * One of the dictionary's predefined types, with what follows from it.
 *
 * @param code the four-character code of SAP's tables, such as {@code STRG}
 * @param length the length in characters or digits
 * @param decimals the number of decimals
 */
public record BuiltInType(String code, int length, int decimals) {
    private static final Property DATA_TYPE =
            Vocabulary.of("DOMA").orElseThrow().find("format.dataType").orElseThrow();

    /** The type that a structure with the members dataType, length and decimals describes. */
    public static BuiltInType of(Struct type) {
        String name = type.text("dataType");
        return new BuiltInType(
                DATA_TYPE.choices().getOrDefault(name, name), type.number("length"), type.number("decimals"));
    }

    /** The type in a row's columns DATATYPE, LENG and DECIMALS. */
    public static BuiltInType of(Row row) {
        return new BuiltInType(row.get("DATATYPE"), row.number("LENG"), row.number("DECIMALS"));
    }

    /** Puts the type into a row's columns DATATYPE, LENG and DECIMALS. */
    public Row writeTo(Row row) {
        return row.set("DATATYPE", code).set("LENG", length).set("DECIMALS", decimals);
    }

    /** The letter of the ABAP type; empty for a structure, table or reference. */
    public String internalType() {
        return switch (code) {
            case "CHAR", "CLNT", "CUKY", "LANG", "UNIT", "LCHR", "VARC" -> "C";
            case "NUMC", "ACCP" -> "N";
            case "DATS", "DATN" -> "D";
            case "TIMS", "TIMN" -> "T";
            case "DEC", "CURR", "QUAN" -> "P";
            case "INT1", "INT2", "INT4", "PREC", "RAW", "LRAW" -> "X";
            case "INT8" -> "8";
            case "FLTP" -> "F";
            case "STRG", "SSTR" -> "g";
            case "RSTR", "GGM1" -> "y";
            case "D16D", "D16R", "D16S", "D16N" -> "a";
            case "D34D", "D34R", "D34S", "D34N" -> "e";
            case "UTCL" -> "p";
            default -> "";
        };
    }

    /** The bytes that a value takes in a Unicode system. */
    public int internalLength() {
        return switch (code) {
            case "INT1" -> 1;
            case "INT2", "PREC" -> 2;
            case "INT4" -> 4;
            case "RAW", "LRAW" -> length;
            default ->
                switch (internalType()) {
                    case "C", "N", "D", "T" -> 2 * length;
                    case "P" -> length / 2 + 1;
                    case "e" -> 16;
                    case "" -> 0;
                    default -> 8;
                };
        };
    }

    /** The characters that a value takes on a screen, with its separators. */
    public int outputLength() {
        return switch (code) {
            case "DEC", "CURR", "QUAN" -> length + Math.min(decimals, 1) + Math.max(length - decimals - 1, 0) / 3;
            case "INT2", "INT4", "INT8" -> length + 1;
            case "DATS", "DATN", "TIMS", "TIMN" -> length + 2;
            case "RAW" -> 2 * length;
            default -> length;
        };
    }

    /** Whether the type has a value help of its own: a calendar or a clock. */
    public boolean hasValueHelp() {
        return code.equals("DATS") || code.equals("TIMS");
    }

    /** Sets the members dataType, length and decimals. */
    public void readInto(Draft draft) {
        draft.set("dataType", code).set("length", Decimal.of(length)).set("decimals", Decimal.of(decimals));
    }
}
