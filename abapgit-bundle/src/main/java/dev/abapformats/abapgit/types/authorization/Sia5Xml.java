package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a restriction field. */
public final class Sia5Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of("SIA5", "~NAME=FIELD_NAME DESCRIPTION=TEXT" + CloudXml.VERSION + "-OBJECT_VISIBILITY");
    }
}
