package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;

/** Finds out whether a table is client-dependent, where its row does not say so. */
public final class TablTables implements Table.RowWriter {

    /** A database table is client-dependent if it starts with a key field of type CLNT. */
    @Override
    public void write(Writing writing, Struct table, Row row) {
        List<Struct> fields = table.list("fields");
        if (row.has("CLIDEP") || !row.is("TABCLASS", "TRANSP") || fields.isEmpty()) {
            return;
        }
        Struct first = fields.get(0);
        row.set(
                "CLIDEP",
                first.text("dataType").equals("CLNT")
                        || first.text("resolved.dataType").equals("CLNT")
                        || first.text("typeName").equals("MANDT"));
    }
}
