package dev.abapformats.affschema;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The changes from one schema to another. Versions are 0 where a schema names none. */
record SchemaComparison(String schema, int oldVersion, int newVersion, List<SchemaChange> changes) {
    static SchemaComparison of(String schema, Struct older, Struct newer) {
        List<SchemaChange> changes = new ArrayList<>(SchemaDiff.between(older, newer));
        int from = version(older);
        int to = version(newer);
        if (from != to && from > 0) {
            ChangeKind rule = to > from ? ChangeKind.VERSION_RAISED : ChangeKind.VERSION_LOWERED;
            changes.add(0, new SchemaChange("formatVersion", rule, from + " → " + to));
        }
        return new SchemaComparison(schema, from, to, changes);
    }

    static SchemaComparison whole(String schema, Struct content, ChangeKind rule) {
        return new SchemaComparison(
                schema, version(content), version(content), List.of(new SchemaChange("", rule, "")));
    }

    static int version(Struct schema) {
        String version = schema.get("properties.formatVersion.const")
                .map(Value::toString)
                .orElse("");
        return version.matches("\\d{1,9}") ? Integer.parseInt(version) : 0;
    }

    boolean isCompatible() {
        return changes.stream().allMatch(change -> change.rule().isCompatible());
    }

    boolean needsNewVersion() {
        return !isCompatible() && newVersion <= oldVersion;
    }

    /** Pairs schemas by file name. A new version is compared with the latest older one of its type. */
    static List<SchemaComparison> all(Map<String, Struct> older, Map<String, Struct> newer) {
        List<SchemaComparison> comparisons = new ArrayList<>();
        Set<String> names = new TreeSet<>(older.keySet());
        names.addAll(newer.keySet());
        for (String name : names) {
            Struct before = older.get(name);
            Struct after = newer.get(name);
            if (before != null && after != null) {
                comparisons.add(of(name, before, after));
            } else if (before != null) {
                comparisons.add(whole(name, before, ChangeKind.SCHEMA_REMOVED));
            } else if (after != null) {
                comparisons.add(predecessor(name, older)
                        .map(previous -> of(name, previous, after))
                        .orElseGet(() -> whole(name, after, ChangeKind.SCHEMA_ADDED)));
            }
        }
        return comparisons.stream().filter(c -> !c.changes.isEmpty()).toList();
    }

    private static Optional<Struct> predecessor(String name, Map<String, Struct> older) {
        String type = name.substring(0, name.lastIndexOf("-v") + 2);
        return older.entrySet().stream()
                .filter(schema -> schema.getKey().startsWith(type))
                .map(Map.Entry::getValue)
                .max(Comparator.comparingInt(SchemaComparison::version));
    }
}
