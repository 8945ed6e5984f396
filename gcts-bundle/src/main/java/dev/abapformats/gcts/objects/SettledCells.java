package dev.abapformats.gcts.objects;

import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.function.Predicate;

/** Cells that are authored in some rows, and in others follow from the rest of the row. */
public final class SettledCells {
    private static final List<String> TYPE = List.of("DATATYPE", "LENG", "DECIMALS");

    private record Rule(String table, List<String> columns, Predicate<Row> holds) {}

    private static final List<Rule> RULES = List.of(
            new Rule("DD03L", TYPE, row -> row.has("ROLLNAME")),
            new Rule("DD04L", List.of("DATATYPE", "LENG", "DECIMALS", "OUTPUTLEN"), row -> row.is("REFKIND", "D")),
            new Rule("DD27S", List.of("VIEWFIELD"), row -> row.is("FIELDNAME", "*")),
            new Rule("DD40L", TYPE, row -> row.has("ROWTYPE")),
            new Rule("FUPARAREF", List.of("REFERENCE"), row -> row.is("PARAMTYPE", "T") || row.is("PARAMTYPE", "X")));

    private SettledCells() {}

    /** The columns of a table that a row may settle. */
    public static List<String> columnsOf(String table) {
        return RULES.stream()
                .filter(rule -> rule.table().equals(table))
                .flatMap(rule -> rule.columns().stream())
                .toList();
    }

    /** Whether a cell follows from its row. A field that comes from an include repeats the include's row whole. */
    static boolean has(String table, String column, Row row) {
        return (table.equals("DD03L") && !Fields.isOwn(row))
                || RULES.stream()
                        .anyMatch(rule -> rule.table().equals(table)
                                && rule.columns().contains(column)
                                && rule.holds().test(row));
    }
}
