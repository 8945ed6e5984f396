package dev.abapformats.gcts.content;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The file that lists the transported rows of some tables: each with its key, and a hash or the mark of a deletion. */
public final class RowIndex {
    /** The objects that are nothing but such a file: the rows of a view, a view cluster or a transport object. */
    public static final Set<String> TYPES = Set.of("CDAT", "TDAT", "VDAT");

    static final String ENDING = ".index.json";

    static final String KEY = "columns";
    static final String HASH = "hash";
    static final String DELETED = "0";

    private static final Set<String> ENTRY = Set.of(KEY, HASH);
    private static final Set<String> CELL = Set.of("key", "value");

    private RowIndex() {}

    /**
     * The first of the table contents that hold all rows which an object's files list. There is none if the files say
     * more than that, as they do with a deletion.
     */
    public static Optional<ObjectKey> holderOf(Struct files, FormatContext context) {
        Map<String, Value> rest = new HashMap<>(files.members());
        rest.remove("FINGERPRINT.json");
        Map<String, List<Struct>> entries =
                rest.size() == 1 ? entriesIn(rest.values().iterator().next()).orElse(Map.of()) : Map.of();
        boolean isHeld = entries.entrySet().stream()
                .allMatch(table -> table.getValue().stream().noneMatch(RowIndex::isDeletion)
                        && context.find(new ObjectKey(TableContent.TYPE, table.getKey()))
                                .filter(content ->
                                        content.properties().list("rows").size()
                                                >= table.getValue().size())
                                .isPresent());
        return entries.keySet().stream()
                .filter(table -> isHeld)
                .map(table -> new ObjectKey(TableContent.TYPE, table))
                .findFirst();
    }

    /** Reports each index among an object's files that does not have the form of one. */
    public static void check(ObjectFiles files, FormatContext context) {
        files.files().forEach((name, content) -> {
            if (name.endsWith(ENDING) && entriesIn(Json.parse(name, content)).isEmpty()) {
                context.report(Diagnostic.error(
                                Codes.MALFORMED,
                                "An index lists tables, each once, and for each row just its \"columns\" and its \"hash\"."
                                        + " Export the object again.")
                        .in(name, 1));
            }
        });
    }

    /** The entries of an index, by table; empty if the value is none. */
    static Optional<Map<String, List<Struct>>> entriesIn(Value index) {
        if (!(index instanceof ValueList tables)) {
            return Optional.empty();
        }
        Map<String, List<Struct>> entries = new LinkedHashMap<>();
        for (Value item : tables.items()) {
            if (!(item instanceof Struct table
                    && table.members().keySet().equals(Set.of("table", "index"))
                    && !table.text("table").isBlank()
                    && table.members().get("index") instanceof ValueList list
                    && list.items().stream().allMatch(RowIndex::isEntry)
                    && entries.put(table.text("table"), list.structs()) == null)) {
                return Optional.empty();
            }
        }
        return Optional.of(entries);
    }

    /** Whether an entry stands for a row that an import removes. */
    static boolean isDeletion(Struct entry) {
        return entry.text(HASH).equals(DELETED);
    }

    static ValueList of(String table, List<Struct> entries) {
        return ValueList.of(List.of(Struct.EMPTY.with("table", table).with("index", ValueList.of(entries))));
    }

    static Struct entry(List<ContentColumn> columns, Row row, String hash) {
        List<Struct> key = columns.stream()
                .filter(ContentColumn::isKey)
                .map(column ->
                        Struct.EMPTY.with("key", column.name()).with("value", column.internal(row.get(column.name()))))
                .toList();
        return Struct.EMPTY.with(KEY, ValueList.of(key)).with(HASH, hash);
    }

    /** The key cells of an entry. */
    static Row keyOf(Struct entry, List<ContentColumn> columns) {
        Row row = new Row();
        for (Struct cell : entry.list(KEY)) {
            columns.stream()
                    .filter(column -> column.name().equals(cell.text("key")))
                    .forEach(column -> row.set(column.name(), column.ofInternal(cell.text("value"))));
        }
        return row;
    }

    /** What SAP hashes is not known. Ours has the same form, and changes whenever the row does. */
    static String hashOf(Struct row) {
        return Base64.getEncoder().encodeToString(Arrays.copyOf(Sha256.of(Bytes.utf8(JsonText.compact(row))), 20));
    }

    private static boolean isEntry(Value value) {
        return value instanceof Struct entry
                && entry.members().keySet().equals(ENTRY)
                && entry.members().get(KEY) instanceof ValueList key
                && key.items().stream()
                        .allMatch(cell -> cell instanceof Struct pair
                                && pair.members().keySet().equals(CELL));
    }
}
