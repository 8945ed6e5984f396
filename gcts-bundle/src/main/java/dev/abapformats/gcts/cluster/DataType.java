package dev.abapformats.gcts.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The type of an item or of one of its components, as a cluster's descriptors give it. They have no names.
 *
 * @param mark the byte that opens its descriptor
 * @param code the kernel's code for the type; for a table, that of its rows
 * @param decimals the decimals of a packed number
 * @param length its bytes in memory; for a table, those of a row
 * @param parts the components of a structure, or of a table's rows
 */
record DataType(int mark, int code, int decimals, int length, List<DataType> parts) {
    static final int FIELD = 0xAA;
    static final int FILLER = 0xAF;
    static final int INCLUDE = 0xA0;
    static final int STRUCTURE = 0xAB;
    static final int TABLE = 0xAD;

    static final int RAW = 0x04;
    static final int FLAT = 0x0E;
    static final int DEEP = 0x0F;
    static final int STRING = 0x13;
    static final int RAW_STRING = 0x14;

    /** The letter of each elementary type, at the index of its code. */
    private static final String LETTERS = "CDPTX NFIsb";

    /** A string or table takes this much within a structure. */
    private static final int REFERENCE = 8;

    /** The type that a notation describes; see {@link ClusterWriter}. */
    static DataType parse(String notation) {
        Iterator<String> words = Arrays.asList(
                        notation.replaceAll("[\\[\\]{}()]", " $0 ").strip().split("\\s+"))
                .iterator();
        return parse(words.next(), words);
    }

    private static DataType parse(String word, Iterator<String> rest) {
        return switch (word) {
            case "(" -> structure(INCLUDE, partsUntil(")", rest));
            case "{" -> structure(STRUCTURE, partsUntil("}", rest));
            case "[" -> table(partsUntil("]", rest));
            case "STRING" -> field(STRING, 0, REFERENCE);
            case "XSTRING" -> field(RAW_STRING, 0, REFERENCE);
            default -> elementary(word);
        };
    }

    private static DataType elementary(String word) {
        String[] numbers = word.substring(1).split("\\.", -1);
        int length = Integer.parseInt(numbers[0]);
        return field(
                LETTERS.indexOf(word.charAt(0)),
                numbers.length > 1 ? Integer.parseInt(numbers[1]) : 0,
                "CDTN".indexOf(word.charAt(0)) >= 0 ? Character.BYTES * length : length);
    }

    private static List<DataType> partsUntil(String end, Iterator<String> words) {
        List<DataType> parts = new ArrayList<>();
        for (String word = words.next(); !word.equals(end); word = words.next()) {
            parts.add(parse(word, words));
        }
        return parts;
    }

    static DataType field(int code, int decimals, int length) {
        return new DataType(FIELD, code, decimals, length, List.of());
    }

    private static DataType table(List<DataType> columns) {
        DataType row =
                columns.size() == 1 && columns.get(0).mark != INCLUDE ? columns.get(0) : structure(STRUCTURE, columns);
        return new DataType(TABLE, row.code, 0, row.length, row.mark == STRUCTURE ? row.parts : columns);
    }

    /** Fillers align each component, and the structure's end, as the kernel does. */
    private static DataType structure(int mark, List<DataType> components) {
        List<DataType> parts = new ArrayList<>();
        int length = 0;
        for (DataType component : components) {
            length = fill(parts, length, component.alignment())
                    + (component.mark == TABLE ? REFERENCE : component.length);
            parts.add(component);
        }
        length = fill(parts, length, alignmentOf(components));
        return new DataType(mark, components.stream().allMatch(DataType::isFlat) ? FLAT : DEEP, 0, length, parts);
    }

    private static int fill(List<DataType> parts, int offset, int alignment) {
        int gap = Math.floorMod(-offset, alignment);
        if (gap > 0) {
            parts.add(new DataType(FILLER, RAW, 0, gap, List.of()));
        }
        return offset + gap;
    }

    private static int alignmentOf(List<DataType> types) {
        return types.stream().mapToInt(DataType::alignment).max().orElse(1);
    }

    private int alignment() {
        if (!isFlat()) {
            return REFERENCE;
        }
        return mark != FIELD ? alignmentOf(parts) : isText() ? Character.BYTES : isInteger() ? length : 1;
    }

    /** Whether it is neither a string nor a table, and has none among its components. */
    boolean isFlat() {
        return mark != TABLE && !isDeepCode();
    }

    boolean isDeepCode() {
        return code == DEEP || code == STRING || code == RAW_STRING;
    }

    boolean isText() {
        return hasLetterIn("CDTN");
    }

    boolean isDigits() {
        return hasLetterIn("DTN");
    }

    boolean isInteger() {
        return hasLetterIn("Isb") && length <= Integer.BYTES;
    }

    boolean isPacked() {
        return hasLetterIn("P");
    }

    private boolean hasLetterIn(String letters) {
        return code < LETTERS.length() && letters.indexOf(LETTERS.charAt(code)) >= 0;
    }

    /** The fields, fillers and tables of a structure or row, with those of its inner structures in their place. */
    List<DataType> leaves() {
        List<DataType> leaves = new ArrayList<>();
        for (DataType part : parts) {
            leaves.addAll(part.mark == INCLUDE || part.mark == STRUCTURE ? part.leaves() : List.of(part));
        }
        return leaves;
    }
}
