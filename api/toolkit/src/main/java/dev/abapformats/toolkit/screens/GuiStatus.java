package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;

/**
 * A program's GUI statuses and titles, in the tables of the Menu Painter's interface: CUA_STA and so on. The texts of
 * each are in a table of their own, such as CUA_STA_T, by language.
 */
public final class GuiStatus implements Binding {
    /** The tables whose last number ADM holds, each in the column of its name and CODE. */
    private static final List<String> COUNTED = List.of("ACT", "MEN", "PFK");

    private final List<Table> tables = List.of(
            Table.of("CUA_ADM", "").about("guiStatus").sparse().columns("""
                    ACTCODE lastMenuBar, MENCODE lastMenu, PFKCODE lastFunctionKeys, DEFAULTACT defaultMenuBar
                    DEFAULTPFK defaultFunctionKeys, MOD_LANGU modificationLanguage
                    """),
            rows("STA", "statuses[CODE]")
                    .columns("MODAL type, ACTCODE menuBar, PFKCODE functionKeys, BUTCODE toolbar, CTXCODE contextMenu"),
            texts("STA", "statuses[CODE]").columns("INT_NOTE description"),
            rows("FUN", "functions[CODE,TEXTNO]").columns("""
                    TYPE type, MODIF modification, TEXT_TYPE textType, TEXT_NAME textName, ICON_ID icon, SWITCH switch
                    REACTION switchReaction, USAGE usage
                    """),
            texts("FUN", "functions[CODE,TEXTNO]")
                    .columns("FUN_TEXT text, ICON_TEXT iconText, INFO_TEXT tooltip, PATH fastPath"),
            rows("MEN", "menuEntries[CODE,NO]").columns("REF_TYPE type, REF_CODE code, REF_NO variant"),
            rows("MTX", "menus[CODE]").columns("""
                    TEXT_TYPE textType, TEXT_NAME textName, INC_PROG includedProgram, INC_STATUS includedStatus
                    SWITCH switch, REACTION switchReaction
                    """),
            texts("MTX", "menus[CODE]").columns("TEXT text, PATH fastPath, INT_NOTE description"),
            rows("ACT", "menuBarEntries[CODE,NO]").columns("MENUCODE menu"),
            rows("BUT", "toolbarButtons[PFK_CODE,CODE,NO]").columns("PFNO key"),
            rows("PFK", "functionKeys[CODE,PFNO]").columns("FUNCODE function, FUNNO variant"),
            rows("SET", "activeFunctions[STATUS,FUNCTION]").columns("MARK mark"),
            rows("DOC", "parts[OBJ_TYPE,OBJ_CODE,SUB_CODE]")
                    .columns("MODAL type, NORM followsStandard")
                    .onWrite(GuiStatus::writeKind),
            texts("DOC", "parts[OBJ_TYPE,OBJ_CODE,SUB_CODE]")
                    .columns("INT_NOTE description")
                    .onWrite(GuiStatus::writeKind),
            rows("TIT", "titles[CODE]"),
            texts("TIT", "titles[CODE]").columns("TEXT text"),
            rows("BIV", "fixedButtons[OBJ_CODE,SUB_CODE,FCODE]"),
            rows("UNDECODED", "undecoded[CELL]").columns("VALUE value"));

    private static Table rows(String table, String list) {
        return Table.of("CUA_" + table, "").each("guiStatus." + list);
    }

    private static Table texts(String table, String list) {
        return Table.of("CUA_" + table + "_T", "")
                .about("guiStatus." + list)
                .language("SPRSL")
                .sparse();
    }

    /** A key is written as the model has it, so this one needs its code. */
    private static void writeKind(Writing writing, Struct part, Row row) {
        Property type = Vocabulary.of(writing.object().key().type()).orElseThrow();
        row.set(
                "OBJ_TYPE",
                Cells.encode(
                        type.find("guiStatus.parts.kind").orElseThrow(),
                        part.get("kind").orElse(null)));
    }

    /** Early versions of abapGit wrote no counters, or faulty ones. A system refuses those, so its importer counts anew. */
    private static void correctCounters(Tables tables) {
        Row counters = tables.first("CUA_ADM");
        if (!counters.toStruct().isEmpty()
                && COUNTED.stream().allMatch(part -> counters.get(part + "CODE").matches("[ 0-9]*"))) {
            return;
        }
        for (String part : COUNTED) {
            for (Row row : tables.rows("CUA_" + part)) {
                if (row.get("CODE").matches("[0-9]{6}")) {
                    counters.set(part + "CODE", row.get("CODE"));
                }
            }
        }
        if (tables.rows("CUA_ADM").isEmpty() && !counters.toStruct().isEmpty()) {
            tables.add("CUA_ADM", counters);
        }
    }

    @Override
    public void read(Reading reading) {
        correctCounters(reading.tables());
        tables.forEach(table -> table.read(reading));
    }

    @Override
    public void write(Writing writing) {
        if (!writing.properties().struct("guiStatus").isEmpty()) {
            tables.forEach(table -> table.write(writing));
        }
    }
}
