package dev.abapformats.abapgit.xml;

import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows of long tables by the cells that tie them to a parent. A search for each parent would take quadratic time. */
final class RowGroups {
    private static final int MOST_TO_SEARCH = 64;

    /** With the table's size, since a view may add rows while the document is written. */
    private record Grouping(String table, List<String> columns, int size) {}

    private final Output output;
    private final Map<Grouping, Map<List<String>, List<Row>>> groups = new HashMap<>();

    RowGroups(Output output) {
        this.output = output;
    }

    /** In the table's order, at least the rows that agree with another in some columns. */
    List<Row> candidates(String table, List<String> columns, Row other) {
        List<Row> rows = output.rows(table);
        if (rows.size() <= MOST_TO_SEARCH || columns.isEmpty()) {
            return rows;
        }
        return groups.computeIfAbsent(
                        new Grouping(table, columns, rows.size()),
                        _ -> rows.stream().collect(Collectors.groupingBy(row -> cellsOf(row, columns))))
                .getOrDefault(cellsOf(other, columns), List.of());
    }

    private static List<String> cellsOf(Row row, List<String> columns) {
        return columns.stream().map(row::get).toList();
    }
}
