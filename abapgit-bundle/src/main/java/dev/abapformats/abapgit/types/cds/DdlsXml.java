package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.mapping.Tables;

/** A data definition's base info, which is a file here and a cell in the tables. */
public final class DdlsXml implements XmlStep {
    private static final String BASE_INFO = "baseInfo";

    @Override
    public void addTo(XmlType type, View section) {
        type.source("baseinfo", BASE_INFO).afterReading(DdlsXml::takeBaseInfo).beforeWriting(DdlsXml::placeBaseInfo);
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
