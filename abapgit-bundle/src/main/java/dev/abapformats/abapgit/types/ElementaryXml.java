package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;

/** DOMA and DTEL. */
final class ElementaryXml {
    static final XmlType DOMAIN = XmlType.of(
                    View.structure("DD01V", "DD01L").join("DD01T").columns("""
                            *DOMNAME ~DDLANGUAGE DATATYPE LENG:6 OUTPUTLEN:6 DECIMALS:6 SIGNFLAG CONVEXIT LOWERCASE
                            ~VALEXI ENTITYTAB DDTEXT -MASK -MASKLEN -ACTFLAG -APPLCLASS -AUTHCLASS
                            """ + Sections.CHANGED + """
                            ~DOMMASTER APPENDNAME -APPEXIST PROXYTYPE OUTPUTSTYLE:2 AMPMFORMAT
                            """),
                    View.rows("DD07V_TAB", "DD07V", "DD07L")
                            .join("DD07T", "VALPOS")
                            .columns("-DOMNAME ~VALPOS:4 ~DDLANGUAGE *DOMVALUE_L *DOMVALUE_H DDTEXT"),
                    View.extra("DD01L_EXTRA", "DD01L").columns("ABAP_LANGUAGE_VERSION"),
                    Sections.languages("DD01T", "DDLANGUAGE"),
                    Sections.translations("DD01_TEXTS", "DD01T", ""),
                    View.rows("DD07_TEXTS", "item", "DD07T")
                            .translated()
                            .sorted("VALPOS", "DDLANGUAGE")
                            .columns("~VALPOS:4 *DDLANGUAGE *DOMVALUE_L *DOMVALUE_H DDTEXT"),
                    Sections.longTexts("LONGTEXTS", "DO"))
            .language("DD01L", "DDLANGUAGE")
            .beforeWriting(Sections.describedInLanguagesOf("DD01T", "DD07T", "DDLANGUAGE"));

    static final XmlType DATA_ELEMENT = XmlType.of(
                    View.structure("DD04V", "DD04L")
                            .join("DD04T")
                            .columns("""
                                    *ROLLNAME ~DDLANGUAGE DOMNAME -ROUTPUTLEN MEMORYID LOGFLAG
                                    HEADLEN:2 SCRLEN1:2 SCRLEN2:2 SCRLEN3:2 DDTEXT REPTEXT SCRTEXT_S SCRTEXT_M SCRTEXT_L
                                    -ACTFLAG ~APPLCLASS -AUTHCLASS
                                    """ + Sections.CHANGED + """
                                    ~DTELMASTER -RESERVEDTE SHLPNAME SHLPFIELD DEFFDNAME DATATYPE LENG:6 DECIMALS:6
                                    ~OUTPUTLEN:6 -LOWERCASE -SIGNFLAG -CONVEXIT -VALEXI -ENTITYTAB ~REFKIND ~REFTYPE
                                    PROXYTYPE LTRFLDDIS BIDICTRLC NOHISTORY ABAP_LANGUAGE_VERSION
                                    """)
                            .onWrite(ElementaryXml::leaveToDomain)
                            .derivedIf((row, element) -> row.get("DOMNAME").isPresent()
                                    && List.of("DATATYPE", "LENG", "DECIMALS").contains(element)),
                    Sections.repeatedVersion("DD04L"),
                    Sections.languages("DD04T", "DDLANGUAGE"),
                    Sections.translations("DD04_TEXTS", "DD04T", "REPTEXT SCRTEXT_S SCRTEXT_M SCRTEXT_L"),
                    Sections.longTexts("LONGTEXTS", "DE"),
                    Sections.longTexts("LONGTEXTS_DZ", "DZ"))
            .language("DD04L", "DDLANGUAGE");

    private ElementaryXml() {}

    private static void leaveToDomain(Output output, Row row) {
        if (row.is("REFKIND", "D")) {
            new BuiltInType("", 0, 0).writeTo(row).set("OUTPUTLEN", "");
        }
    }
}
