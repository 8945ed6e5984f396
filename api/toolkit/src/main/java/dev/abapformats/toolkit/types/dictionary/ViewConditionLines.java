package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;

/** A view's selection conditions are numbered behind its join conditions, each of which takes two lines. */
public final class ViewConditionLines implements Table.RowWriter {
    @Override
    public void write(Writing writing, Struct item, Row row) {
        row.set(
                "POSITION",
                row.number("POSITION") + 2 * writing.properties().list("joins").size());
    }
}
