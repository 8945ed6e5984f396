package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.function.Supplier;

/** The XML of an IAM app. */
public final class Sia6Xml implements Supplier<XmlType> {
    private static final String APP = "APS_IAM_W_APP";
    private static final Authorizations AUTHORIZATIONS = new Authorizations("APS_IAM_W_APPAU", ",");

    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA6", APP)
                        .join("APS_IAM_W_APPT")
                        .with(View.group("MAIN_OBJECT")
                                .columns(
                                        "~NAME=APP_ID TYPE='SIA6' DESCRIPTION=TEXT -RESPONSIBLE ~MASTER_LANGUAGE=ISO -MASTER_SYSTEM")
                                .with(View.group("PACKAGE_REF").columns("~PACKAGE_NAME"))
                                .columns(CloudXml.VERSION))
                        .columns("*APP_ID APP_TYPE ABAP_LANGUAGE_VERSION SECONDARY_ID=EXT_OBJECT_ID UI_APP_ID")
                        .with(services(), AUTHORIZATIONS.view())
                        .columns("-PUBLISH_STATUS")
                        .onWrite((output, row) -> row.set("ISO", CloudXml.languageCode(output))
                                .set("PACKAGE_NAME", output.writing().object().packageName())))
                .language(APP, "ISO")
                .afterReading(AUTHORIZATIONS::ungroupValues)
                .beforeWriting(AUTHORIZATIONS::groupValues);
    }

    private static View services() {
        return View.rows("SERVICE", "item", "APS_IAM_W_APPSRV")
                .columns("~REL_NAME ~REL_TYPE ~APP_ID *SRVC_NAME *SRVC_TYPE UIAD_SRC ~TEXT ~TYPE_TEXT")
                .onWrite(Sia6Xml::describeService);
    }

    /** The service's id is a hash. Its default values know the name, and its binding the text. */
    private static void describeService(Output output, Row row) {
        Writing writing = output.writing();
        Struct service = writing.find("SUSH", "%-30s%s".formatted(row.get("SRVC_NAME"), row.get("SRVC_TYPE")))
                .orElse(Struct.EMPTY)
                .struct("application");
        row.set("REL_NAME", service.text("name")).set("REL_TYPE", service.text("type"));
        row.set(
                        "TEXT",
                        CloudXml.descriptionOf(
                                output, "SRVB", row.get("REL_NAME").split(" ", 2)[0]))
                .set("TYPE_TEXT", CloudXml.serviceTypeText(row.get("REL_TYPE")));
    }
}
