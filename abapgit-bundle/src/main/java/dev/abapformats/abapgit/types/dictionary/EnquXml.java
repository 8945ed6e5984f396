package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a lock object. */
public final class EnquXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD25V", "DD25L")
                                .join("DD25T")
                                .columns("*VIEWNAME -AS4LOCAL ~DDLANGUAGE ~AGGTYPE APPLCLASS ROOTTAB DDTEXT")
                                .columns(Sections.CHANGED + "-MASTERLANG ABAP_LANGUAGE_VERSION"),
                        View.rows("DD26E_TABLE", "DD26E", "DD26S")
                                .columns("~VIEWNAME *TABNAME ~TABPOS:4 ~FORTABNAME ~FORFIELD ~FORDIR ENQMODE"),
                        View.rows("DD27P_TABLE", "DD27P", "DD27S")
                                .columns(
                                        "~VIEWNAME ~OBJPOS:4 -DDLANGUAGE *VIEWFIELD TABNAME FIELDNAME KEYFLAG ~ENQMODE")
                                .derivedIf(ViewXml::followsFromTable),
                        Sections.languageVersion("DD25L_EXTRA", "DD25L"))
                .language("DD25L", "DDLANGUAGE");
    }
}
