package dev.abapformats.gcts.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.files.SourceCell;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.abap.CdsOutline;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.Locale;

/**
 * A source that stands in a table cell.
 *
 * @param table the table
 * @param owner its column for the object's name
 */
public record CdsSource(String table, String owner) implements Storage {
    private static final String BASE_INFO = "BASEINFO";

    @Override
    public void read(Input input) {
        Row row = input.tables().first(table);
        if (row.has(SourceCell.COLUMN)) {
            String cell = row.get(SourceCell.COLUMN);
            SourceCell parts = isDataDefinition() ? SourceCell.parse(cell) : new SourceCell(TextFiles.withLf(cell), "");
            input.sources().put(AbapObject.MAIN, parts.source());
            row.set(BASE_INFO, parts.baseInfo());
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        String source = output.writing().source(AbapObject.MAIN);
        Row row = tables.rows(table).isEmpty() ? tables.add(table).set(owner, output.name()) : tables.first(table);
        row.set(SourceCell.COLUMN, new SourceCell(source, row.get(BASE_INFO)).cell());
        if (isDataDefinition()) {
            CdsOutline outline = CdsOutline.of(source);
            addDependency(output, outline.isExtension() ? "" : outline.name(), "STOB");
            addDependency(output, outline.annotations().getOrDefault("ABAPCATALOG.SQLVIEWNAME", ""), "VIEW");
        }
    }

    private boolean isDataDefinition() {
        return table.equals("DDDDLSRC");
    }

    private static void addDependency(Output output, String name, String type) {
        if (!name.isBlank()) {
            output.tables()
                    .add("DDLDEPENDENCY")
                    .set("DDLNAME", output.name())
                    .set("OBJECTNAME", name.toUpperCase(Locale.ROOT))
                    .set("OBJECTTYPE", type);
        }
    }
}
