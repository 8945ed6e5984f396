package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;

/** Finds the enhancement spot of a BAdI implementation. */
public final class EnhoTables implements Table.RowReader, Table.RowWriter {
    private static final String SPOT = "generalInformation.enhancementSpot";

    @Override
    public void write(Writing writing, Struct item, Row row) {
        row.set("SPOT_NAME", item.text("enhancementSpot"))
                .fill("SPOT_NAME", writing.properties().text(SPOT));
    }

    /** An implementation names its spot only where that is not the object's. */
    @Override
    public void read(Reading reading, Row row, Draft item) {
        if (!row.is("SPOT_NAME", reading.tables().first(Descriptions.HEADER).get("SPOT_NAME"))) {
            item.set("enhancementSpot", row.get("SPOT_NAME"));
        }
    }
}
