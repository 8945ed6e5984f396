package dev.abapformats.abapgit.types.customizing;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.function.Supplier;

/** The XML of a maintenance object. */
public final class TobjXml implements Supplier<XmlType> {
    private static final String BASE_TEXT = "BASE_TEXT";

    private final ObjectType type = ObjectTypes.of("TOBJ").orElseThrow();

    @Override
    public XmlType get() {
        return XmlType.of(
                        structure("OBJH"),
                        structure("OBJT"),
                        rows("OBJS"),
                        rows("OBJSL"),
                        rows("OBJM"),
                        View.group("TOBJ")
                                .with(structure("TDDAT"), structure("TVDIR").columns("-DEVCLASS"), rows("TVIMF")))
                .language("OBJT", "LANGUAGE")
                .withoutGettext()
                .afterReading(TobjXml::takeBaseText)
                .beforeWriting(TobjXml::placeBaseText);
    }

    private View structure(String table) {
        return View.structure(table, table).columns(PlainXml.elementsOf(PlainXml.tableOf(type, table)));
    }

    private View rows(String table) {
        return PlainXml.rows(table, table, PlainXml.tableOf(type, table));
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
