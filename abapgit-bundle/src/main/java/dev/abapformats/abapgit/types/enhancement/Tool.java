package dev.abapformats.abapgit.types.enhancement;

import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;

/** Limits a type to the objects of one tool. Those of others, such as hooks, have no mapping. */
public record Tool(String name) implements XmlStep {
    @Override
    public void addTo(XmlType type, View section) {
        type.onlyWith("<TOOL>" + name + "</TOOL>")
                .beforeWriting(output -> output.rows("ENH").forEach(header -> header.set("TOOL", name)));
    }
}
