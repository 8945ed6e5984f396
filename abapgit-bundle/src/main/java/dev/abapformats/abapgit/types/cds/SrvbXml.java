package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** The files of a service binding. */
public final class SrvbXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.structure("SRVB", "SRVB_HEAD")
                        .join("SRVB_HEAD_T")
                        .join("SRVB_BIND_TYPE")
                        .with(
                                View.group("METADATA")
                                        .columns("""
                                    *NAME=SRVB_NAME TYPE='SRVB/SVB' DESCRIPTION ~LANGUAGE=ISO ~MASTER_LANGUAGE=ISO
                                    ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION
                            """)
                                        .derivedIf((row, element) ->
                                                AdtXml.isOfSystem(element) || element.equals("LINKS")),
                                View.group("CONTENT")
                                        .with(View.group("BIND_TYPE_IMPL").columns("~NAME=BIND_TYPE_IMPL"))
                                        .columns("BIND_TYPE BIND_TYPE_CATEGORY:1 BIND_TYPE_VERSION")
                                        .with(services()))
                        .columns("~CONTRACT RELEASE_SUPPORTED='true' ~PUBLISHED BINDING_CREATED='true'")
                        .onWrite(SrvbXml::writeServiceBinding)
                        // What ADT offers to do with the binding in the system at hand.
                        .derivedIf((row, element) -> element.equals("ALLOWED_ACTION")))
                .language("SRVB_HEAD", "ISO");
    }

    private static View services() {
        return View.rows("SERVICES", "item", "SRVB_SERVICES")
                .distinct("SERVICE_NAME")
                .columns("*SERVICE_NAME")
                .with(View.rows("SERVICE_CONTENT", "item", "SRVB_SERVICES")
                        .linked("SERVICE_NAME")
                        .columns("*SERVICE_VERSION:4 SERVICE_MINOR_VERSION SERVICE_PATCH_VERSION SERVICE_BUILD_VERSION")
                        .columns("~RELEASE_STATE")
                        .with(
                                View.group("SRVD_REF").columns("~URI TYPE='SRVD/SRV' NAME=SRVDNAME"),
                                View.group("BIND_TYPE_DATA")
                                        .with(View.group("CONTENT").columns("ENCODING='base64'")))
                        .onWrite((output, row) -> row.fill("RELEASE_STATE", "NOT_RELEASED")
                                .set(
                                        "URI",
                                        "/sap/bc/adt/ddic/srvd/sources/" + AdtXml.inUri(row.get("SRVDNAME"), "%2f"))));
    }

    private static void writeServiceBinding(Output output, Row row) {
        AdtXml.writeCommon(output, row);
        row.set("PUBLISHED", row.has("PUBLISHED") ? "true" : "")
                .fill("CONTRACT", row.number("BIND_TYPE_CATEGORY") == 0 ? "C1" : "C2");
    }
}
