package dev.abapformats.gcts.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.files.SourceCell;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A source that stands in a table cell.
 *
 * @param table the table
 * @param owner its column for the object's name
 */
record CdsSource(String table, String owner) implements Storage {
    private static final String BASE_INFO = "BASEINFO";
    private static final Pattern ENTITY = Pattern.compile(
            "(?im)^\\s*(?:define\\s+)?(?:root\\s+)?(?:view(?:\\s+entity)?|table\\s+function|(?:abstract|custom)\\s+entity|hierarchy)\\s+([\\w/]+)");
    private static final Pattern SQL_VIEW = Pattern.compile("(?im)^\\s*@AbapCatalog\\.sqlViewName\\s*:\\s*'([\\w/]+)'");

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
            addDependency(output, ENTITY.matcher(source), "STOB");
            addDependency(output, SQL_VIEW.matcher(source), "VIEW");
        }
    }

    private boolean isDataDefinition() {
        return table.equals("DDDDLSRC");
    }

    private static void addDependency(Output output, Matcher name, String type) {
        if (name.find()) {
            output.tables()
                    .add("DDLDEPENDENCY")
                    .set("DDLNAME", output.name())
                    .set("OBJECTNAME", name.group(1).toUpperCase(Locale.ROOT))
                    .set("OBJECTTYPE", type);
        }
    }
}
