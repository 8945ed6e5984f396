package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a search help. */
public final class ShlpXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD30V", "DD30L").join("DD30T").columns("""
                            *SHLPNAME ~DDLANGUAGE -ACTFLAG
                            """ + Sections.CHANGED + """
                            DDTEXT ~ELEMEXI ~ATTACHEXI ISSIMPLE SELMETHOD SELMTYPE TEXTTAB SELMEXIT HOTKEY
                            DIALOGTYPE AUTOSUGGEST FUZZY_SEARCH FUZZY_SIMILARITY
                            """),
                        View.rows("DD31V_TABLE", "DD31V", "DD31S")
                                .columns("~SHLPNAME *SUBSHLP ~SHPOSITION:4 ~VIASHLP HIDEFLAG"),
                        View.rows("DD32P_TABLE", "DD32P", "DD32S").columns("""
                            ~SHLPNAME *FIELDNAME ~FLPOSITION:4 ROLLNAME SHLPINPUT SHLPOUTPUT SHLPSELPOS:2 SHLPSELDIS
                            SHLPLISPOS:2 DEFAULTVAL DEFAULTTYP ROLLCHANGE -DOMNAME -HEADLEN -SCRLEN1 -SCRLEN2 ~SCRLEN3:2
                            -DATATYPE -LENG -OUTPUTLEN -DECIMALS -LOWERCASE -SIGNFLAG -CONVEXIT
                            """),
                        View.rows("DD33V_TABLE", "DD33V", "DD33S")
                                .columns("~SHLPNAME *FIELDNAME *SUBSHLP *SUBFIELD DEFAULTVAL DEFAULTTYP ~VALUEDIREC"),
                        Sections.longTexts("LONGTEXTS", "DH"))
                .language("DD30L", "DDLANGUAGE");
    }
}
