package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import java.util.function.Supplier;

/** The files of a view. */
public final class ViewXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD25V", "DD25L").join("DD25T").columns("""
                            *VIEWNAME AS4LOCAL='A' ~DDLANGUAGE ~AGGTYPE APPLCLASS READONLY ROOTTAB DDTEXT
                            """ + Sections.CHANGED + """
                            VIEWCLASS -ACTFLAG ~MASTERLANG CUSTOMAUTH VIEWGRANT GLOBALFLAG
                            """),
                        View.rows("DD26V_TABLE", "DD26V", "DD26S")
                                .columns("~VIEWNAME -DDLANGUAGE *TABNAME ~TABPOS:4 FORTABNAME FORFIELD FORDIR -DDTEXT"),
                        View.rows("DD27P_TABLE", "DD27P", "DD27S")
                                .columns("-VIEWNAME -OBJPOS -DDLANGUAGE *VIEWFIELD *TABNAME *FIELDNAME KEYFLAG")
                                // A pull fills ROLLNAME from the table, so a data element of the view's own stands in
                                // ROLLNAMEVI.
                                .columns("~ROLLNAME=TABLE_TYPE ROLLNAMEVI=ROLLNAME ROLLCHANGE RDONLY")
                                .onRead((view, row) -> row.fill("ROLLNAME", row.get("TABLE_TYPE")))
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
                        TablXml.extras("DD25L"))
                .language("DD25L", "DDLANGUAGE");
    }

    static boolean followsFromTable(Struct field, String element) {
        return element.equals("ROLLNAMEVI")
                ? field.text("ROLLCHANGE").isEmpty()
                : Sections.FIELD_FACTS.contains(element) && !element.equals("TABNAME");
    }
}
