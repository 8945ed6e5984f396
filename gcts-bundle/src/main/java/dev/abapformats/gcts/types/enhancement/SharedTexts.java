package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;

/**
 * The OTR texts that an object uses. gCTS keeps them in the SOTR object of a package, so they are read from the {@link
 * TextIndex}. Those that the repository lacks, or has otherwise, are written as the object's share of that object's file.
 */
public final class SharedTexts implements Storage {
    /** The object's own tables that name its texts. */
    private static final String CONCEPT = "CONCEPT";

    private static final String ALIAS = "ALIAS_NAME";

    @Override
    public String tables() {
        return "SOTR_USE SOTR_USEU";
    }

    @Override
    public void read(Input input) {
        for (Row use : input.tables().rows("SOTR_USE")) {
            Tables rows = input.files(TextFile.TYPE, FileName.TABLES).stream()
                    .map(share -> rowsOf(input.tablesIn(share), use.get(CONCEPT)))
                    .filter(found -> !found.names().isEmpty())
                    .findFirst()
                    .orElseGet(() -> TextIndex.rowsOf(input.context().repository(), use.get(CONCEPT)));
            if (rows.names().isEmpty() && use.has(CONCEPT)) {
                TextIndex.requireWhole(input.context().repository());
            }
            Row head = rows.first(TextFile.HEADS);
            if (head.get(ALIAS).startsWith(head.get("PAKET") + "/")) {
                head.set(ALIAS, head.get(ALIAS).substring(head.get("PAKET").length()));
            }
            if (rowsOf(input.tables(), use.get(CONCEPT)).names().isEmpty()) {
                copy(rows, input.tables());
            }
        }
    }

    @Override
    public void write(Output output) {
        for (Row head : output.tables().rows(TextFile.HEADS)) {
            Tables earlier = TextIndex.rowsOf(output.writing().context().repository(), head.get(CONCEPT));
            String home = head.set("PAKET", earlier.first(TextFile.HEADS).get("PAKET"))
                    .fill("PAKET", output.tables().first("TADIR").get("DEVCLASS"))
                    .get("PAKET");
            if (head.get(ALIAS).lastIndexOf('/') == 0) {
                head.set(ALIAS, home + head.get(ALIAS));
            }

            Tables rows = rowsOf(output.tables(), head.get(CONCEPT));
            if (!home.isEmpty() && !TextFile.authored(rows).equals(TextFile.authored(earlier))) {
                copy(rows, output.tablesIn(new FileName(TextFile.TYPE, home, FileName.TABLES)));
            }
        }
    }

    private static Tables rowsOf(Tables tables, String concept) {
        Tables found = new Tables();
        TextFile.TABLES.forEach(table -> tables.rows(table).stream()
                .filter(row -> row.is(CONCEPT, concept))
                .forEach(row -> found.add(table, row)));
        return found;
    }

    private static void copy(Tables from, Tables to) {
        from.names().forEach(table -> from.rows(table).forEach(row -> to.add(table, row)));
    }
}
