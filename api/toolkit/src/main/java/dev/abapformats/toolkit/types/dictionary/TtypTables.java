package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;

/** Decodes the type of a table type's rows, and of a range's values. */
public final class TtypTables implements Table.RowReader, Table.RowWriter {

    @Override
    public void read(Reading reading, Row row, Draft type) {
        BuiltInType.of(row).readInto(type.child(row.has("ROWTYPE") ? "rowType.resolved" : "rowType"));
        type.set("isRange", Flag.of(row.is("TTYPKIND", "R")));
        new BuiltInType(row.get("CTDATATYPE"), row.number("CTLENG"), row.number("CTDECIMALS"))
                .readInto(type.child(row.has("RANGE_CTYP") ? "range.resolved" : "range"));
    }

    @Override
    public void write(Writing writing, Struct type, Row row) {
        BuiltInType element = BuiltInType.of(type.struct(row.has("RANGE_CTYP") ? "range.resolved" : "range"));
        BuiltInType.of(type.struct(row.has("ROWTYPE") ? "rowType.resolved" : "rowType"))
                .writeTo(row)
                .set("TTYPKIND", type.flag("isRange") ? "R" : "")
                .set("CTDATATYPE", element.code())
                .set("CTLENG", element.length())
                .set("CTDECIMALS", element.decimals())
                .set("KEYFDCOUNT", type.list("primaryKey.components").size());
    }
}
