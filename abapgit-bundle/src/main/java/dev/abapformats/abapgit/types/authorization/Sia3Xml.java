package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of an authorization object's extension. It repeats the object's description, and the restriction types that name it. */
public final class Sia3Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA3", "APS_IAM_W_AU")
                .columns("~NAME=AUTH_OBJECT_ID ~DESCRIPTION" + CloudXml.VERSION)
                .columns("*AUTH_OBJECT_ID AUTH_OBJECT ABAP_LANGUAGE_VERSION")
                .with(View.rows("ACTIVITY_MAPPING", "item", "APS_IAM_W_AUACTM")
                        .columns("*ACTIVITY ACCESS_CATEGORY -ACTIVITY_TEXT"))
                .columns("-RESTRICTION_TYPE")
                .onWrite((output, row) ->
                        row.set("DESCRIPTION", CloudXml.descriptionOf(output, "SUSO", row.get("AUTH_OBJECT")))));
    }
}
