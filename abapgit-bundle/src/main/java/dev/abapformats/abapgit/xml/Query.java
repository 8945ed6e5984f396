package dev.abapformats.abapgit.xml;

import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which rows a view shows. */
final class Query {
    /** The languages of the rows shown. */
    enum Texts {
        MAIN,
        TRANSLATED,
        ALL
    }

    record Join(String table, List<String> columns) {}

    final String table;
    final List<Join> joins = new ArrayList<>();
    final Map<String, String> conditions = new LinkedHashMap<>();
    Texts texts = Texts.MAIN;
    List<String> links = List.of();

    @Nullable
    Comparator<Row> order;

    String distinct = "";
    boolean continuesRow;
    Predicate<Row> filter = row -> true;

    Query(String table) {
        this.table = table;
    }

    /** Copies of the rows that belong to a parent row, each filled up from the joined tables. */
    List<Row> select(Output output, RowGroups groups, Row parent) {
        List<Row> selected = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Row row : groups.candidates(table, links, parent)) {
            if (matches(output, parent, row) && (distinct.isEmpty() || seen.add(row.get(distinct)))) {
                selected.add(joined(output, groups, row));
            }
        }
        if (order != null) {
            selected.sort(order);
        }
        return selected;
    }

    /** A new row with the cells that the XML leaves to its place. */
    Row start(Row parent) {
        Row row = new Row();
        for (String link : links) {
            row.set(link, parent.get(link));
        }
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            row.set(condition.getKey(), condition.getValue());
        }
        return row;
    }

    void store(Row row, Tables tables) {
        if (continuesRow) {
            Row first = tables.first(table);
            row.toStruct().members().forEach((column, cell) -> first.set(column, cell.toString()));
        } else if (distinct.isEmpty()) {
            tables.add(table, row);
            for (Join join : joins) {
                tables.add(join.table(), row);
            }
        }
    }

    private boolean matches(Output output, Row parent, Row row) {
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            if (!row.is(condition.getKey(), condition.getValue())) {
                return false;
            }
        }
        return (texts == Texts.ALL || output.isMain(row) == (texts == Texts.MAIN))
                && agree(parent, row, links)
                && filter.test(row);
    }

    private Row joined(Output output, RowGroups groups, Row row) {
        Row joined = new Row().fillFrom(row);
        for (Join join : joins) {
            for (Row other : groups.candidates(join.table(), join.columns(), row)) {
                if (output.isMain(other) && agree(row, other, join.columns())) {
                    joined.fillFrom(other);
                    break;
                }
            }
        }
        return joined;
    }

    static int compare(List<String> columns, Row first, Row second) {
        for (String column : columns) {
            int result = column.endsWith("POS")
                    ? Integer.compare(first.number(column), second.number(column))
                    : first.get(column).compareTo(second.get(column));
            if (result != 0) {
                return result;
            }
        }
        return 0;
    }

    private static boolean agree(Row first, Row second, List<String> columns) {
        for (String column : columns) {
            if (!first.is(column, second.get(column))) {
                return false;
            }
        }
        return true;
    }
}
