package dev.abapformats.abapgit.types.enhancement;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;

/** Each cell of an enhancement's header is a section of its own. */
public final class HeaderCells implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        type.afterReading(input -> {
            Row header = new Row();
            input.tables().remove("ENH").forEach(header::fillFrom);
            input.tables().add("ENH", header);
        });
    }
}
