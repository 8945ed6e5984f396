package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.Locale;

/** ADT's link from a service binding to its service definition. */
public final class SrvbXml implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        section.onWrite((_, row) -> row.set(
                "URI",
                "/sap/bc/adt/ddic/srvd/sources/"
                        + row.get("SRVDNAME").toLowerCase(Locale.ROOT).replace("/", "%2f")));
    }
}
