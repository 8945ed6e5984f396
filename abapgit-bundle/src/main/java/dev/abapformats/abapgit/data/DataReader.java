package dev.abapformats.abapgit.data;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.KeyCondition;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a table's content. A pull removes each row that a condition selects and the file lacks, so a condition for one
 * key either repeats a row, or is the deletion of one.
 */
final class DataReader {
    private DataReader() {}

    static AbapObject read(ObjectKey key, DataFiles files, FormatContext context) {
        List<ContentColumn> columns = columnsOf(key, files, context);
        TableContent present = new TableContent(columns, rowsOf(files, columns), List.of());
        Set<String> keys = files.conditions().isEmpty()
                ? new HashSet<>()
                : present.rows().stream().map(present::conditionFor).collect(Collectors.toSet());
        List<Row> deleted = new ArrayList<>();
        Set<Value> others = new LinkedHashSet<>();
        for (String condition : files.conditions()) {
            // Without the file of rows, a pull does nothing.
            Optional<Row> row = files.has(DataFolder.ROWS) ? selectedBy(condition, present) : Optional.empty();
            if (row.isEmpty()) {
                others.add(Struct.EMPTY.with("condition", condition));
            } else if (keys.add(present.conditionFor(row.get()))) {
                deleted.add(row.get());
            }
        }
        others.remove(Struct.EMPTY.with("condition", DataFiles.NO_ROW));
        boolean isWhole =
                files.has(DataFolder.CONFIGURATION) && files.conditions().isEmpty();
        AbapObject object = new TableContent(columns, present.rows(), deleted).toObject(key);
        return Vocabulary.canonical(object.withProperties(object.properties()
                .with("replacesWholeTable", Flag.of(isWhole))
                .with("replacesRows", new ValueList(List.copyOf(others)))));
    }

    /** Where the table is not in the repository, conditions that tell all rows apart show its key. */
    static List<ContentColumn> columnsOf(ObjectKey key, DataFiles files, FormatContext context) {
        List<ContentColumn> seen = new ArrayList<>(JsonCells.columnsIn(files.rows()));
        List<ContentColumn> defined = TableContent.complete(seen, key.name(), context);
        List<Set<String>> named = files.conditions().stream()
                .map(condition -> KeyCondition.parse(condition).keySet())
                .distinct()
                .toList();
        if (named.size() != 1
                || !new TableContent(defined, List.of(), List.of()).keys().isEmpty()) {
            return defined;
        }
        Set<String> unseen = new LinkedHashSet<>(named.get(0));
        seen.replaceAll(column -> column.asKey(unseen.remove(column.name())));
        unseen.forEach(name -> seen.add(new ContentColumn(name, true, false, 'C', 0, 0, "")));
        List<ContentColumn> keyed = TableContent.complete(seen, key.name(), context);
        TableContent content = new TableContent(keyed, rowsOf(files, keyed), List.of());
        return content.rows().stream().map(content::conditionFor).distinct().count()
                        == content.rows().size()
                ? keyed
                : defined;
    }

    static List<Row> rowsOf(DataFiles files, List<ContentColumn> columns) {
        List<Row> rows = new ArrayList<>();
        Map<String, String> upperCase = new HashMap<>();
        Map<String, Value> byName = new HashMap<>();
        for (Struct cells : files.rows()) {
            byName.clear();
            cells.members()
                    .forEach((name, cell) ->
                            byName.put(upperCase.computeIfAbsent(name, own -> own.toUpperCase(Locale.ROOT)), cell));
            Row row = new Row();
            columns.forEach(column -> row.set(column.name(), JsonCells.read(column, byName.get(column.name()))));
            rows.add(row);
        }
        return rows;
    }

    /** The key that a condition names; empty unless it names the whole key and nothing else. */
    private static Optional<Row> selectedBy(String condition, TableContent content) {
        Map<String, String> values = KeyCondition.parse(condition);
        List<ContentColumn> keys = content.keys();
        if (values.isEmpty()
                || !values.keySet()
                        .equals(keys.stream().map(ContentColumn::name).collect(Collectors.toSet()))) {
            return Optional.empty();
        }
        Row row = new Row();
        for (ContentColumn column : keys) {
            String value = values.getOrDefault(column.name(), "");
            // A date or time that is initial in every row does not show its type.
            boolean isInitial = column.length() == 0
                    && value.matches("0{6}|0{8}")
                    && content.rows().stream().noneMatch(other -> other.has(column.name()));
            row.set(column.name(), isInitial ? "" : column.ofInternal(value));
        }
        return Optional.of(row);
    }
}
