package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.common.OnlineTexts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The header of an enhancement, which is the row of {@code ENH}, and its OTR texts. A cell such as SHORTTEXT repeats the
 * text that SHORTTEXT_ID names. The model holds that text once, so that no edit leaves two versions.
 */
public final class Descriptions implements Binding {
    static final String HEADER = "ENH";

    private static final String ID = "SHORTTEXT_ID";
    private static final String CONCEPT = "CONCEPT";

    private static final Table IDS =
            Table.of("TEXT_IDS", "").each("textIds[CONCEPT]").columns("LANGU language, LENGTH maxLength");

    private final List<Binding> bindings;

    /** Maps further columns of the header too, each as {@code COLUMN>path}. */
    public Descriptions(String... columns) {
        Table own = Table.of(HEADER, "")
                .columns("SHORTTEXT header.description, SHORTTEXT_ID descriptionId, DOCU_ID documentationId");
        List.of(columns).forEach(column -> own.columns(column.replace('>', ' ')));
        bindings = List.of(own, IDS, new OnlineTexts());
    }

    @Override
    public void read(Reading reading) {
        Tables tables = reading.tables();
        findOwnText(tables);
        if (tables.first(HEADER).is("ABAP_LANGUAGE_VERSION", "X")) {
            tables.first(HEADER).set("ABAP_LANGUAGE_VERSION", "");
        }
        repeated(tables).forEach((concept, text) -> lift(tables, concept, text));
        bindings.forEach(binding -> binding.read(reading));
    }

    @Override
    public void write(Writing writing) {
        bindings.forEach(binding -> binding.write(writing));
        Map<String, String> texts = repeated(writing.tables());
        for (Row id : writing.tables().remove("TEXT_IDS")) {
            String text = texts.get(id.get(CONCEPT));
            if (text != null) {
                OnlineTexts.add(writing, id.get(CONCEPT), id.get("LANGU"), id.number("LENGTH"), text);
            }
        }
    }

    /**
     * abapGit has only the description and gCTS only its id. After a pull with abapGit that id names no text of the
     * repository, and the description is the one text that nothing else refers to.
     */
    private static void findOwnText(Tables tables) {
        Row header = tables.first(HEADER);
        Set<String> taken = repeated(tables).keySet();
        String own = header.get(ID);
        if (taken.contains(own)) {
            return;
        }
        List<Row> free = tables.rows("SOTR_TEXT").stream()
                .filter(row -> !taken.contains(row.get(CONCEPT)) && isOriginal(tables, row))
                .toList();
        free.stream()
                .filter(row -> row.is(CONCEPT, own) || row.is("TEXT", header.get("SHORTTEXT")))
                .findFirst()
                .or(() -> own.isEmpty() ? Optional.empty() : free.stream().findFirst())
                .ifPresent(row -> header.set(ID, row.get(CONCEPT)).set("SHORTTEXT", row.get("TEXT")));
    }

    /** The texts that cells repeat, by id. */
    private static Map<String, String> repeated(Tables tables) {
        Map<String, String> texts = new TreeMap<>();
        for (String table : tables.names()) {
            for (Row row : tables.rows(table)) {
                for (String column : row.toStruct().members().keySet()) {
                    if (row.has(column + "_ID")) {
                        texts.putIfAbsent(row.get(column + "_ID"), row.get(column));
                    }
                }
            }
        }
        return texts;
    }

    /** Takes out the row that a cell repeats, and with the last row of a text its other rows. */
    private static void lift(Tables tables, String concept, String text) {
        List<Row> rows = OnlineTexts.rowsOf(tables, "SOTR_TEXT", concept);
        for (Row row : rows) {
            if (row.is("TEXT", text) && isOriginal(tables, row)) {
                tables.add("TEXT_IDS", row);
                tables.retain("SOTR_TEXT", other -> !row.equals(other));
                if (rows.size() == 1
                        && OnlineTexts.rowsOf(tables, "SOTR_HEAD", concept).stream()
                                .noneMatch(head -> head.has("ALIAS_NAME"))) {
                    tables.retain("SOTR_HEAD", head -> !head.is(CONCEPT, concept));
                    tables.retain("SOTR_USE", use -> !use.is(CONCEPT, concept));
                }
                return;
            }
        }
    }

    private static boolean isOriginal(Tables tables, Row text) {
        return !text.has("OBJECT")
                && OnlineTexts.rowsOf(tables, "SOTR_HEAD", text.get(CONCEPT)).stream()
                        .anyMatch(head -> head.is("CREA_LAN", text.get("LANGU")));
    }
}
