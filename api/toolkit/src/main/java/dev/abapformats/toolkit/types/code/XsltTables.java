package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;

/** Finds the kind of a transformation. */
public final class XsltTables implements Table.RowReader {

    /** No table says which kind a transformation is; its source does. */
    @Override
    public void read(Reading reading, Row row, Draft properties) {
        if (reading.bare().sources().getOrDefault(AbapObject.MAIN, "").contains("<?sap.transform simple?>")) {
            properties.set("generalInformation.transformationType", "simpleTransformation");
        }
    }
}
