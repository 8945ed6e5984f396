package dev.abapformats.gcts.types.fiori;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How gCTS stores a page template. Rows from before pages had versions may stay beside the active ones. */
public final class UipgStorage implements Storage {
    private static final String VERSION = "VERSION";
    private static final String ACTIVE = "A";
    private static final String HEAD = "/UI2/PGHEAD";
    private static final String ITEMS = "/UI2/PGSECAI";
    private static final String UNVERSIONED = "unversioned";

    /** The table with the details of each type of item. */
    private static final Map<String, String> DETAILS = Map.of("AD", "/UI2/PGSECAIAD", "TI", "/UI2/PGSECAITI");

    @Override
    public void read(Input input) {
        Tables tables = input.tables();
        boolean hasActive = tables.rows(HEAD).stream().anyMatch(row -> row.is(VERSION, ACTIVE));
        if (tables.rows(HEAD).stream().anyMatch(row -> !row.has(VERSION))) {
            input.hints().set(UNVERSIONED, hasActive ? "too" : "only");
        }
        for (String table : hasActive ? ownTables(tables) : List.<String>of()) {
            tables.retain(table, row -> row.is(VERSION, ACTIVE));
        }
        Map<String, String> sections = new HashMap<>();
        tables.rows(ITEMS).forEach(item -> sections.put(item.get("ID"), item.get("SECTION_ID")));
        for (String table : DETAILS.values()) {
            tables.rows(table).forEach(row -> row.set("SECTION_ID", sections.getOrDefault(row.get("ID"), "")));
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        Map<String, String> types = new HashMap<>();
        tables.rows(ITEMS).forEach(item -> types.put(item.get("ID"), item.get("TYPE")));
        DETAILS.forEach((type, table) -> tables.retain(table, row -> type.equals(types.get(row.get("ID")))));
        String unversioned = output.hints().text(UNVERSIONED);
        for (String table : unversioned.equals("only") ? List.<String>of() : ownTables(tables)) {
            for (Row row : List.copyOf(tables.rows(table))) {
                if (unversioned.equals("too")) {
                    tables.add(table).fillFrom(row);
                }
                row.set(VERSION, ACTIVE);
            }
        }
    }

    private static List<String> ownTables(Tables tables) {
        return tables.names().stream()
                .filter(table -> table.startsWith("/UI2/"))
                .toList();
    }
}
