package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.regex.Pattern;

/** Fills the cells of a class's row that follow from its source. */
public final class ClasTables implements Table.RowWriter {
    private static final Pattern FOR_TESTING = Pattern.compile("(?i)\\bFOR\\s+TESTING\\b");

    /** The table repeats what the first statement of the source says. */
    @Override
    public void write(Writing writing, Struct item, Row row) {
        ClassOutline outline = writing.outline();
        String creation = outline.wordAfter("CREATE");
        row.set("EXPOSURE", creation.equals("PRIVATE") ? 0 : creation.equals("PROTECTED") ? 1 : 2)
                .set("CLSABSTRCT", outline.has("ABSTRACT"))
                .set("CLSFINAL", outline.has("FINAL"))
                .set("CLSSHAREDMEMORY", outline.has("SHARED", "MEMORY"))
                .set("REFCLSNAME", outline.wordAfter("BEHAVIOR", "OF"))
                .fill("REFCLSNAME", outline.wordAfter("EVENTS", "OF"))
                .set(
                        "DURATION_TYPE",
                        12 * (List.of("SHORT", "MEDIUM", "LONG").indexOf(outline.wordAfter("DURATION")) + 1))
                .set(
                        "RISK_LEVEL",
                        11
                                * (List.of("HARMLESS", "DANGEROUS", "CRITICAL")
                                                .indexOf(outline.wordAfter("RISK", "LEVEL"))
                                        + 1));
        if (!row.has("WITH_UNIT_TESTS")) {
            row.set(
                    "WITH_UNIT_TESTS",
                    FOR_TESTING.matcher(writing.source("testclasses")).find());
        }
    }
}
