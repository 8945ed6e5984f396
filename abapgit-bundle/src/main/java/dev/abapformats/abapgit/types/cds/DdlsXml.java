package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.function.Supplier;

/** The files of a data definition. */
public final class DdlsXml implements Supplier<XmlType> {
    private static final String BASE_INFO = "baseInfo";

    @Override
    public XmlType get() {
        return XmlType.of(View.structure("DDLS", "DDDDLSRC")
                        .join("DDDDLSRCT")
                        .columns("*DDLNAME -AS4LOCAL" + Sections.CHANGED
                                + "~DDLANGUAGE PARENTNAME DDTEXT -ACTFLAG -CHGFLAG")
                        .columns("SOURCE_TYPE SOURCE_ORIGIN:1 ABAP_LANGUAGE_VERSION"))
                .language("DDDDLSRC", "DDLANGUAGE")
                .source("asddls")
                .source("baseinfo", BASE_INFO)
                .afterReading(DdlsXml::takeBaseInfo)
                .beforeWriting(DdlsXml::placeBaseInfo);
    }

    private static void takeBaseInfo(Input input) {
        String json = input.sources().remove(BASE_INFO);
        if (json != null) {
            Tables tables = input.tables();
            (tables.rows("DDDDLSRC").isEmpty() ? tables.add("DDDDLSRC") : tables.first("DDDDLSRC"))
                    .set("BASEINFO", json.strip());
            input.hints().set(BASE_INFO, Flag.TRUE);
        }
    }

    private static void placeBaseInfo(Output output) {
        String json = output.writing().properties().text(BASE_INFO);
        if (!json.isEmpty() || output.hints().flag(BASE_INFO)) {
            output.sources().put(BASE_INFO, json);
        }
    }
}
