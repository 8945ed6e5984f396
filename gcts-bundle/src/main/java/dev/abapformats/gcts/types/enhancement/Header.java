package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The header of an enhancement, which the mappings know as the row of {@code ENH}. It names its description by an id: that
 * of an OTR text, or on newer systems that of a row in the object's own table of texts.
 *
 * @param table the header's table
 * @param owner the column with the object's name
 * @param texts the table of texts; empty if the type has none
 */
public record Header(String table, String owner, String texts) implements Storage {
    static final String ROW = "ENH";

    private static final String ID = "SHORTTEXT_ID";
    private static final String OWN_ID = "ETR-";
    private static final int OWN_ID_LENGTH = 20;
    private static final int CONCEPT_LENGTH = 32;
    private static final int TEXT_LENGTH = 255;

    /** For a type without a table of texts. */
    public Header(String table, String owner) {
        this(table, owner, "");
    }

    @Override
    public void read(Input input) {
        Tables tables = input.tables();
        Row stored = tables.first(table);
        Row header = tables.first(ROW);
        if (tables.rows(ROW).isEmpty()) {
            tables.add(ROW, header);
        }
        header.fillFrom(stored).fill(ID, stored.get("SHORTTEXTID")).fill("DOCU_ID", stored.get("DOCUID"));
        tables.rows(texts).stream()
                .filter(row -> row.is("ID", header.get(ID))
                        && row.is("LANGUAGE", tables.first("TADIR").get("MASTERLANG")))
                .forEach(row -> header.set("SHORTTEXT", row.get("TEXT")));
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        Row header = tables.first(ROW);
        Map<String, String> own = ownTexts(tables);
        String description = header.get("SHORTTEXT");
        if (!description.isEmpty()
                && !own.containsKey(header.get(ID))
                && tables.rows("SOTR_TEXT").stream().noneMatch(row -> row.is("CONCEPT", header.get(ID)))) {
            String digest = Sha256.hex(output.key().toString()).toUpperCase(Locale.ROOT);
            if (!texts.isEmpty() && (!own.isEmpty() || header.has("ABAP_LANGUAGE_VERSION"))) {
                header.set(ID, (OWN_ID + digest).substring(0, OWN_ID_LENGTH));
                own.put(header.get(ID), description);
            } else {
                header.fill(ID, digest.substring(0, CONCEPT_LENGTH));
                addText(output, header.get(ID));
            }
        }
        own.forEach((id, text) -> tables.add(texts)
                .set(owner, output.name())
                .set("LANGUAGE", output.writing().language())
                .set("ID", id)
                .set("TEXT", text));
        tables.add(table)
                .fillFrom(header)
                .set(owner, output.name())
                .set("SHORTTEXTID", header.get(ID))
                .set("DOCUID", header.get("DOCU_ID"));
    }

    /** The texts whose ids are of the object's own table. */
    private Map<String, String> ownTexts(Tables tables) {
        Map<String, String> own = new TreeMap<>();
        for (String name : texts.isEmpty() ? List.<String>of() : tables.names()) {
            for (Row row : tables.rows(name)) {
                row.toStruct().members().forEach((column, text) -> {
                    if (row.get(column + "_ID").startsWith(OWN_ID)) {
                        own.put(row.get(column + "_ID"), text.toString());
                    }
                });
            }
        }
        return own;
    }

    /** The mapping knows which rows an OTR text needs. */
    private static void addText(Output output, String concept) {
        AbapObject object = output.writing().object();
        Struct id = Struct.EMPTY
                .with("concept", concept)
                .with("language", object.originalLanguage())
                .with("maxLength", Decimal.of(TEXT_LENGTH));
        Struct alone = Struct.EMPTY
                .with("header", object.properties().struct("header"))
                .with("descriptionId", concept)
                .with("textIds", ValueList.of(List.of(id)));
        Tables rows = SapTables.mappingOf(object.key().type())
                .orElseThrow()
                .write(object.withProperties(alone), output.writing().context())
                .tables();
        output.tables().retain("SOTR_USE", use -> !use.is("CONCEPT", concept));
        List.of("SOTR_USE", "SOTR_HEAD", "SOTR_TEXT")
                .forEach(name -> rows.rows(name).forEach(row -> output.tables().add(name, row)));
    }
}
