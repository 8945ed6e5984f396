package dev.abapformats.toolkit.content;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The properties of a {@code TABU} object, as rows. Cells are spelled as {@link ContentColumn#plain} gives them.
 *
 * @param columns the table's columns, in order
 * @param rows the rows, each with its client
 * @param deleted the key cells of the rows that an import removes
 */
public record TableContent(List<ContentColumn> columns, List<Row> rows, List<Row> deleted) {
    /** The type of such objects. */
    public static final String TYPE = "TABU";

    private static final Set<String> CLIENT_NAMES = Set.of("MANDT", "MANDANT", "CLIENT", "CLNT");

    /** Copies the lists. */
    public TableContent {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        deleted = List.copyOf(deleted);
    }

    /** The content in an object's properties. A column that only a row names is taken to be text. */
    public static TableContent of(Struct properties) {
        Map<String, ContentColumn> columns = new LinkedHashMap<>();
        properties.list("columns").forEach(item -> columns.put(item.text("name"), ContentColumn.of(item)));
        List<Row> rows = rowsIn(properties.list("rows"), columns);
        List<Row> deleted = rowsIn(properties.list("deletedRows"), columns);
        return new TableContent(List.copyOf(columns.values()), rows, deleted).inClient(properties.text("client"));
    }

    /**
     * Columns as files show them, completed from the table's definition if that is in the repository. A first column
     * that is named like a client is taken for one.
     */
    public static List<ContentColumn> complete(List<ContentColumn> seen, String table, FormatContext context) {
        Map<String, ContentColumn> rest = new LinkedHashMap<>();
        seen.forEach(column -> rest.put(column.name(), column));
        List<ContentColumn> columns = new ArrayList<>();
        for (ContentColumn defined : DefinedColumns.of(table, context)) {
            ContentColumn own = rest.remove(defined.name());
            ContentColumn typed = own != null && (own.length() > 0 || defined.length() == 0) ? own : defined;
            columns.add(new ContentColumn(
                    defined.name(),
                    defined.isKey(),
                    defined.isClient(),
                    typed.type(),
                    typed.length(),
                    typed.decimals(),
                    defined.dataElement()));
        }
        columns.addAll(rest.values());
        if (!columns.isEmpty() && CLIENT_NAMES.contains(columns.get(0).name())) {
            columns.set(0, columns.get(0).asClient(true));
        }
        return columns;
    }

    /** The names of the columns that the table lacks; none unless the repository has all of its definition. */
    public List<String> undefinedColumns(String table, FormatContext context) {
        return DefinedColumns.lacking(columns.stream().map(ContentColumn::name).toList(), table, context);
    }

    /** The client of the rows; empty if they have none, or several. */
    private String client() {
        List<String> clients = clients();
        return clients.size() == 1 ? clients.getFirst() : "";
    }

    /** The clients that the rows name, each once. */
    public List<String> clients() {
        String column = clientColumn();
        return Stream.concat(rows.stream(), deleted.stream())
                .map(row -> row.get(column))
                .filter(client -> !client.isEmpty())
                .distinct()
                .toList();
    }

    /** The same content, with this client in each row that has none. */
    public TableContent inClient(String client) {
        String column = clientColumn();
        if (column.isEmpty() || client.isEmpty()) {
            return this;
        }
        UnaryOperator<Row> filled =
                row -> row.has(column) ? row : new Row().fillFrom(row).set(column, client);
        return new TableContent(
                columns,
                rows.stream().map(filled).toList(),
                deleted.stream().map(filled).toList());
    }

    /** The columns of the key, without the client; none if the key is unknown. */
    public List<ContentColumn> keys() {
        return columns.stream()
                .filter(column -> column.isKey() && !column.isClient())
                .toList();
    }

    /** A row's key as a condition that ABAP can run. */
    public String conditionFor(Row row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (ContentColumn column : columns) {
            if (column.isKey() && !column.isClient()) {
                values.put(column.name(), column.internal(row.get(column.name())));
            }
        }
        return KeyCondition.of(values);
    }

    /** The object that holds this content. Its package is empty. */
    public AbapObject toObject(ObjectKey key) {
        String client = client();
        boolean hasKey = !keys().isEmpty();
        List<ContentColumn> own = columns.stream()
                .filter(column -> !column.isClient() || (client.isEmpty() && hasCells(column)))
                .toList();
        Draft properties = new Draft()
                .set("client", client)
                .set(
                        "columns",
                        ValueList.of(
                                columns.stream().map(ContentColumn::toStruct).toList()));
        properties.set("rows", itemsFor(rows, own, hasKey)).set("deletedRows", itemsFor(deleted, own, hasKey));
        return Vocabulary.canonical(AbapObject.of(key).withProperties(properties.build()));
    }

    private static ValueList itemsFor(List<Row> rows, List<ContentColumn> columns, boolean hasKey) {
        List<Struct> blanks = columns.stream()
                .map(column -> Struct.EMPTY.with("column", column.name()))
                .toList();
        List<Value> items = new ArrayList<>(rows.size());
        for (Row row : rows) {
            Map<String, String> key = new LinkedHashMap<>();
            List<Value> cells = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                ContentColumn column = columns.get(i);
                String cell = row.get(column.name());
                if (hasKey ? column.isKey() : !cell.isEmpty()) {
                    key.put(column.name(), cell);
                } else if (!cell.isEmpty()) {
                    cells.add(blanks.get(i).with("value", cell));
                }
            }
            Struct item = Struct.EMPTY.with("key", KeyCondition.of(key));
            items.add(cells.isEmpty() ? item : item.with("cells", new ValueList(cells)));
        }
        return new ValueList(items);
    }

    private static List<Row> rowsIn(List<Struct> items, Map<String, ContentColumn> columns) {
        List<Row> rows = new ArrayList<>();
        for (Struct item : items) {
            Map<String, String> key = KeyCondition.parse(item.text("key"));
            Row row = new Row();
            key.forEach((name, cell) -> row.set(noted(name, columns), cell));
            for (Struct cell : item.list("cells")) {
                if (!key.containsKey(cell.text("column"))) {
                    row.fill(noted(cell.text("column"), columns), cell.text("value"));
                }
            }
            rows.add(row);
        }
        return rows;
    }

    /** Adds a column unless it is known, and gives the one string for its name that all rows then share. */
    private static String noted(String name, Map<String, ContentColumn> columns) {
        ContentColumn known = columns.get(name);
        if (known == null) {
            columns.put(name, new ContentColumn(name, false, false, 'C', 0, 0, ""));
        }
        return known == null ? name : known.name();
    }

    private boolean hasCells(ContentColumn column) {
        return rows.stream().anyMatch(row -> row.has(column.name()));
    }

    private String clientColumn() {
        return !columns.isEmpty() && columns.get(0).isClient() ? columns.get(0).name() : "";
    }
}
