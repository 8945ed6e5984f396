package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;

/** VIEW, ENQU and SHLP. */
final class ViewXml {

    static final XmlType VIEW = XmlType.of(
                    View.structure("DD25V", "DD25L")
                            .join("DD25T")
                            .columns("""
                            *VIEWNAME AS4LOCAL='A' ~DDLANGUAGE ~AGGTYPE ~APPLCLASS READONLY ROOTTAB DDTEXT
                            """ + Sections.CHANGED + """
                            VIEWCLASS -ACTFLAG ~MASTERLANG CUSTOMAUTH VIEWGRANT GLOBALFLAG
                            """)
                            .derivedIf((row, element) -> row.text(element).equals("U")),
                    View.rows("DD26V_TABLE", "DD26V", "DD26S")
                            .columns("~VIEWNAME -DDLANGUAGE *TABNAME ~TABPOS:4 FORTABNAME FORFIELD FORDIR -DDTEXT"),
                    View.rows("DD27P_TABLE", "DD27P", "DD27S")
                            .columns("-VIEWNAME -OBJPOS -DDLANGUAGE *VIEWFIELD *TABNAME *FIELDNAME KEYFLAG")
                            .columns("ROLLNAME ROLLCHANGE RDONLY")
                            .onWrite((output, row) ->
                                    row.set("ROLLNAME", row.has("ROLLCHANGE") ? row.get("ROLLNAME") : ""))
                            .derivedIf(ViewXml::followsFromTable),
                    View.rows("DD28J_TABLE", "DD28J", "DD28J")
                            .columns("~VIEWNAME *LTAB *LFIELD OPERATOR *RTAB *RFIELD ~SOURCE")
                            // Such a join condition follows from the foreign key in DD26V.
                            .derivedIf((row, element) -> row.text("SOURCE").equals("F")),
                    View.rows("DD28V_TABLE", "DD28V", "DD28V")
                            .columns(
                                    "~CONDNAME ~POSITION:4 TABNAME FIELDNAME NEGATION OPERATOR CONSTANTS CONTLINE AND_OR"),
                    Sections.languages("DD25T", "DDLANGUAGE"),
                    Sections.translations("DD25_TEXTS", "DD25T", ""),
                    Sections.longTexts("LONGTEXTS", "VW"),
                    TableXml.extras("DD25L"))
            .language("DD25L", "DDLANGUAGE");

    static final XmlType LOCK_OBJECT = XmlType.of(
                    View.structure("DD25V", "DD25L")
                            .join("DD25T")
                            .columns("*VIEWNAME -AS4LOCAL ~DDLANGUAGE ~AGGTYPE ~APPLCLASS ROOTTAB DDTEXT")
                            .columns(Sections.CHANGED + "-MASTERLANG ABAP_LANGUAGE_VERSION"),
                    View.rows("DD26E_TABLE", "DD26E", "DD26S")
                            .columns("~VIEWNAME *TABNAME ~TABPOS:4 ~FORTABNAME ~FORFIELD ~FORDIR ENQMODE"),
                    View.rows("DD27P_TABLE", "DD27P", "DD27S")
                            .columns("~VIEWNAME ~OBJPOS:4 -DDLANGUAGE *VIEWFIELD TABNAME FIELDNAME KEYFLAG ~ENQMODE")
                            .derivedIf(ViewXml::followsFromTable),
                    Sections.repeatedVersion("DD25L"))
            .language("DD25L", "DDLANGUAGE");

    static final XmlType SEARCH_HELP = XmlType.of(
                    View.structure("DD30V", "DD30L").join("DD30T").columns("""
                            *SHLPNAME ~DDLANGUAGE -ACTFLAG
                            """ + Sections.CHANGED + """
                            DDTEXT ~ELEMEXI ~ATTACHEXI -NOFIELDS ISSIMPLE SELMETHOD SELMTYPE TEXTTAB SELMEXIT HOTKEY
                            DIALOGTYPE AUTOSUGGEST FUZZY_SEARCH FUZZY_SIMILARITY
                            """),
                    View.rows("DD31V_TABLE", "DD31V", "DD31S")
                            .columns("~SHLPNAME *SUBSHLP ~SHPOSITION:4 ~VIASHLP HIDEFLAG"),
                    View.rows("DD32P_TABLE", "DD32P", "DD32S").columns("""
                            ~SHLPNAME *FIELDNAME ~FLPOSITION:4 ROLLNAME SHLPINPUT SHLPOUTPUT SHLPSELPOS:2 SHLPSELDIS
                            SHLPLISPOS:2 DEFAULTVAL DEFAULTTYP ROLLCHANGE -DOMNAME -HEADLEN -SCRLEN1 -SCRLEN2 ~SCRLEN3:2
                            -DATATYPE -LENG -OUTPUTLEN -DECIMALS -LOWERCASE -SIGNFLAG -CONVEXIT -SQLTAB -INDEXNAME
                            """),
                    View.rows("DD33V_TABLE", "DD33V", "DD33S")
                            .columns("~SHLPNAME *FIELDNAME *SUBSHLP *SUBFIELD DEFAULTVAL DEFAULTTYP ~VALUEDIREC"),
                    Sections.longTexts("LONGTEXTS", "DH"))
            .language("DD30L", "DDLANGUAGE");

    private ViewXml() {}

    private static boolean followsFromTable(Struct field, String element) {
        return Sections.FIELD_FACTS.contains(element) && !element.equals("TABNAME");
    }
}
