package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Replaces the derived rows about whatever has changed since a remainder was made. A patch would keep each cell that we
 * did not change ourselves, and so mix the system's account of the old declaration into ours of the new one.
 *
 * @param subjects by table, the column that names what a row is about
 * @param shape how rows are told apart
 */
record Renewal(Map<String, String> subjects, FilesShape shape) {
    /** These shift whenever a neighbour changes, or the class is renamed. */
    private static final Set<String> PLACES =
            Set.of("CLSNAME", "EDITORDER", "SRCROW1", "SRCROW2", "SRCCOLUMN1", "SRCCOLUMN2");

    /** A digest for each subject of what our tables say about it. */
    Struct digestsOf(Struct ours) {
        Map<String, StringBuilder> facts = new TreeMap<>();
        ours.members().forEach((table, rows) -> {
            for (Struct row : subjects.containsKey(table) ? ((ValueList) rows).structs() : List.<Struct>of()) {
                StringBuilder text = facts.computeIfAbsent(subjectOf(table, row), name -> new StringBuilder());
                row.members()
                        .forEach((column, cell) ->
                                text.append(PLACES.contains(column) ? "" : cell).append('\0'));
            }
        });
        Map<String, Value> digests = new TreeMap<>();
        facts.forEach((subject, text) -> digests.put(subject, new Text(Sha256.hex(text.toString()))));
        return Struct.of(digests);
    }

    /**
     * The patched tables, with our rows for each subject that has changed. They keep their users and dates. Any change
     * also fills the tables that the files lacked.
     */
    Struct apply(Struct earlier, Struct ours, Struct patched) {
        Map<String, Value> before = earlier.members();
        Map<String, Value> now = digestsOf(ours).members();
        if (before.equals(now)) {
            return patched;
        }
        Predicate<String> isChanged = subject -> !Objects.equals(before.get(subject), now.get(subject));
        Struct renewed = patched;
        for (String table : subjects.keySet()) {
            Shape identity = shape.rowsOf(table);
            Map<String, Value> former = identity.itemsOf(ValueList.of(patched.list(table)));
            List<Struct> rows = new ArrayList<>(patched.list(table));
            rows.removeIf(row -> isChanged.test(subjectOf(table, row)));
            identity.itemsOf(ValueList.of(ours.list(table))).forEach((id, row) -> {
                if (former.isEmpty() || isChanged.test(subjectOf(table, (Struct) row))) {
                    rows.add(Administrative.copied((Struct) former.getOrDefault(id, row), (Struct) row));
                }
            });
            renewed = rows.isEmpty() ? renewed.without(table) : renewed.with(table, ValueList.of(rows));
        }
        return renewed;
    }

    /** Generators leave some names in lower case. */
    private String subjectOf(String table, Struct row) {
        String column = subjects.getOrDefault(table, "");
        return column + " " + row.text(column).toUpperCase(Locale.ROOT);
    }
}
