package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The symbols, selection texts and headings of an object's main program. Titles belong to {@link Titles}. */
public final class TextPool implements Binding {
    static final String TABLE = "TEXTPOOLT";
    private static final String LIST_HEADER = "listHeader";
    private static final String COLUMN_HEADER = "columnHeader_";
    /** A selection text starts with eight characters of flags. */
    private static final int PREFIX = 8;

    @Override
    public void read(Reading reading) {
        String program = SapTables.mainProgram(reading.bare().key());
        boolean symbolsOnly = reading.bare().key().type().equals("CLAS");
        Map<String, Integer> lengths = new HashMap<>();
        List<Row> rows = new ArrayList<>(reading.tables().rows(TABLE));
        rows.sort(Comparator.comparing(row -> !reading.isOriginal(row.get("LANG"))));
        for (Row row : rows) {
            if (!row.is("PROGRAM", program) || (symbolsOnly && !row.is("ID", "I"))) {
                continue;
            }
            switch (row.get("ID")) {
                case "I" -> readSymbol(reading, row, lengths);
                case "S" -> readSelection(reading, row);
                case "T" -> readHeading(reading, row, LIST_HEADER);
                case "H" -> readHeading(reading, row, COLUMN_HEADER + row.number("KEY"));
                default -> {}
            }
        }
    }

    /** A translation repeats the length only where it has another. */
    private static void readSymbol(Reading reading, Row row, Map<String, Integer> lengths) {
        Draft symbol = reading.item(row.get("LANG"), "textSymbols", "id", row.get("KEY"))
                .set("text", row.get("ENTRY"));
        if (reading.isOriginal(row.get("LANG")) || lengths.getOrDefault(row.get("KEY"), 0) != row.number("LENGTH")) {
            symbol.set("maxLength", Decimal.of(row.number("LENGTH")));
        }
        if (reading.isOriginal(row.get("LANG"))) {
            lengths.put(row.get("KEY"), row.number("LENGTH"));
        }
    }

    private static void readSelection(Reading reading, Row row) {
        String entry = row.get("ENTRY");
        String text = entry.substring(Math.min(PREFIX, entry.length()));
        boolean fromDictionary = entry.startsWith("D");
        reading.item(row.get("LANG"), "selectionTexts", "name", row.get("KEY"))
                .set("text", fromDictionary && text.equals(".") ? "" : text)
                .set("maxLength", Decimal.of(row.number("LENGTH")))
                .set("dictionaryReference", Flag.of(fromDictionary && reading.isOriginal(row.get("LANG"))));
    }

    private static void readHeading(Reading reading, Row row, String name) {
        reading.item(row.get("LANG"), "headings", "name", name)
                .set("text", row.get("ENTRY"))
                .set("maxLength", Decimal.of(row.number("LENGTH")));
    }

    @Override
    public void write(Writing writing) {
        Map<String, Integer> lengths = new HashMap<>();
        Set<String> fromDictionary = new HashSet<>();
        for (Struct symbol : writing.properties().list("textSymbols")) {
            lengths.put(symbol.text("id"), symbol.number("maxLength"));
        }
        for (Struct selection : writing.properties().list("selectionTexts")) {
            if (selection.flag("dictionaryReference")) {
                fromDictionary.add(selection.text("name"));
            }
        }
        for (Map.Entry<String, Struct> texts : writing.texts().entrySet()) {
            Row pool = new Row()
                    .set("PROGRAM", SapTables.mainProgram(writing.object().key()))
                    .language("LANG", texts.getKey());
            for (Struct symbol : texts.getValue().list("textSymbols")) {
                String id = symbol.text("id");
                add(writing, pool, symbol, "I", id, symbol.text("text"), lengths.getOrDefault(id, 0));
            }
            for (Struct selection : texts.getValue().list("selectionTexts")) {
                String text = selection.text("text");
                String entry = fromDictionary.contains(selection.text("name"))
                        ? "D" + " ".repeat(PREFIX - 1) + (text.isEmpty() ? "." : text)
                        : text.isEmpty() ? "" : " ".repeat(PREFIX) + text;
                boolean isKeyOnly = selection.members().size() == 1 && !isTranslated(writing, selection);
                add(
                        writing,
                        pool,
                        isKeyOnly ? selection.with("text", "") : selection,
                        "S",
                        selection.text("name"),
                        entry,
                        0);
            }
            for (Struct heading : texts.getValue().list("headings")) {
                String name = heading.text("name");
                String key =
                        name.startsWith(COLUMN_HEADER) ? Cells.padded(name.substring(COLUMN_HEADER.length()), 3) : "";
                add(writing, pool, heading, key.isEmpty() ? "T" : "H", key, heading.text("text"), 0);
            }
        }
    }

    private static boolean isTranslated(Writing writing, Struct selection) {
        return writing.object().translations().values().stream()
                .flatMap(texts -> texts.list("selectionTexts").stream())
                .anyMatch(other -> other.text("name").equals(selection.text("name")));
    }

    /** An item with nothing but its key stands for a text that exists only in other languages. */
    private static void add(Writing writing, Row pool, Struct item, String id, String key, String entry, int usual) {
        if (item.members().size() > 1) {
            int length = item.number("maxLength") > 0 ? item.number("maxLength") : usual > 0 ? usual : entry.length();
            writing.tables()
                    .add(TABLE)
                    .fillFrom(pool)
                    .set("ID", id)
                    .set("KEY", key)
                    .set("ENTRY", entry)
                    .set("LENGTH", length);
        }
    }
}
