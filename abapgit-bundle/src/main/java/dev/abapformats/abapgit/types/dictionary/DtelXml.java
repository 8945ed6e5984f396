package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.dictionary.BuiltInType;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.function.Supplier;

/** The files of a data element. */
public final class DtelXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD04V", "DD04L")
                                .join("DD04T")
                                .columns("""
                                    *ROLLNAME ~DDLANGUAGE DOMNAME MEMORYID LOGFLAG
                                    HEADLEN:2 SCRLEN1:2 SCRLEN2:2 SCRLEN3:2 DDTEXT REPTEXT SCRTEXT_S SCRTEXT_M SCRTEXT_L
                                    -ACTFLAG APPLCLASS AUTHCLASS:2
                                    """ + Sections.CHANGED + """
                                    ~DTELMASTER RESERVEDTE SHLPNAME SHLPFIELD DEFFDNAME DATATYPE LENG:6 DECIMALS:6
                                    ~OUTPUTLEN:6 -LOWERCASE -SIGNFLAG -CONVEXIT -VALEXI -ENTITYTAB ~REFKIND ~REFTYPE
                                    PROXYTYPE LTRFLDDIS BIDICTRLC NOHISTORY ABAP_LANGUAGE_VERSION
                                    """)
                                .onWrite(DtelXml::write)
                                .derivedIf((row, element) -> row.get("DOMNAME").isPresent()
                                        && List.of("DATATYPE", "LENG", "DECIMALS")
                                                .contains(element)),
                        Sections.languageVersion("DD04L_EXTRA", "DD04L"),
                        Sections.languages("DD04T", "DDLANGUAGE"),
                        Sections.translations("DD04_TEXTS", "DD04T", "REPTEXT SCRTEXT_S SCRTEXT_M SCRTEXT_L"),
                        Sections.longTexts("LONGTEXTS", "DE"),
                        Sections.longTexts("LONGTEXTS_DZ", "DZ"))
                .language("DD04L", "DDLANGUAGE");
    }

    private static void write(Output output, Row row) {
        // abapGit refuses a data element without a description.
        row.fill("DDTEXT", output.writing().name());
        if (row.is("REFKIND", "D")) {
            new BuiltInType("", 0, 0).writeTo(row).set("OUTPUTLEN", "");
        }
    }
}
