package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a table type. */
public final class TtypXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("DD40V", "DD40L").join("DD40T").columns("""
                            *TYPENAME ~DDLANGUAGE -ACTFLAG ROWTYPE ROWKIND DATATYPE LENG:6 DECIMALS:6 ACCESSMODE KEYDEF
                            KEYKIND ~KEYFDCOUNT:4 ~GENERIC
                                    """ + Sections.CHANGED + """
                                    DDTEXT -TYPELEN TTYPKIND RANGE_CTYP CTDATATYPE CTLENG:6 CTDECIMALS:6 ~REFTYPE OCCURS:5 PROXYTYPE
                            ALIAS FURTHERSECKEY ABAP_LANGUAGE_VERSION
                            """),
                        View.rows("DD42V", "DD42V", "DD42S")
                                .sorted("SECKEYNAME", "KEYFDPOS")
                                .columns("~TYPENAME *SECKEYNAME ~KEYFDPOS:4 ~ROWTYPEPOS:4 *KEYFIELD"),
                        View.rows("DD43V", "DD43V", "DD43L")
                                .join("DD43T", "SECKEYNAME")
                                .columns(
                                        "~TYPENAME *SECKEYNAME ~DDLANGUAGE SECKEYUNIQUE ACCESSMODE KIND KEYDESCRIPTION"),
                        Sections.languageVersion("DD40L_EXTRA", "DD40L"),
                        Sections.longTexts("LONGTEXTS", "TT"))
                .language("DD40L", "DDLANGUAGE");
    }
}
