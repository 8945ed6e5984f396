package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.authorization.Authorizations;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The XML of a communication scenario. Its lists repeat the type and text of each service. */
public final class Sco1Xml implements Supplier<XmlType> {
    private static final String PING = "SUPPORTS_PING";
    private static final Authorizations AUTHORIZATIONS = new Authorizations("APS_COM_W_SCNAU", ", ");

    @Override
    public XmlType get() {
        return CloudXml.of(CloudXml.section("SCO1")
                        .with(View.group("MAIN_OBJECT")
                                .columns("~NAME=COMMUNICATION_SCENARIO_ID TYPE='SCO1' DESCRIPTION" + CloudXml.VERSION))
                        .columns("-SCOPE_STATUS -SCOPE_STATUS_TEXT")
                        .with(
                                CloudXml.rows("INBOUND", "SCO1", "APS_COM_W_CSCNIB")
                                        .columns(
                                                "~IBS_TYPE=SERVICE_TYPE ~IBS_TYPE_TEXT=TYPE_TEXT ~TEXT -SRVC_TYPE -SRVC_NAME")
                                        .onWrite((output, row) -> describe(output, row, "SCO2", row.get("IBS_ID"))),
                                AUTHORIZATIONS.view(),
                                CloudXml.rows("OUTBOUND", "SCO1", "APS_COM_W_CSCNOB")
                                        // The XML sets IS_VIRTUAL for every service, and the table for none.
                                        .columns("-IS_VIRTUAL ~OBS_TYPE=SERVICE_TYPE ~OBS_TYPE_TEXT=TYPE_TEXT ~TEXT")
                                        .onRead((name, row) -> row.set(PING, row.is(PING, "true") || row.is(PING, "X")))
                                        .onWrite(Sco1Xml::writeOutbound),
                                CloudXml.rows("PROPERTY", "SCO1", "APS_COM_W_CSCNP"))
                        .columns("-PUBLISH_STATUS -PLUGIN_CONFIG"))
                .afterReading(AUTHORIZATIONS::ungroupValues)
                .beforeWriting(AUTHORIZATIONS::groupValues);
    }

    private static void writeOutbound(Output output, Row row) {
        describe(output, row, "SCO3", row.get("OBS_ID"));
        row.set(PING, row.has(PING) ? "true" : "");
    }

    private static void describe(Output output, Row row, String type, String name) {
        Struct service = output.writing().find(type, name).orElse(Struct.EMPTY);
        row.set("SERVICE_TYPE", service.text("serviceType"))
                .set("TYPE_TEXT", CloudXml.serviceTypeText(service.text("serviceType")))
                .set("TEXT", service.text("header.description"));
    }
}
