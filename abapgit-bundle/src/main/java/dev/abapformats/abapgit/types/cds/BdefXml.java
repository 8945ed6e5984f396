package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.Locale;

/** A behavior definition's links, as ADT writes them. */
public final class BdefXml implements XmlStep {
    private static final String RELATION = "http://www.sap.com/adt/relations/";
    private static final String BEHAVIORS = "/sap/bc/adt/bo/behaviordefinitions/";
    private static final String SOURCE = "/source/main";
    private static final String BASE = "base_bdef";

    @Override
    public void addTo(XmlType type, View section) {
        section.onWrite(BdefXml::addLinks);
        type.afterReading(BdefXml::readExtendedBehavior);
    }

    private static void addLinks(Output output, Row row) {
        String source = row.get("SOURCE_URI");
        link(output, source + "/versions", "versions", "", "Historic versions");
        link(output, source, "source", "text/plain", "Source Content");
        link(output, source, "source", "text/html", "Source Content (HTML)");
        for (Row extended : output.rows("ENHBDEX")) {
            link(
                    output,
                    BEHAVIORS
                            + extended.get("PARENTNAME")
                                    .toLowerCase(Locale.ROOT)
                                    .replace("/", "%2f")
                            + SOURCE,
                    "navigation",
                    "",
                    BASE);
        }
    }

    /** An extension names the behavior that it extends only in a link. */
    private static void readExtendedBehavior(Input input) {
        Tables tables = input.tables();
        for (Row link : tables.rows("LINKS")) {
            String target = link.get("HREF");
            if (link.is("TITLE", BASE) && target.startsWith(BEHAVIORS)) {
                String name = target.substring(BEHAVIORS.length()).replace(SOURCE, "");
                tables.add("ENHBDEX")
                        .set("PARENTNAME", name.toUpperCase(Locale.ROOT).replace("%2F", "/"));
            }
        }
    }

    private static void link(Output output, String target, String relation, String type, String title) {
        output.writing()
                .tables()
                .add("LINKS")
                .set("HREF", target)
                .set("REL", RELATION + relation)
                .set("TYPE", type)
                .set("TITLE", title);
    }
}
