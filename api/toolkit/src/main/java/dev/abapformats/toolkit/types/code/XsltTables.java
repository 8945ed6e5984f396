package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a transformation. */
public final class XsltTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("O2XSLTDESC", "XSLTDESC")
                        .columns("ABAP_LANGUAGE_VERSION header.abapLanguageVersion")
                        .onRead(XsltTables::readTransformationType),
                Headers.descriptions("O2XSLTTEXT", "XSLTDESC", "LANGU", "DESCRIPT"));
    }

    /** No table says which kind a transformation is; its source does. */
    private static void readTransformationType(Reading reading, Row row, Draft properties) {
        if (reading.bare().sources().getOrDefault(AbapObject.MAIN, "").contains("<?sap.transform simple?>")) {
            properties.set("generalInformation.transformationType", "simpleTransformation");
        }
    }
}
