package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Declares how one table's rows map to properties. The vocabulary says how each cell is converted.
 *
 * <pre>{@code
 * Table.of("T100", "ARBGB").each("messages[MSGNR]").language("SPRSL").columns("TEXT text")
 * }</pre>
 *
 * <p>Declare a table once, then leave it alone: it may be used by several threads from then on.
 */
public final class Table implements Binding {
    private final String name;
    private final String ownerColumn;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private RowScope scope = RowScope.ROOT;
    private boolean createsItems;
    private boolean isSparse;
    private String languageColumn = "";
    private String positionColumn = "";
    private @Nullable BiPredicate<Reading, Row> filter;
    private @Nullable RowReader reader;
    private @Nullable RowWriter writer;

    /** Reads what plain columns cannot. */
    @FunctionalInterface
    public interface RowReader {
        /** Sets properties of the row's item, after the plain columns. */
        void read(Reading reading, Row row, Draft item);
    }

    /** Writes what plain columns cannot. */
    @FunctionalInterface
    public interface RowWriter {
        /** Sets cells of the item's row, after the plain columns. */
        void write(Writing writing, Struct item, Row row);
    }

    private Table(String name, String ownerColumn) {
        this.name = name;
        this.ownerColumn = ownerColumn;
    }

    /** A table with one row for the object, whose name is in a column; that is empty if no column has it. */
    public static Table of(String name, String ownerColumn) {
        return new Table(name, ownerColumn);
    }

    /**
     * Makes each row an item of a list, such as {@code indexes[INDEXNAME].fields[FIELDNAME]}. Each list is followed by
     * the columns that hold its keys; with none, each row is a new item.
     */
    public Table each(String path) {
        createsItems = true;
        return about(path);
    }

    /** Makes each row describe a structure, or an item that an earlier binding has read. Other rows stay unread. */
    public Table about(String path) {
        scope = new RowScope(path);
        return this;
    }

    /** Maps columns to properties. Each entry, on a line or between commas, is a column, a blank and a path. */
    public Table columns(String entries) {
        for (String entry : entries.replace('\n', ',').split(",")) {
            String words = entry.strip();
            if (!words.isEmpty()) {
                columns.put(words.substring(0, words.indexOf(' ')), words.substring(words.lastIndexOf(' ') + 1));
            }
        }
        return this;
    }

    /** Makes this a table of texts, with a row for each language. */
    public Table language(String column) {
        languageColumn = column;
        return this;
    }

    /** Writes no row whose mapped cells are all empty. That is always so for translations. */
    public Table sparse() {
        isSparse = true;
        return this;
    }

    /** Names the column that counts a list's items from 1. */
    public Table position(String column) {
        positionColumn = column;
        return this;
    }

    /** Reads only rows with this cell, and gives it to each row written. */
    public Table where(String column, String value) {
        conditions.put(column, value);
        return this;
    }

    /** Reads only rows that pass a test. */
    public Table when(BiPredicate<Reading, Row> test) {
        filter = test;
        return this;
    }

    /** Adds to the reading of each row. */
    public Table onRead(RowReader step) {
        reader = step;
        return this;
    }

    /** Adds to the writing of each row. */
    public Table onWrite(RowWriter step) {
        writer = step;
        return this;
    }

    @Override
    public void read(Reading reading) {
        List<Row> rows = new ArrayList<>(reading.tables().rows(name));
        if (rows.isEmpty()) {
            return;
        }
        if (!positionColumn.isEmpty()) {
            rows.sort(Comparator.comparingInt(row -> row.number(positionColumn)));
        }
        Property type = Vocabulary.of(reading.bare().key().type()).orElseThrow();
        Property property = scope.propertyIn(type);
        for (Row row : rows) {
            Draft item = accepts(reading, row) ? locate(reading, type, row) : null;
            if (item == null) {
                continue;
            }
            for (Map.Entry<String, String> column : columns.entrySet()) {
                Value value = Cells.decode(RowScope.member(property, column.getValue()), row.get(column.getKey()));
                if (value != null) {
                    item.set(column.getValue(), value);
                }
            }
            if (reader != null) {
                reader.read(reading, row, item);
            }
        }
    }

    @Override
    public void write(Writing writing) {
        Property type = Vocabulary.of(writing.object().key().type()).orElseThrow();
        Property property = scope.propertyIn(type);
        for (Map.Entry<String, Struct> texts : writing.texts().entrySet()) {
            boolean isOriginal = texts.getKey().equals(writing.language());
            if (!isOriginal && languageColumn.isEmpty()) {
                return;
            }
            for (RowScope.Place place : scope.places(texts.getValue(), type)) {
                if (fill(place, property) || (isOriginal && !isSparse)) {
                    add(writing, place, texts.getKey());
                }
            }
        }
    }

    private boolean accepts(Reading reading, Row row) {
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            if (!row.is(condition.getKey(), condition.getValue())) {
                return false;
            }
        }
        return filter == null || filter.test(reading, row);
    }

    private @Nullable Draft locate(Reading reading, Property type, Row row) {
        Draft item = scope.locate(reading.properties(), type, row, createsItems ? 1 : 0);
        String language = row.get(languageColumn);
        return item == null || reading.isOriginal(language)
                ? item
                : scope.locate(reading.texts(language), type, row, Integer.MAX_VALUE);
    }

    private boolean fill(RowScope.Place place, Property property) {
        boolean filled = false;
        for (Map.Entry<String, String> column : columns.entrySet()) {
            Value value = place.value().get(column.getValue()).orElse(null);
            place.row().set(column.getKey(), Cells.encode(RowScope.member(property, column.getValue()), value));
            filled |= value != null;
        }
        return filled;
    }

    private void add(Writing writing, RowScope.Place place, String language) {
        Row row = writing.tables().add(name, place.row());
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            row.set(condition.getKey(), condition.getValue());
        }
        if (!ownerColumn.isEmpty()) {
            row.set(ownerColumn, writing.name());
        }
        if (!languageColumn.isEmpty()) {
            row.language(languageColumn, language);
        }
        if (!positionColumn.isEmpty()) {
            row.set(positionColumn, place.position());
        }
        if (writer != null) {
            writer.write(writing, place.value(), row);
        }
    }
}
