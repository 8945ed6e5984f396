package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a domain. */
public final class DomaXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD01V", "DD01L").join("DD01T").columns("""
                            *DOMNAME ~DDLANGUAGE DATATYPE LENG:6 OUTPUTLEN:6 DECIMALS:6 SIGNFLAG CONVEXIT LOWERCASE
                            ~VALEXI ENTITYTAB DDTEXT MASK MASKLEN:4 -ACTFLAG APPLCLASS AUTHCLASS:2
                            """ + Sections.CHANGED + """
                            ~DOMMASTER RESERVEDOM APPENDNAME -APPEXIST PROXYTYPE OUTPUTSTYLE:2 AMPMFORMAT ABAP_LANGUAGE_VERSION
                            """),
                        View.rows("DD07V_TAB", "DD07V", "DD07L")
                                .join("DD07T", "VALPOS")
                                .columns("-DOMNAME ~VALPOS:4 ~DDLANGUAGE *DOMVALUE_L *DOMVALUE_H DDTEXT"),
                        Sections.languageVersion("DD01L_EXTRA", "DD01L"),
                        Sections.languages("DD01T", "DDLANGUAGE"),
                        Sections.translations("DD01_TEXTS", "DD01T", ""),
                        View.rows("DD07_TEXTS", "item", "DD07T")
                                .translated()
                                .sorted("VALPOS", "DDLANGUAGE")
                                .columns("~VALPOS:4 *DDLANGUAGE *DOMVALUE_L *DOMVALUE_H DDTEXT"),
                        Sections.longTexts("LONGTEXTS", "DO"))
                .language("DD01L", "DDLANGUAGE")
                .beforeWriting(Sections.describedInLanguagesOf("DD01T", "DD07T", "DDLANGUAGE"));
    }
}
