package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a business role template's catalog. */
public final class Sia9Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of("SIA9", "~NAME=BRT_BU_CATALOG_ID TYPE='SIA9' ~DESCRIPTION=BU_CATALOG_ID" + CloudXml.VERSION);
    }
}
