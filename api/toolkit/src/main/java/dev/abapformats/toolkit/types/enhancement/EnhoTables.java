package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The rows of a BAdI implementation. Each table is named after SAP's structure for its rows. */
public final class EnhoTables implements Supplier<Mapping> {
    private static final String LIST = "badiImplementations[IMPL_NAME]";
    private static final String SPOT = "generalInformation.enhancementSpot";

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("ENH_BADI_IMPL_DATA", "")
                        .each(LIST)
                        .columns("""
                            IMPL_SHORTTEXT description, IMPL_SHORTTEXT_ID descriptionId, IMPL_LONGTEXT_ID longTextId
                            BADI_NAME badiDefinition, IMPL_CLASS implementingClass, ACTIVE isActiveImplementation
                            IS_DEFAULT isDefaultImplementation, IS_EXAMPLE_IMPLEMENTATION isExampleImplementation
                            LOCKED_IN_CUSTOMIZING customizing, MIG_BADI_IMPL migratedFrom, SORTER_DATA sorterData
                            """)
                        .onRead(EnhoTables::readSpot)
                        .onWrite((writing, item, row) -> row.set("SPOT_NAME", item.text("enhancementSpot"))
                                .fill("SPOT_NAME", writing.properties().text(SPOT))),
                new FilterValues(),
                Table.of("ENH_BADI_IMPL_FCODE", "")
                        .each(LIST + ".functionCodes[GUI_PROG,GUI_CODE]")
                        .columns("""
                            ICON_ID icon, ICON_NAME iconName, MENU_TEXT menuText, MENU_TEXT_ID menuTextId
                            ICON_TEXT iconText, ICON_TEXT_ID iconTextId, QUICKINFO quickInfo, QUICKINFO_ID quickInfoId
                            HAS_DEFAULT hasDefault, DELETE_DEFAULT deletesDefault, DELETE isDeleted
                            """),
                Table.of("ENH_BADI_IMPL_SCREEN", "")
                        .each(LIST + ".subscreens[]")
                        .columns("SCR_A_PROG program, SCR_A_NUM screen, SCR_A_SSCR area")
                        .columns("SCR_P_PROG calledProgram, SCR_P_NUM calledScreen"),
                new Descriptions("SPOT_NAME " + SPOT + ", " + Headers.VERSION));
    }

    /** An implementation names its spot only where that is not the object's. */
    private static void readSpot(Reading reading, Row row, Draft item) {
        if (!row.is("SPOT_NAME", reading.tables().first(Descriptions.HEADER).get("SPOT_NAME"))) {
            item.set("enhancementSpot", row.get("SPOT_NAME"));
        }
    }
}
