package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.regex.Pattern;

/** CLAS and INTF. */
final class Classes {
    static final Mapping CLASS = Mapping.of(
            definition()
                    .columns("FIXPT fixPointArithmetic, MSG_ID messageClass, RSTAT programStatus")
                    .columns("WITH_UNIT_TESTS hasUnitTests")
                    .onWrite(Classes::writeHeader),
            SapTables.descriptions("SEOCLASSTX", "CLSNAME", "LANGU", "DESCRIPT"),
            new ComponentTexts(),
            new TextPool(),
            new LongTexts());

    static final Mapping INTERFACE = Mapping.of(
            definition()
                    .onWrite((writing, item, row) ->
                            row.set("UNICODE", SapTables.programVersion(item)).set("EXPOSURE", 2)),
            SapTables.descriptions("SEOCLASSTX", "CLSNAME", "LANGU", "DESCRIPT"),
            new ComponentTexts(),
            new LongTexts());

    private static final Pattern FOR_TESTING = Pattern.compile("(?i)\\bFOR\\s+TESTING\\b");

    private Classes() {}

    private static Table definition() {
        return Table.of("SEOCLASSDF", "CLSNAME")
                .columns("CATEGORY category, CLSPROXY proxy")
                .onRead((reading, row, item) -> SapTables.readVersion(row.get("UNICODE"), item));
    }

    /** The table repeats what the first statement of the source says. */
    private static void writeHeader(Writing writing, Struct item, Row row) {
        ClassOutline outline = writing.outline();
        String creation = outline.wordAfter("CREATE");
        row.set("UNICODE", SapTables.programVersion(item))
                .set("EXPOSURE", creation.equals("PRIVATE") ? 0 : creation.equals("PROTECTED") ? 1 : 2)
                .set("CLSCCINCL", true)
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
