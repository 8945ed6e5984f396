package dev.abapformats.gcts.content;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.NameEscapes;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.tree.Patch;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Reads and writes the two files of a table's content: its rows, and its index. Rows that only the index of a view or
 * transport object lists belong here too. The remainder is the patch from the files that we would write to those read.
 *
 * @param nametabs the repository's table definitions
 * @param dialect the dialect of the file of rows
 */
public record ContentFiles(Nametabs nametabs, Dialect dialect, FormatContext context) {
    private static final String PATCH = "rows";
    private static final String CLIENT = "client";
    private static final String HASHES = "hashes";

    /** The hint that all cells that were read fit their columns. An update must leave them so. */
    private static final String SOUND = "isSound";

    /** What stands for the client where the repository does not keep it. */
    private static final String ANY_CLIENT = "___";

    /** The object in some parsed files; empty if they hold anything else, or if nothing defines the table. */
    public Optional<AbapObject> read(ObjectKey key, Struct files, String format) {
        String table = key.name();
        Map<String, Value> rest = new HashMap<>(files.members());
        Value data = Objects.requireNonNullElse(rest.remove(rowsFile(table)), Struct.EMPTY);
        Optional<Map<String, List<Struct>>> index =
                RowIndex.entriesIn(Objects.requireNonNullElse(rest.remove(indexFile(table)), ValueList.EMPTY));
        rest.remove("FINGERPRINT.json");
        // While a new repository is being written, its nametabs are yet to come.
        Optional<Nametab> nametab = ContentNametab.known(table, nametabs)
                .or(() -> context.find(key).flatMap(object -> ContentNametab.of(object, nametabs, context)));
        if (!(data instanceof Struct tables)
                || index.isEmpty()
                || nametab.isEmpty()
                || !rest.isEmpty()
                || !Set.of(table).containsAll(tables.members().keySet())
                || !Set.of(table).containsAll(index.get().keySet())) {
            return Optional.empty();
        }
        List<Struct> rows = tables.members().get(table) instanceof ValueList list ? list.structs() : List.of();
        List<Struct> entries = index.get().getOrDefault(table, List.of());
        if (!rows.stream()
                .allMatch(row -> nametab.get()
                        .columns()
                        .keySet()
                        .containsAll(row.members().keySet()))) {
            return Optional.empty();
        }
        TableContent content = contentOf(nametab.get(), rows, entries);
        AbapObject object = content.toObject(key);
        if (!context.needsRemainder()) {
            return Optional.of(object);
        }
        TableContent given = contentOf(object);
        Struct hints = Struct.EMPTY
                .with(CLIENT, object.properties().text(CLIENT))
                .with(SOUND, Flag.of(faultIn(given, nametab.get()).isEmpty()))
                .with(
                        HASHES,
                        ValueList.of(entries.stream()
                                .map(entry -> new Text(entry.text(RowIndex.HASH)))
                                .toList()));
        Patch patch = Patch.between(
                generate(object, given, nametab.get(), hints), files, new Keyed(nametab.get(), List.of()));
        Leftovers leftovers = new Leftovers();
        leftovers.derived(indexFile(table), "", "derived and administrative values");
        Set<String> keys = keysOf(content);
        for (Struct entry : entries) {
            String listed = content.conditionFor(RowIndex.keyOf(entry, content.columns()));
            if (!RowIndex.isDeletion(entry) && !keys.contains(listed)) {
                leftovers.authored(indexFile(table), "index", "the keys of rows that are missing", listed, entry);
            }
        }
        return Optional.of(
                object.withRemainder(new Remainder(format, hints.with(PATCH, patch.data()), leftovers.list())));
    }

    /**
     * The parsed files for an object.
     *
     * @param data its remainder's data, if that is of this format
     * @throws FormatException if the table's key is unknown
     */
    public Struct write(AbapObject object, Struct data) {
        String table = object.key().name();
        TableContent given = contentOf(object);
        Nametab nametab = ContentNametab.known(table, nametabs)
                .or(() -> ContentNametab.assumed(table, given, context))
                .orElseThrow(() -> new FormatException(Diagnostic.error(
                        Codes.UNSUPPORTED_TYPE,
                        "gCTS needs the key of the table " + table + ", which is not in the repository. Add the table,"
                                + " or update a repository that has its nametab.")));
        if (data.isEmpty() || data.flag(SOUND)) {
            faultIn(given, nametab).ifPresent(fault -> {
                // Without a file, this makes the host look for the fault in the source.
                throw new FormatException(Diagnostic.error(Codes.MALFORMED, fault));
            });
        }
        Struct files = new Patch(data.struct(PATCH))
                .applyTo(generate(object, given, nametab, data), new Keyed(nametab, List.of()));
        Set<Value> known =
                new HashSet<>(data.members().get(HASHES) instanceof ValueList list ? list.items() : List.of());
        boolean hasOurHashes = RowIndex.entriesIn(files.members().getOrDefault(indexFile(table), ValueList.EMPTY))
                .orElse(Map.of())
                .getOrDefault(table, List.of())
                .stream()
                .anyMatch(entry -> !RowIndex.isDeletion(entry) && !known.contains(new Text(entry.text(RowIndex.HASH))));
        if (hasOurHashes) {
            context.report(Diagnostic.info(Codes.ASSUMED, "Assumed for gcts: the hashes of new and changed rows.")
                    .because(Cause.of("row-hashes", "the hashes of new and changed rows"))
                    .withDetail("What SAP hashes is not known, so they are not those that a system would write.")
                    .in(indexFile(table)));
        }
        if (ContentNametab.known(table, nametabs).isEmpty()) {
            TableContent.complete(given.columns(), table, context).stream()
                    .filter(column -> column.length() == 0 && nametab.columns().containsKey(column.name()))
                    .forEach(column -> context.report(Diagnostic.info(
                                    Codes.ASSUMED,
                                    "Assumed for gcts: the type of a column that the repository does not define, from its values.")
                            .because(Cause.of(
                                    "column-type",
                                    "the type of a column that the repository does not define, from its values"))
                            .at(column.name())));
        }
        return files;
    }

    /** A sentence on the first date, time or number that is none. */
    private static Optional<String> faultIn(TableContent content, Nametab nametab) {
        List<NametabColumn> typed = nametab.columns().values().stream()
                .filter(column -> "DTISBP".indexOf(column.type()) >= 0)
                .toList();
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        for (Row row : content.rows()) {
            for (NametabColumn column : typed) {
                String cell = row.get(column.name());
                String fault = column.faultOf(new Text(cell));
                if (!fault.isEmpty()) {
                    return Optional.of("The value \"" + cell + "\" of " + column.name() + " " + fault + ".");
                }
            }
        }
        return Optional.empty();
    }

    private TableContent contentOf(Nametab nametab, List<Struct> cells, List<Struct> entries) {
        List<ContentColumn> columns = ContentNametab.columnsOf(nametab, context);
        List<Row> rows = new ArrayList<>();
        for (Struct stored : cells) {
            Row row = nametab.read(stored);
            columns.forEach(column -> row.set(column.name(), ContentNametab.read(column, row.get(column.name()))));
            rows.add(row);
        }
        TableContent present = new TableContent(columns, rows, List.of());
        Set<String> keys = entries.stream().anyMatch(RowIndex::isDeletion) ? keysOf(present) : new HashSet<>();
        List<Row> deleted = entries.stream()
                .filter(RowIndex::isDeletion)
                .map(entry -> RowIndex.keyOf(entry, columns))
                .filter(row -> keys.add(present.conditionFor(row)))
                .toList();
        return new TableContent(columns, rows, deleted);
    }

    private static Set<String> keysOf(TableContent content) {
        return content.rows().stream().map(content::conditionFor).collect(Collectors.toCollection(HashSet::new));
    }

    /** An object's rows, without the client that it names for all. */
    private static TableContent contentOf(AbapObject object) {
        return TableContent.of(object.properties().without(CLIENT));
    }

    private Struct generate(AbapObject object, TableContent given, Nametab nametab, Struct hints) {
        List<ContentColumn> columns = ContentNametab.columnsOf(nametab, context);
        Struct properties = object.properties();
        TableContent content = new TableContent(columns, given.rows(), given.deleted())
                .inClient(hints.text(CLIENT))
                .inClient(properties.text(CLIENT))
                .inClient(ANY_CLIENT);
        record Listed(Struct stored, Struct entry) {}
        List<Listed> listed = new ArrayList<>();
        for (Row row : content.rows()) {
            Struct stored = stored(row, columns, nametab);
            listed.add(new Listed(stored, RowIndex.entry(columns, row, RowIndex.hashOf(stored))));
        }
        content.deleted()
                .forEach(row -> listed.add(
                        new Listed(stored(row, columns, nametab), RowIndex.entry(columns, row, RowIndex.DELETED))));
        listed.sort(Comparator.comparing(Listed::stored, nametab.keyOrder()));
        List<Struct> rows = listed.stream()
                .filter(each -> !RowIndex.isDeletion(each.entry()))
                .map(Listed::stored)
                .toList();
        String table = nametab.table();
        return Struct.of(new TreeMap<>(Map.of(
                rowsFile(table),
                Struct.of(Map.of(table, ValueList.of(rows))),
                indexFile(table),
                RowIndex.of(table, listed.stream().map(Listed::entry).toList()))));
    }

    private Struct stored(Row row, List<ContentColumn> columns, Nametab nametab) {
        Row cells = new Row();
        columns.forEach(column -> cells.set(column.name(), ContentNametab.write(column, row.get(column.name()))));
        return nametab.write(cells, dialect);
    }

    private static String rowsFile(String table) {
        return NameEscapes.encode(table) + FileName.TABLES;
    }

    private static String indexFile(String table) {
        return NameEscapes.encode(table) + RowIndex.ENDING;
    }

    /** Rows and the entries of an index are known by their keys. */
    private record Keyed(Nametab nametab, List<String> keys) implements Shape {
        @Override
        public Shape member(String name) {
            return new Keyed(
                    nametab,
                    name.equals(nametab.table())
                            ? nametab.keys()
                            : name.equals("index") ? List.of(RowIndex.KEY) : List.of());
        }
    }
}
