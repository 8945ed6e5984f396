package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.util.Map;
import java.util.TreeMap;

/** A table row under construction: cells by column name. An empty cell is the same as none. */
public final class Row {
    private final RowCells cells = new RowCells();
    private String language = "";

    /** Starts empty. */
    public Row() {}

    /** A row with the members of a structure as its cells. */
    public static Row of(Struct cells) {
        Row row = new Row();
        cells.members().forEach((column, cell) -> row.set(column, cell.toString()));
        return row;
    }

    /** The filled cells as texts, sorted by column. */
    public Struct toStruct() {
        Map<String, Value> members = new TreeMap<>();
        cells.forEach((column, cell) -> members.put(column, new Text(cell)));
        return Struct.of(members);
    }

    /** A cell, or empty. */
    public String get(String column) {
        return cells.get(column);
    }

    /** A cell as a whole number; 0 if it is empty or no number. */
    public int number(String column) {
        String cell = cells.get(column);
        try {
            return cell.isEmpty() ? 0 : Integer.parseInt(cell.strip());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** Whether a cell is filled. */
    public boolean has(String column) {
        return !cells.get(column).isEmpty();
    }

    /** Whether a cell has this value. */
    public boolean is(String column, String value) {
        return get(column).equals(value);
    }

    /** Sets or clears a cell. */
    public Row set(String column, String value) {
        cells.set(column, value);
        return this;
    }

    /** Sets a cell to a number; zero clears it. */
    public Row set(String column, int value) {
        return set(column, value == 0 ? "" : Integer.toString(value));
    }

    /** Sets a cell to {@code X}, or clears it. */
    public Row set(String column, boolean value) {
        return set(column, value ? "X" : "");
    }

    /** Sets a cell unless it is filled already. */
    public Row fill(String column, String value) {
        return has(column) ? this : set(column, value);
    }

    /** Fills this row's empty cells from another row. */
    public Row fillFrom(Row other) {
        cells.fillFrom(other.cells);
        language = language.isEmpty() ? other.language : language;
        return this;
    }

    /** The SAP key of the language that a mapping wrote this row in; empty if the row holds no texts. */
    public String language() {
        return language;
    }

    /** Sets the row's language, and the column that holds it. */
    public Row language(String column, String key) {
        language = key;
        return set(column, key);
    }

    @Override
    public String toString() {
        return toStruct().toString();
    }
}
