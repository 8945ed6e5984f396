package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.common.Headers;
import dev.abapformats.toolkit.types.common.LongTexts;
import dev.abapformats.toolkit.types.common.OnlineTexts;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The tables of a class. */
public final class ClasTables implements Supplier<Mapping> {
    private static final Pattern FOR_TESTING = Pattern.compile("(?i)\\bFOR\\s+TESTING\\b");

    @Override
    public Mapping get() {
        return Mapping.of(
                definition()
                        .columns("FIXPT fixPointArithmetic, MSG_ID messageClass, RSTAT programStatus")
                        .columns("WITH_UNIT_TESTS hasUnitTests")
                        .onWrite(ClasTables::writeHeader),
                Headers.descriptions("SEOCLASSTX", "CLSNAME", "LANGU", "DESCRIPT"),
                new ComponentTexts(),
                new TextPool(),
                new LongTexts(),
                new OnlineTexts());
    }

    static Table definition() {
        return Table.of("SEOCLASSDF", "CLSNAME")
                .columns("CATEGORY category, CLSPROXY proxy")
                .onRead((reading, row, item) -> Headers.readVersion(row.get("UNICODE"), item));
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
