package dev.abapformats.abapgit.types.enhancement;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Row;

/** The sections that enhancements share, and those for OTR texts, which classes have too. */
public final class EnhancementSections {
    private static final String HEADER = "ENH";

    private EnhancementSections() {}

    /** The section SOTR. */
    public static View texts() {
        return View.rows("SOTR", "item", "SOTR_HEAD")
                .sorted("CONCEPT")
                .with(
                        View.group("HEADER").columns("*CONCEPT CREA_LAN ~TRALA_TYPE ALIAS_NAME -LST_IMPORT ~OBJID_VEC"),
                        View.rows("ENTRIES", "SOTR_TEXT", "SOTR_TEXT")
                                .linked("CONCEPT")
                                .filter(row -> !row.has("OBJECT"))
                                .sorted("LANGU")
                                .columns(
                                        "CONCEPT *LANGU *OBJECT ~LFD_NUM:4 ~FLAG_CNTXT -LAST_REL -LAST_IREL ~STATUS LENGTH:3 TEXT"));
    }

    /** The section SOTR_USE. */
    public static View uses() {
        return View.rows("SOTR_USE", "SOTR_USE", "SOTR_USE")
                .sorted("CONCEPT")
                .columns("~PGMID ~OBJECT ~OBJ_NAME *CONCEPT ~LFD_NUM:4");
    }

    /** A section for the header's cell of the same name. */
    static View cell(String name) {
        return cell(name, name);
    }

    static View cell(String name, String column) {
        return View.structure(name, HEADER).scalar(column);
    }

    /** A section that lists names. */
    static View names(String name, String rowName, String table, String column) {
        return View.rows(name, rowName, table).scalar(column);
    }

    /** A type with these sections, which are all that it has for texts. */
    static XmlType of(View... sections) {
        return XmlType.of(sections).afterReading(input -> {
            Row header = new Row();
            input.tables().remove(HEADER).forEach(header::fillFrom);
            input.tables().add(HEADER, header);
        });
    }

    /** The same for the objects of one tool. Those of others, such as hooks, have no mapping. */
    static XmlType ofTool(String tool, View... sections) {
        return of(sections)
                .onlyWith("<TOOL>" + tool + "</TOOL>")
                .beforeWriting(output -> output.rows(HEADER).forEach(header -> header.set("TOOL", tool)));
    }
}
