package dev.abapformats.toolkit.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.abap.CdsOutline;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Objects;

/** Finds the kind of a data definition whose row does not name it. */
public final class DdlsTables implements Table.RowReader, Table.RowWriter {
    @Override
    public void read(Reading reading, Row row, Draft item) {
        if (!row.has("SOURCE_TYPE")) {
            item.set("sourceType", kindOf(reading.bare()));
        }
    }

    @Override
    public void write(Writing writing, Struct item, Row row) {
        if (!row.has("SOURCE_TYPE")) {
            row.set("SOURCE_TYPE", letterOf(writing.object()));
        }
    }

    /** Older releases, and files written by hand, do not say what kind of definition it is. Its source does. */
    private static String letterOf(AbapObject object) {
        return CdsOutline.of(object.sources().getOrDefault(AbapObject.MAIN, "")).sourceType();
    }

    private static Value kindOf(AbapObject object) {
        Property kind = Vocabulary.of("DDLS").orElseThrow().find("sourceType").orElseThrow();
        return Objects.requireNonNull(Cells.decode(kind, letterOf(object)));
    }
}
