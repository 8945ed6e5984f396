package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.function.Supplier;

/** The XML of a business catalog's app. */
public final class Sia7Xml implements Supplier<XmlType> {
    static final String TABLE = "APS_IAM_W_BUCAPP";

    @Override
    public XmlType get() {
        return CloudXml.of(View.structure("SIA7", TABLE)
                .with(
                        View.group("METADATA").columns("~NAME=BU_CATALOG_APP_ID" + CloudXml.VERSION),
                        View.group("CONTENT")
                                .columns(PlainXml.elementsOf(
                                        PlainXml.tableOf(ObjectTypes.of("SIA7").orElseThrow(), TABLE)))));
    }
}
