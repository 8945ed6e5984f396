package dev.abapformats.toolkit.screens;

import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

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

    /** The same by their column. */
    static final Map<String, List<String>> CELLS_BY_COLUMN = CELLS.stream()
            .collect(Collectors.groupingBy(
                    cell -> isPart(cell) ? cell.substring(0, 4) : cell, LinkedHashMap::new, Collectors.toList()));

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
    String get(String name) {
        if (!isPart(name)) {
            return row.get(name);
        }
        Part part = Part.of(name);
        if (part.mask != 0) {
            return (row.number(part.column) & part.mask) == part.mask ? "X" : "";
        }
        String reserve = row.get(RESERVE);
        return reserve.length() <= part.start
                ? ""
                : reserve.substring(part.start, Math.min(part.end, reserve.length()))
                        .stripTrailing();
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

    KernelRow set(String name, String value) {
        if (!isPart(name)) {
            row.set(name, value);
            return this;
        }
        Part part = Part.of(name);
        if (part.mask != 0) {
            int flags = row.number(part.column);
            row.set(part.column, value.isEmpty() ? flags & ~part.mask : flags | part.mask);
        } else if (!is(name, value)) {
            StringBuilder reserve = new StringBuilder(fitted(row.get(RESERVE), STRETCHES.getLast()));
            row.set(
                    RESERVE,
                    reserve.replace(part.start, part.end, fitted(value, part.end - part.start))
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

    private static String fitted(String text, int length) {
        return (text + " ".repeat(Math.max(length - text.length(), 0))).substring(0, length);
    }

    private static boolean isPart(String cell) {
        return cell.length() > 4 && (cell.charAt(4) == '.' || cell.charAt(4) == '+');
    }

    /** A cell that is part of a column: the bits of a mask, or without one, a stretch. */
    private record Part(String column, int mask, int start, int end) {
        /** Only the names in our own code get here. */
        private static final Map<String, Part> KNOWN = new ConcurrentHashMap<>();

        static Part of(String cell) {
            Part known = KNOWN.get(cell);
            return known != null ? known : KNOWN.computeIfAbsent(cell, Part::parse);
        }

        private static Part parse(String cell) {
            if (cell.charAt(4) == '.') {
                return new Part(cell.substring(0, 4), HexFormat.fromHexDigits(cell, 5, 7), 0, 0);
            }
            int start = Integer.parseInt(cell.substring(5));
            return new Part(RESERVE, 0, start, STRETCHES.get(STRETCHES.indexOf(start) + 1));
        }
    }
}
