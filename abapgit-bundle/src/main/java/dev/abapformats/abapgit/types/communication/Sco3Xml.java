package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.CloudXml;
import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of an outbound service. */
public final class Sco3Xml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return CloudXml.of("SCO3", "~NAME=OBS_ID TYPE='SCO3' DESCRIPTION=TEXT" + CloudXml.VERSION);
    }
}
