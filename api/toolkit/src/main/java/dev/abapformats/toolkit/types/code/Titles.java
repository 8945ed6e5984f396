package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;

/** The row of a program's title in its text pool is at least as long as the title. */
public final class Titles implements Table.RowWriter {
    @Override
    public void write(Writing writing, Struct item, Row row) {
        row.set("LENGTH", Math.max(row.number("LENGTH"), row.get("ENTRY").length()));
    }
}
