package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds what is wrong with the rows of a main file as a whole, where each row fits its nametab.
 *
 * @param tables the rows by table
 */
record RowCheck(Struct tables) {
    /** Positions that are no part of their table's key, or not the whole of it, behind the columns that they count within. */
    private static final Map<String, List<String>> POSITIONS = new TreeMap<>(Map.of(
            "DD03L", List.of("POSITION"),
            "DD26S", List.of("TABPOS"),
            "DD32S", List.of("FLPOSITION"),
            "FUPARAREF", List.of("FUNCNAME", "PARAMTYPE", "PPOSITION"),
            "TFDIR", List.of("INCLUDE")));

    /** A cell of the main file; rows count from 0. */
    record Place(String table, int row, String column) {}

    /** The table that a system creates the object from, if it has no row: the first that holds neither texts nor derived rows. */
    Optional<String> missingMainTable(StoredType type) {
        boolean isDeleted = tables.list("TADIR").stream()
                .anyMatch(entry -> !entry.text("DELFLAG").isEmpty());
        return type.writtenTables().stream()
                .filter(table -> !type.isDerived(table) && !holdsTexts(type, table))
                .findFirst()
                .filter(table -> !isDeleted && tables.list(table).isEmpty());
    }

    /** The positions that an earlier row has too. */
    List<Place> repeatedPositions() {
        List<Place> places = new ArrayList<>();
        POSITIONS.forEach((table, columns) -> {
            String position = columns.get(columns.size() - 1);
            Set<List<String>> seen = new HashSet<>();
            List<Struct> rows = tables.list(table);
            for (int i = 0; i < rows.size(); i++) {
                Row row = Row.of(rows.get(i));
                if (row.number(position) > 0
                        && !seen.add(columns.stream().map(row::get).toList())) {
                    places.add(new Place(table, i, position));
                }
            }
        });
        return places;
    }

    private static boolean holdsTexts(StoredType type, String table) {
        return type.nametabOf(table).stream()
                .flatMap(nametab -> nametab.columns().values().stream())
                .anyMatch(column -> column.isKey() && column.type() == 'L');
    }
}
