package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of a restriction type. */
public final class Sia2Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA2", "APS_IAM_W_RT")
                .join("APS_IAM_W_RT_T")
                .columns("~NAME=ID DESCRIPTION=TEXT" + CloudXml.VERSION
                        + "*ID AGGREGATION_CATEGORY ABAP_LANGUAGE_VERSION")
                .with(
                        View.rows("FIELDS", "item", "APS_IAM_W_RTFLD")
                                .columns("*FIELD_NAME ~TEXT")
                                .onWrite((output, row) ->
                                        row.set("TEXT", CloudXml.descriptionOf(output, "SIA5", row.get("FIELD_NAME")))),
                        View.rows("AUTH_OBJECTS", "item", "APS_IAM_W_RT_AO")
                                .columns("*AUTH_OBJECT_ID=AUTH_OBJECT AUTH_OBJECT ~TEXT")
                                .onWrite((output, row) -> row.set(
                                        "TEXT", CloudXml.descriptionOf(output, "SUSO", row.get("AUTH_OBJECT")))))
                .columns("-OBJECT_VISIBILITY -PUBLISH_STATUS"));
    }
}
