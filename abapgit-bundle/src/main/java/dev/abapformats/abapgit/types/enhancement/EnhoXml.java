package dev.abapformats.abapgit.types.enhancement;

import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.cell;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of a BAdI implementation. */
public final class EnhoXml implements Supplier<XmlType> {
    private static final String VALUES = """
             FILTER_CHAR_VALUE1 FILTER_CHAR_VALUE2 FILTER_INT_VALUE1 FILTER_INT_VALUE2 FILTER_NUMERIC_VALUE1:255
            FILTER_NUMERIC_VALUE2:255 FILTER_PACKED_VALUE1 FILTER_PACKED_VALUE2 FILTER_STRING_VALUE1
            FILTER_STRING_VALUE2 CHECK_TYPE CHECK_TYPE_IS_DOM CHECK_CLASS CHECK_LENGTH CHECK_DECS
            """;

    @Override
    public XmlType get() {
        return EnhancementSections.ofTool(
                "BADI_IMPL",
                cell("ABAP_LANGUAGE_VERSION"),
                cell("TOOL"),
                cell("SHORTTEXT"),
                cell("SPOT_NAME"),
                View.rows("IMPL", "ENH_BADI_IMPL_DATA", "ENH_BADI_IMPL_DATA")
                        .columns("SPOT_NAME BADI_NAME *IMPL_NAME IMPL_CLASS ACTIVE IS_DEFAULT")
                        .with(
                                part("FILTER_ROOT", "ENH_BADIIMPL_FILTER_ROOT", "*ROOT")
                                        .with(part("FILTERS", "ENH_BADIIMPL_FILTER_ID", "FILTER_NAME ID")
                                                .linked("IMPL_NAME", "ROOT")),
                                part("FILTER_TREE", "ENH_BADIIMPL_FILTER_TREE", "PARENT CHILD"),
                                part(
                                                "FILTER_VALUES",
                                                "ENH_BADIIMPL_FILTER_VALUE",
                                                "*ID FILTER_NAME FILTER_TYPE COMPARE")
                                        .columns("FILTER_GENERAL_VALUE1 FILTER_GENERAL_VALUE2" + VALUES),
                                part(
                                        "FILTERS",
                                        "ENH_BADI_FILTER_IMPL",
                                        "DISJ_IDX CONJ_IDX FILTER_NAME FILTER_TYPE COMPARE" + VALUES),
                                part("FCODE_EXTENSIONS", "ENH_BADI_IMPL_FCODE", """
                                    *GUI_PROG *GUI_CODE ICON_ID ICON_NAME MENU_TEXT MENU_TEXT_ID ICON_TEXT ICON_TEXT_ID
                                    QUICKINFO QUICKINFO_ID HAS_DEFAULT DELETE_DEFAULT DELETE
                                    """),
                                part(
                                        "SCREEN_EXTENSIONS",
                                        "ENH_BADI_IMPL_SCREEN",
                                        "SCR_A_PROG SCR_A_NUM:4 SCR_A_SSCR SCR_P_PROG SCR_P_NUM:4"))
                        .columns("IMPL_SHORTTEXT IMPL_SHORTTEXT_ID IMPL_LONGTEXT_ID MIG_BADI_IMPL SORTER_DATA")
                        .columns("IS_EXAMPLE_IMPLEMENTATION LOCKED_IN_CUSTOMIZING"),
                EnhancementSections.texts(),
                EnhancementSections.uses());
    }

    private static View part(String name, String table, String columns) {
        return View.rows(name, table, table).linked("IMPL_NAME").columns(columns);
    }
}
