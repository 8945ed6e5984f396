package dev.abapformats.pages.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Turns lines and columns into pixels. A long run of lines in which nothing starts or ends shrinks, and so do such runs
 * of columns if the screen is wider than a page. What is aligned stays aligned.
 */
final class Grid {
    static final int COLUMN = 8;
    static final int LINE = 24;
    static final int MOST_COLUMNS = 106;

    private static final int LEAST_COLUMNS = 40;
    private static final int LONGEST_STEP = 5;
    private static final int SHORTEST_RUN = 6;

    private final Map<Integer, Integer> tops = new HashMap<>();
    private final Map<Integer, Integer> lefts = new HashMap<>();
    private final int width;
    private final int height;

    Grid(List<PlacedElement> elements) {
        Set<Integer> columns = new TreeSet<>();
        for (PlacedElement element : elements) {
            columns.add(element.column());
            columns.add(element.column() + element.width());
        }
        int longestRun = MOST_COLUMNS;
        while (placeColumns(columns, longestRun) > MOST_COLUMNS && longestRun > SHORTEST_RUN) {
            longestRun--;
        }
        width = (Math.max(LEAST_COLUMNS, placeColumns(columns, longestRun)) + 2) * COLUMN;
        height = placeLines(elements) + LINE + LINE / 3;
    }

    /** Returns the last column. */
    private int placeColumns(Set<Integer> columns, int longestRun) {
        int left = 0;
        int previous = 0;
        for (int column : columns) {
            left += Math.min(column - previous, longestRun);
            lefts.put(column, left * COLUMN);
            previous = column;
        }
        return left;
    }

    /** Returns the top of the last line. A table grows, so that all rows of its columns end with it. */
    private int placeLines(List<PlacedElement> elements) {
        Set<Integer> lines = new TreeSet<>();
        for (PlacedElement element : elements) {
            lines.add(element.line());
            lines.add(element.lastLine());
            lines.add(element.lastLineOfTable());
        }
        int top = -LINE / 2;
        int previous = 0;
        for (int line : lines) {
            top += Math.min(line - previous, LONGEST_STEP) * LINE;
            tops.put(line, top);
            for (PlacedElement element : elements) {
                if (element.lastLineOfTable() == line) {
                    top = Math.max(top, top(element.line()) + element.row() * LINE);
                }
            }
            if (elements.stream().noneMatch(element -> element.line() == line && element.row() > 0)) {
                tops.put(line, top);
            }
            previous = line;
        }
        return top;
    }

    /** The top of a line in which one of the elements starts or ends. */
    int top(int line) {
        return Objects.requireNonNull(tops.get(line));
    }

    /** The left edge of a column in which one of the elements starts, or before which it ends. */
    int left(int column) {
        return Objects.requireNonNull(lefts.get(column));
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
}
