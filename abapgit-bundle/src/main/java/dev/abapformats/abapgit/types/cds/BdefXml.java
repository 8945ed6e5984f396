package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.Locale;
import java.util.function.Supplier;

/** The files of a behavior definition. */
public final class BdefXml implements Supplier<XmlType> {
    private static final String RELATION = "http://www.sap.com/adt/relations/";
    private static final String BEHAVIORS = "/sap/bc/adt/bo/behaviordefinitions/";
    private static final String BASE = "base_bdef";

    @Override
    public XmlType get() {
        return XmlType.of(View.structure("BDEF", "TRDIR")
                        .join("TRDIRT")
                        .columns(
                                "*NAME=OBJECT TYPE='BDEF/BDO' DESCRIPTION=TEXT DESCRIPTION_TEXT_LIMIT='60' ~LANGUAGE=ISO")
                        .with(View.rows("LINKS", "item", "LINKS").columns("~HREF ~REL *TYPE *TITLE"))
                        .columns("""
                            ~MASTER_LANGUAGE=ISO ABAP_LANGU_VERSION=UCCHECK ~SOURCE_URI SOURCE_TYPE='ABAP_SOURCE'
                            SOURCE_FIXED_POINT_ARITHMETIC='true' SOURCE_UNICODE_CHECKS_ACTIVE='true'
                            """)
                        .onWrite(BdefXml::writeBehavior)
                        .derivedIf((row, element) -> AdtXml.isOfSystem(element)
                                || (element.equals("ABAP_LANGU_VERSION")
                                        && row.text(element).equals("X"))))
                .language("TRDIR", "ISO")
                .source("asbdef")
                .afterReading(BdefXml::readExtendedBehavior);
    }

    private static void writeBehavior(Output output, Row row) {
        AdtXml.writeCommon(output, row);
        // A system refuses a behavior definition without a description.
        row.fill("TEXT", output.writing().name());
        row.set("UCCHECK", row.get("UCCHECK").replace("X", ""));
        String source = row.get("SOURCE_URI");
        link(output, source + "/versions", "versions", "", "Historic versions");
        link(output, source, "source", "text/plain", "Source Content");
        link(output, source, "source", "text/html", "Source Content (HTML)");
        for (Row extended : output.rows("ENHBDEX")) {
            link(
                    output,
                    BEHAVIORS + AdtXml.inUri(extended.get("PARENTNAME"), "%2f") + AdtXml.SOURCE,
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
                String name = target.substring(BEHAVIORS.length()).replace(AdtXml.SOURCE, "");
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
