package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.List;
import java.util.function.Supplier;

/** The rows of an enhancement spot with BAdI definitions. Each table is named after SAP's structure for its rows. */
public final class EnhsTables implements Supplier<Mapping> {
    private static final String LIST = "badiDefinitions[BADI_NAME]";
    private static final String EXAMPLES = "SAMPLE_IMPLS";

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("ENH_BADI_DATA", "")
                        .each(LIST)
                        .columns("""
                            BADI_SHORTTEXT description, BADI_SHORTTEXT_ID descriptionId, BADI_LONGTEXT_ID longTextId
                            INTERFACE_NAME interface, CONTEXT_MODE instantiation, SORTER_BADI sorter
                            DEFAULT_CLASS fallbackClass, INTERNAL_USE sapInternal, MIG_FROM_BADI migratedFrom
                            IMG_DOCU_ID documentationId, FILTER_LIMITATION filterLimitation
                            EXCEPTION_EXPECTED expectsException, AMDP_DBSYS amdpDatabase
                            """)
                        .onRead(EnhsTables::readDefinition)
                        .onWrite(EnhsTables::writeDefinition),
                Table.of("ENH_BADI_FILTER", "")
                        .each(LIST + ".filters[FILTER_NAME]")
                        .columns("""
                            FILTERTEXT description, FILTERTEXT_ID descriptionId, FILTER_TYPE type
                            CONSTANT onlyConstantValues, CHECK_TYPE valueCheckDdic.objectName
                            CHECK_TYPE_IS_DOM valueCheckDdic.type, CHECK_CLASS valueCheckClass.objectName
                            CHECK_LENGTH valueCheckClass.length, CHECK_DECS valueCheckClass.decimalPlaces
                            """),
                Table.of("ENH_BADI_GUI", "")
                        .each(LIST + ".functionCodes[GUI_PROG,GUI_CODE]")
                        .columns("""
                            GUI_TEXT description, GUI_TEXT_ID descriptionId, HAS_DEFAULT hasDefault, DEF_ICON_ID icon
                            DEF_ICON_NAME iconName, DEF_MENU_TEXT menuText, DEF_MENU_TEXT_ID menuTextId
                            DEF_ICON_TEXT iconText, DEF_ICON_TEXT_ID iconTextId
                            DEF_QUICKINFO quickInfo, DEF_QUICKINFO_ID quickInfoId
                            """),
                Table.of("ENH_BADI_SCREEN_DEF", "").each(LIST + ".subscreens[]").columns("""
                            SCR_A_PROG program, SCR_A_NUM screen, SCR_A_SSCR area, SCR_TEXT description
                            SCR_TEXT_ID descriptionId, HAS_DEFAULT hasDefault
                            DEF_SCR_P_PROG calledProgram, DEF_SCR_P_NUM calledScreen
                            """),
                new Descriptions("INTERNAL configuration.sapInternal, " + Headers.VERSION));
    }

    private static void readDefinition(Reading reading, Row row, Draft item) {
        List<Text> examples = reading.tables().rows(EXAMPLES).stream()
                .filter(example -> example.is("BADI_NAME", row.get("BADI_NAME")))
                .map(example -> new Text(example.get(EXAMPLES)))
                .toList();
        if (!examples.isEmpty()) {
            item.set("exampleClasses", ValueList.of(examples));
        }
        if (!row.has("SINGLE_USE")) {
            item.set("multipleUse", Flag.TRUE);
        }
        if (row.has("DEFAULT_CLASS") && !row.has("USE_FALLBACK_CLASS")) {
            item.set("isFallbackUnused", Flag.TRUE);
        }
    }

    private static void writeDefinition(Writing writing, Struct item, Row row) {
        row.set("SINGLE_USE", !item.flag("multipleUse"))
                .set("USE_FALLBACK_CLASS", row.has("DEFAULT_CLASS") && !item.flag("isFallbackUnused"));
        if (item.members().get("exampleClasses") instanceof ValueList examples) {
            examples.items()
                    .forEach(name -> writing.tables()
                            .add(EXAMPLES)
                            .set("BADI_NAME", row.get("BADI_NAME"))
                            .set(EXAMPLES, name.toString()));
        }
    }
}
