package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;

/** A view's field has a data element of its own only if ROLLCHANGE says so. Other tables know it by its name alone. */
public final class ViewFields implements Table.RowReader, Table.RowWriter {
    @Override
    public void read(Reading reading, Row row, Draft field) {
        reading.properties().alias("fields", row.get("VIEWFIELD"), field);
        field.set("ownTypeName", row.has("ROLLCHANGE") ? row.get("ROLLNAME") : "");
    }

    @Override
    public void write(Writing writing, Struct field, Row row) {
        row.set("ROLLNAME", field.text("ownTypeName")).fill("ROLLNAME", field.text("typeName"));
    }
}
