package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;

/** The ABAP language version of a class or interface, which stands in the cell UNICODE. */
public final class ClassVersion implements Table.RowReader, Table.RowWriter {
    @Override
    public void read(Reading reading, Row row, Draft item) {
        item.set("nonUnicode", Flag.of(!row.has("UNICODE")));
        Headers.readVersion(row.get("UNICODE"), item);
    }

    @Override
    public void write(Writing writing, Struct item, Row row) {
        row.set("UNICODE", SapTables.programVersion(item));
    }
}
