package dev.abapformats.api.usage;

import java.util.Comparator;

/**
 * Where a name starts in a repository as it is stored.
 *
 * @param file the path of the file
 * @param line counted from 1
 * @param column counted from 1 in UTF-16 units, as editors do; 0 if the file does not spell the name out, as when it is
 *     compressed
 */
public record Position(String file, int line, int column) implements Comparable<Position> {
    private static final Comparator<Position> ORDER = Comparator.comparing(Position::file)
            .thenComparingInt(Position::line)
            .thenComparingInt(Position::column);

    @Override
    public int compareTo(Position other) {
        return ORDER.compare(this, other);
    }

    /** {@code FILE:LINE:COLUMN}, or only the file if the rest is not known. */
    @Override
    public String toString() {
        return column == 0 ? file : file + ":" + line + ":" + column;
    }
}
