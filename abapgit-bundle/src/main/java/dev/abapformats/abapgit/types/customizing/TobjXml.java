package dev.abapformats.abapgit.types.customizing;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;

/** The description that a maintenance object takes from its table, view or view cluster. */
public final class TobjXml implements XmlStep {
    private static final String BASE_TEXT = "BASE_TEXT";

    @Override
    public void addTo(XmlType type, View section) {
        type.withoutGettext().afterReading(TobjXml::takeBaseText).beforeWriting(TobjXml::placeBaseText);
    }

    /** For a table, view or view cluster, the system answers with their description. It stores none of its own. */
    private static void takeBaseText(Input input) {
        if (input.key().name().matches(".*[SVC]")) {
            Row text = input.tables().first("OBJT");
            input.tables().first("OBJH").set(BASE_TEXT, text.get("DDTEXT"));
            text.set("DDTEXT", "");
        }
    }

    private static void placeBaseText(Output output) {
        Tables tables = output.writing().tables();
        if (output.rows("OBJT").stream().noneMatch(output::isMain)) {
            Row head = tables.first("OBJH");
            tables.add("OBJT")
                    .fillFrom(head)
                    .language("LANGUAGE", output.mainLanguage())
                    .set("DDTEXT", head.get(BASE_TEXT));
        }
    }
}
