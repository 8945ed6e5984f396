package dev.abapformats.toolkit.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The rows of one object, by table. */
public final class Tables {
    private final Map<String, List<Row>> tables = new TreeMap<>();

    /** Starts empty. */
    public Tables() {}

    /** The names of the tables that have rows, sorted. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, List<Row>> table : tables.entrySet()) {
            if (!table.getValue().isEmpty()) {
                names.add(table.getKey());
            }
        }
        return names;
    }

    /** A table's rows, in the order they were added. */
    public List<Row> rows(String table) {
        return Collections.unmodifiableList(tables.getOrDefault(table, List.of()));
    }

    /** A table's first row; without one, an empty row that belongs to no table. */
    public Row first(String table) {
        List<Row> rows = rows(table);
        return rows.isEmpty() ? new Row() : rows.get(0);
    }

    /** Adds an empty row. */
    public Row add(String table) {
        return add(table, new Row());
    }

    /** Adds a row. */
    public Row add(String table, Row row) {
        List<Row> rows = tables.get(table);
        if (rows == null) {
            rows = new ArrayList<>();
            tables.put(table, rows);
        }
        rows.add(row);
        return row;
    }

    /** Keeps only the rows of a table that pass a test. */
    public void retain(String table, Predicate<Row> test) {
        remove(table).stream().filter(test).forEach(row -> add(table, row));
    }

    /** Takes all rows out of a table. */
    public List<Row> remove(String table) {
        List<Row> rows = tables.remove(table);
        return rows == null ? List.of() : rows;
    }
}
