package dev.abapformats.gcts.files;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A table's definition.
 *
 * @param table its name
 * @param properties the values of a nametab file's properties; none if gCTS writes no nametab for the table
 * @param columns its columns by name, in order
 */
public record Nametab(String table, List<String> properties, Map<String, NametabColumn> columns) {
    private static final List<String> PROPERTIES =
            List.of("CLIENTDEPENDENCY", "DELIVERYCLASS", "TABART", "TABFORM", "REFNAME");
    private static final String XML_TABLE = "NAMETAB";
    /** No column is longer; the bound keeps a forged length from filling the heap with padding. */
    private static final int LONGEST = 1 << 20;

    /** A declared table. Its option {@code nametab} has the properties of its file, between commas. */
    public static Nametab of(TableDefinition table) {
        Map<String, NametabColumn> columns = new LinkedHashMap<>();
        for (ColumnDefinition c : table.columns()) {
            columns.put(
                    c.name(),
                    new NametabColumn(
                            c.name(), c.isKey(), c.type(), c.length(), c.decimals(), c.isDerived(), c.usual()));
        }
        String properties = table.option("nametab");
        return new Nametab(table.name(), properties.isEmpty() ? List.of() : List.of(properties.split(",")), columns);
    }

    /** The definition in a nametab file's value, with what we know of the same columns. */
    static Nametab of(String table, Value file, Map<String, NametabColumn> known) {
        List<Struct> rows = file instanceof ValueList list && !list.structs().isEmpty()
                ? list.structs().get(0).list("nametab")
                : file instanceof Struct tables ? tables.list(XML_TABLE) : List.of();
        Map<String, NametabColumn> columns = new LinkedHashMap<>();
        for (Struct row : rows) {
            Row cells = Row.of(row);
            NametabColumn ours = known.get(cells.get("NAME"));
            columns.put(
                    cells.get("NAME"),
                    new NametabColumn(
                            cells.get("NAME"),
                            cells.has("KEY"),
                            (cells.get("TYPE") + "C").charAt(0),
                            Math.min(cells.number("LENGTH"), LONGEST),
                            Math.min(cells.number("DECIMALS"), 31),
                            ours != null && ours.isDerived(),
                            ours == null ? "" : ours.usual()));
        }
        return new Nametab(table, List.of(), columns);
    }

    /** The names of the key columns. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (NametabColumn column : columns.values()) {
            if (column.isKey()) {
                keys.add(column.name());
            }
        }
        return keys;
    }

    /** A file's row as the mappings want it. */
    public Row read(Struct cells) {
        Row row = new Row();
        cells.members().forEach((name, cell) -> {
            NametabColumn column = columns.get(name);
            row.set(name, column == null ? cell.toString() : column.read(cell));
        });
        return row;
    }

    /** A mapping's row as a file has it: with all columns, except that TRDIR leaves out its empty ones in JSON. */
    public Struct write(Row row, Dialect dialect) {
        boolean isSparse = dialect == Dialect.JSON && table.equals("TRDIR");
        Map<String, Value> cells = new LinkedHashMap<>();
        for (NametabColumn column : columns.values()) {
            if (!isSparse || row.has(column.name())) {
                cells.put(column.name(), column.write(row.get(column.name()), dialect));
            }
        }
        return Struct.of(cells);
    }

    /** A mapping's rows as a file has them, in the order of their keys. */
    public ValueList write(List<Row> rows, Dialect dialect) {
        return ValueList.of(
                rows.stream().map(row -> write(row, dialect)).sorted(keyOrder()).toList());
    }

    /** A row with its cells in this table's order; as it is if it has a column that the table lacks. */
    public Struct ordered(Struct row) {
        if (isInOrder(row) || !columns.keySet().containsAll(row.members().keySet())) {
            return row;
        }
        Map<String, Value> cells = new LinkedHashMap<>();
        for (String name : columns.keySet()) {
            Value cell = row.members().get(name);
            if (cell != null) {
                cells.put(name, cell);
            }
        }
        return Struct.of(cells);
    }

    private boolean isInOrder(Struct row) {
        Iterator<String> own = columns.keySet().iterator();
        for (String name : row.members().keySet()) {
            if (!own.hasNext() || !own.next().equals(name)) {
                return false;
            }
        }
        return true;
    }

    /** Whether all systems order the rows alike. Some compare a raw key by its bytes, and others by its base64. */
    public boolean hasOneOrder() {
        return columns.values().stream().noneMatch(column -> column.isKey() && column.type() == 'X');
    }

    /** The order of the primary key. */
    public Comparator<Struct> keyOrder() {
        List<NametabColumn> keys =
                columns.values().stream().filter(NametabColumn::isKey).toList();
        return (first, second) -> {
            for (NametabColumn key : keys) {
                String a = Objects.toString(first.members().get(key.name()), "");
                String b = Objects.toString(second.members().get(key.name()), "");
                int order = key.compare(a, b);
                if (order != 0) {
                    return order;
                }
            }
            return 0;
        };
    }

    /** The table's nametab file. */
    public Bytes file(Dialect dialect) {
        boolean isXml = dialect == Dialect.XML;
        List<Value> rows = new ArrayList<>();
        for (NametabColumn column : columns.values()) {
            rows.add(Struct.EMPTY
                    .with("NAME", column.name())
                    .with("KEY", column.isKey() ? "X" : "")
                    .with("TYPE", String.valueOf(column.type()))
                    .with(
                            "LENGTH",
                            isXml
                                    ? new Text(Cells.padded(Integer.toString(column.length()), 6))
                                    : Decimal.of(column.length()))
                    .with("DECIMALS", Decimal.of(column.decimals())));
        }
        if (isXml) {
            return dialect.write(Struct.EMPTY.with(XML_TABLE, new ValueList(rows)));
        }
        Struct values = Struct.EMPTY;
        for (int i = 0; i < PROPERTIES.size(); i++) {
            values = values.with(PROPERTIES.get(i), properties.get(i).replace('_', ' '));
        }
        return AsxJson.write(ValueList.of(List.of(Struct.EMPTY
                .with("table", table)
                .with("nametab", new ValueList(rows))
                .with("properties", ValueList.of(List.of(values))))));
    }
}
