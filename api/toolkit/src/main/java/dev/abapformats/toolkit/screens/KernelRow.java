package dev.abapformats.toolkit.screens;

import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A row of D021S, the form in which the kernel keeps a screen's elements. Beside its columns, a <em>cell</em> may be
 * some bits of a flag byte, such as {@code FMB1.30}, or a stretch of RES1, such as {@code RES1+168}.
 */
record KernelRow(Row row) {
    private static final String RESERVE = "RES1";

    /** Where each stretch of RES1 starts, and where the last one ends. */
    private static final List<Integer> STRETCHES = List.of(0, 1, 2, 3, 39, 41, 167, 168, 188, 228, 248, 249, 250, 256);

    /** Cells that do not overlap, and together make up the row. */
    static final List<String> CELLS = cells();

    KernelRow() {
        this(new Row());
    }

    private static List<String> cells() {
        List<String> cells =
                new ArrayList<>(List.of(("COUNTER FNAM DIDX FILL COLR LENG LINE COLN LTYP LANF LBLK LREP FMKY PAID"
                                + " UCNV TYPE AUTH WNAM DMAC GRP1 GRP2 GRP3 GRP4 ITYP AGLT ADEZ STXT RES2")
                        .split(" ")));
        for (String flags : List.of("FLG1", "FLG2", "FLG3", "FMB1", "FMB2")) {
            for (int bit = 0x80; bit > 0; bit >>= 1) {
                cells.add(flags + "." + HexFormat.of().toHexDigits((byte) bit));
            }
        }
        STRETCHES.subList(0, STRETCHES.size() - 1).forEach(start -> cells.add(RESERVE + "+" + start));
        return List.copyOf(cells);
    }

    KernelRow copy() {
        return new KernelRow(new Row().fillFrom(row));
    }

    /** A cell's text; for bits, X if all are set. */
    String get(String cell) {
        if (isBits(cell)) {
            return (row.number(cell.substring(0, 4)) & maskOf(cell)) == maskOf(cell) ? "X" : "";
        }
        return isStretch(cell) ? reserve().substring(startOf(cell), endOf(cell)).stripTrailing() : row.get(cell);
    }

    boolean has(String cell) {
        return !get(cell).isEmpty();
    }

    boolean is(String cell, String value) {
        return get(cell).equals(value);
    }

    int number(String column) {
        return row.number(column);
    }

    KernelRow set(String cell, String value) {
        if (isBits(cell)) {
            int flags = row.number(cell.substring(0, 4));
            row.set(cell.substring(0, 4), value.isEmpty() ? flags & ~maskOf(cell) : flags | maskOf(cell));
        } else if (!isStretch(cell)) {
            row.set(cell, value);
        } else if (!is(cell, value)) {
            String stretch = fitted(value, endOf(cell) - startOf(cell));
            row.set(
                    RESERVE,
                    new StringBuilder(reserve())
                            .replace(startOf(cell), endOf(cell), stretch)
                            .toString()
                            .stripTrailing());
        }
        return this;
    }

    KernelRow set(String cell, boolean value) {
        return set(cell, value ? "X" : "");
    }

    /** Sets a column of one byte. */
    KernelRow set(String column, int value) {
        row.set(column, Math.max(0, Math.min(value, 255)));
        return this;
    }

    private String reserve() {
        return fitted(row.get(RESERVE), STRETCHES.get(STRETCHES.size() - 1));
    }

    private static String fitted(String text, int length) {
        return (text + " ".repeat(Math.max(length - text.length(), 0))).substring(0, length);
    }

    private static boolean isBits(String cell) {
        return cell.startsWith(".", 4);
    }

    private static boolean isStretch(String cell) {
        return cell.startsWith("+", 4);
    }

    private static int maskOf(String cell) {
        return HexFormat.fromHexDigits(cell, 5, 7);
    }

    private static int startOf(String cell) {
        return Integer.parseInt(cell.substring(5));
    }

    private static int endOf(String cell) {
        return STRETCHES.get(STRETCHES.indexOf(startOf(cell)) + 1);
    }
}
