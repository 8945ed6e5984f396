package dev.abapformats.abapgit.types.enhancement;

import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.cell;
import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.names;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of an enhancement spot with BAdI definitions. */
public final class EnhsXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return EnhancementSections.ofTool(
                "BADI_DEF",
                cell("ABAP_LANGUAGE_VERSION"),
                cell("TOOL"),
                cell("SHORTTEXT"),
                View.rows("BADI_DATA", "ENH_BADI_DATA", "ENH_BADI_DATA")
                        .columns("*BADI_NAME INTERFACE_NAME SINGLE_USE CONTEXT_MODE SORTER_BADI DEFAULT_CLASS")
                        .columns("BADI_SHORTTEXT BADI_SHORTTEXT_ID BADI_LONGTEXT_ID")
                        .with(part("FILTERS", "ENH_BADI_FILTER", """
                            *FILTER_NAME FILTER_TYPE CONSTANT FILTERTEXT FILTERTEXT_ID CHECK_TYPE CHECK_TYPE_IS_DOM
                            CHECK_CLASS CHECK_LENGTH CHECK_DECS
                            """))
                        .columns("INTERNAL_USE")
                        .with(
                                names("SAMPLE_IMPLS", "CLASSNAME", "SAMPLE_IMPLS", "SAMPLE_IMPLS")
                                        .linked("BADI_NAME"),
                                part("MENU_ELEMENTS", "ENH_BADI_GUI", """
                                    *GUI_PROG *GUI_CODE GUI_TEXT GUI_TEXT_ID HAS_DEFAULT DEF_ICON_ID DEF_ICON_NAME
                                    DEF_MENU_TEXT DEF_MENU_TEXT_ID DEF_ICON_TEXT DEF_ICON_TEXT_ID DEF_QUICKINFO
                                    DEF_QUICKINFO_ID
                                    """),
                                part("SCREEN_ELEMENTS", "ENH_BADI_SCREEN_DEF", """
                                    SCR_A_PROG SCR_A_NUM:4 SCR_A_SSCR SCR_TEXT SCR_TEXT_ID HAS_DEFAULT DEF_SCR_P_PROG
                                    DEF_SCR_P_NUM:4
                                    """))
                        .columns(
                                "MIG_FROM_BADI IMG_DOCU_ID USE_FALLBACK_CLASS FILTER_LIMITATION EXCEPTION_EXPECTED AMDP_DBSYS"),
                EnhancementSections.texts(),
                EnhancementSections.uses());
    }

    private static View part(String name, String table, String columns) {
        return View.rows(name, table, table).linked("BADI_NAME").columns(columns);
    }
}
