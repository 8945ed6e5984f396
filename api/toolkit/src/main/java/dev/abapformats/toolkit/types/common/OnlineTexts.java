package dev.abapformats.toolkit.types.common;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.Map;

/** The short texts of the online text repository (OTR) that an object uses: SOTR_USE, SOTR_HEAD and SOTR_TEXT. */
public final class OnlineTexts implements Binding {
    private static final String CONCEPT = "CONCEPT";

    /** OBJID_VEC has a bit for each type of user. This is its base64 without the zeros at its end. */
    private static final Map<String, String> USERS =
            Map.of("CLAS", "CA==", "ENHO", "AAI=", "ENHS", "AAE=", "ENHC", "AACA", "ENSC", "AABA");

    private static final List<Binding> TABLES = List.of(
            Table.of("SOTR_USE", "").each("onlineTexts[CONCEPT]").when((reading, row) -> row.has(CONCEPT)),
            Table.of("SOTR_HEAD", "")
                    .about("onlineTexts[CONCEPT]")
                    .sparse()
                    .columns("CREA_LAN language, ALIAS_NAME alias"),
            Table.of("SOTR_TEXT", "")
                    .each("onlineTexts[CONCEPT].texts[LANGU]")
                    .when((reading, row) -> !row.has("OBJECT"))
                    .columns("LANGU language, TEXT text, LENGTH maxLength, STATUS status"));

    /** Early versions of abapGit wrote no SOTR_USE. */
    @Override
    public void read(Reading reading) {
        Tables tables = reading.tables();
        for (Row head : tables.rows("SOTR_HEAD")) {
            if (rowsOf(tables, "SOTR_USE", head.get(CONCEPT)).isEmpty()) {
                tables.add("SOTR_USE").set(CONCEPT, head.get(CONCEPT));
            }
        }
        TABLES.forEach(table -> table.read(reading));
    }

    @Override
    public void write(Writing writing) {
        TABLES.forEach(table -> table.write(writing));
        complete(writing);
    }

    /** The rows of one text. */
    public static List<Row> rowsOf(Tables tables, String table, String concept) {
        return tables.rows(table).stream()
                .filter(row -> row.is(CONCEPT, concept))
                .toList();
    }

    /** Adds a text in one language, with the other rows that it needs. */
    public static void add(Writing writing, String concept, String language, int maxLength, String text) {
        Tables tables = writing.tables();
        if (rowsOf(tables, "SOTR_USE", concept).isEmpty()) {
            tables.add("SOTR_USE").set(CONCEPT, concept);
        }
        if (rowsOf(tables, "SOTR_HEAD", concept).isEmpty()) {
            tables.add("SOTR_HEAD").set(CONCEPT, concept).set("CREA_LAN", language);
        }
        tables.add("SOTR_TEXT")
                .set(CONCEPT, concept)
                .set("LANGU", language)
                .set("LENGTH", Math.max(maxLength, text.length()))
                .set("TEXT", text);
        complete(writing);
    }

    private static void complete(Writing writing) {
        String type = writing.object().key().type();
        boolean isClass = type.equals("CLAS");
        Tables tables = writing.tables();
        tables.rows("SOTR_USE")
                .forEach(row -> row.set("PGMID", isClass ? "LIMU" : "R3TR")
                        .set("OBJECT", isClass ? "CPUB" : type)
                        .set("OBJ_NAME", writing.name())
                        .set("LFD_NUM", 1));
        tables.rows("SOTR_HEAD")
                .forEach(row -> row.set("TRALA_TYPE", 1).set("OBJID_VEC", USERS.getOrDefault(type, "")));
        tables.rows("SOTR_TEXT")
                .forEach(row -> row.set("LFD_NUM", 1).set("FLAG_CNTXT", true).fill("STATUS", "R"));
    }
}
