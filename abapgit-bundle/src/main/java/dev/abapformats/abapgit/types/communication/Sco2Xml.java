package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of an inbound service. */
public final class Sco2Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of("SCO2", "~NAME=IBS_ID DESCRIPTION=TEXT" + CloudXml.VERSION);
    }
}
