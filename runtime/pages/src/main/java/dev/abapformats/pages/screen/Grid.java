package dev.abapformats.pages.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Turns lines and columns into the units of the drawing. A long run of lines in which nothing starts or ends shrinks. */
final class Grid {
    static final int COLUMN = 8;
    static final int LINE = 22;

    private static final int LEAST_COLUMNS = 40;
    private static final int LONGEST_STEP = 5;

    private final Map<Integer, Integer> tops = new HashMap<>();
    private final int width;
    private final int height;

    Grid(List<PlacedElement> elements) {
        Set<Integer> lines = new TreeSet<>();
        int columns = LEAST_COLUMNS;
        for (PlacedElement element : elements) {
            lines.add(element.line());
            lines.add(element.lastLine());
            columns = Math.max(columns, element.column() + element.width());
        }
        int top = -LINE / 2;
        int previous = 0;
        for (int line : lines) {
            top += Math.min(line - previous, LONGEST_STEP) * LINE;
            tops.put(line, top);
            previous = line;
        }
        width = (columns + 2) * COLUMN;
        height = top + LINE + LINE / 3;
    }

    /** The top of a line in which one of the elements starts or ends. */
    int top(int line) {
        return Objects.requireNonNull(tops.get(line));
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
}
