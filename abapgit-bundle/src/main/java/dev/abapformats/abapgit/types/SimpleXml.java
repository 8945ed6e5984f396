package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;

/** The types whose XML is little more than their tables. */
final class SimpleXml {
    static final XmlType PACKAGE = XmlType.of(
                    View.structure("DEVC", "TDEVC").join("TDEVCT").columns("""
                            CTEXT -AS4USER -KORRFLAG COMP_POSID COMPONENT ~TPCLASS -LANGUAGE -MASTERLANG -NAMESPACE
                            SRV_CHECK CLI_CHECK RESTRICTED MAINPACK ENCAPSULATION PACKAGE_KIND SWITCH_ID
                            -CREATED_BY -CREATED_ON -CHANGED_BY -CHANGED_ON -COMP_TEXT -DLVU_TEXT -LAYER_TEXT -TRANSLATION_DEPTH_TEXT
                            """),
                    View.rows("PERMISSION", "SCOMPPDTLN", "PERMISSION")
                            .columns("-CLIENT_PAK *INTF_NAME ERR_SEVER -PACK_NAME"))
            .afterReading(SimpleXml::addParentPackage);

    static final XmlType MESSAGE_CLASS = XmlType.of(
                    View.structure("T100A", "T100A")
                            .columns("*ARBGB MASTERLANG -RESPUSER -LASTUSER -LDATE -LTIME STEXT"),
                    View.rows("T100", "T100", "T100").sorted("MSGNR").columns("~SPRSL ~ARBGB *MSGNR TEXT"),
                    Sections.longTexts("LONGTEXTS", "NA"),
                    Sections.languages("T100T", "SPRSL"),
                    View.rows("T100T", "T100T", "T100T")
                            .translated()
                            .sorted("SPRSL")
                            .columns("*SPRSL ~ARBGB STEXT"),
                    View.rows("T100_TEXTS", "item", "T100")
                            .translated()
                            .sorted("SPRSL", "MSGNR")
                            .columns("*SPRSL *MSGNR TEXT"))
            .language("T100A", "MASTERLANG")
            .beforeWriting(Sections.describedInLanguagesOf("T100T", "T100", "SPRSL"));

    static final XmlType PARAMETER = XmlType.of(
                    View.structure("TPARA", "TPARA").columns("*PARAMID -PARTEXT"),
                    View.structure("TPARAT", "TPARAT").columns("*PARAMID ~SPRACHE PARTEXT"))
            .language("TPARAT", "SPRACHE");

    private static final String NUMBER_RANGE_CHANGED = " -UNAME -UDATE -UTIME -ENAME -EDATE -ETIME";

    static final XmlType NUMBER_RANGE = XmlType.of(
                    View.structure("ATTRIBUTES", "TNROS")
                            .columns("""
                            *OBJECT DTELSOBJ YEARIND DOMLEN PERCENTAGE CODE BUFFER NOIVBUFFER:8 NONRSWAP
                            ABAP_LANGUAGE_VERSION -STATUS -CHANGED_AT -CHANGED_BY
                            """ + NUMBER_RANGE_CHANGED)
                            .onWrite((output, row) -> {
                                if (row.has("PERCENTAGE") && Cells.isDigits(row.get("PERCENTAGE"))) {
                                    row.set("PERCENTAGE", row.get("PERCENTAGE") + ".0");
                                }
                            }),
                    View.structure("TEXT", "TNROST").columns("~LANGU *OBJECT TXT TXTSHORT" + NUMBER_RANGE_CHANGED))
            .language("TNROST", "LANGU");

    static final XmlType TRANSACTION = XmlType.of(
                    View.structure("TSTC", "TSTC").columns("*TCODE PGMNA DYPNO:4 CINFO"),
                    View.structure("TSTCC", "TSTCC").columns("*TCODE S_WEBGUI S_WIN32 S_PLATIN S_SERVICE S_PERVAS"),
                    View.structure("TSTCT", "TSTCT").columns("~SPRSL *TCODE TTEXT"),
                    View.structure("TSTCP", "TSTCP").columns("*TCODE PARAM"),
                    View.rows("AUTHORIZATIONS", "TSTCA", "TSTCA").columns("~TCODE OBJCT *FIELD VALUE"),
                    View.rows("I18N_TPOOL", "TSTCT", "TSTCT")
                            .translated()
                            .sorted("SPRSL")
                            .columns("*SPRSL -TCODE TTEXT"))
            .language("TSTCT", "SPRSL");

    static final XmlType TYPE_GROUP =
            XmlType.of(View.structure("DDTEXT", "DDTYPET").scalar("DDTEXT")).source("abap");

    static final XmlType TRANSFORMATION = XmlType.of(View.structure("ATTRIBUTES", "O2XSLTDESC")
                    .join("O2XSLTTEXT")
                    .columns("*XSLTDESC ~LANGU DESCRIPT -AUTHOR -CREATEDON -CHANGEDBY -CHANGEDON -DEVCLASS")
                    .columns("ABAP_LANGUAGE_VERSION"))
            .language("O2XSLTTEXT", "LANGU")
            .source("source.xml");

    private SimpleXml() {}

    /** Only the folders tell a package's parent. */
    private static void addParentPackage(Input input) {
        Tables tables = input.tables();
        Row row = tables.rows("TDEVC").isEmpty() ? tables.add("TDEVC") : tables.first("TDEVC");
        row.set(
                "PARENTCL",
                input.repository().packages().getOrDefault(input.key().name(), ""));
    }
}
