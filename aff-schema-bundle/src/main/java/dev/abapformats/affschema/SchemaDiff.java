package dev.abapformats.affschema;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Walks two schemas field by field. */
final class SchemaDiff {
    private final List<SchemaChange> changes = new ArrayList<>();
    private final List<Field> removed = new ArrayList<>();
    private final List<Field> added = new ArrayList<>();

    private record Field(String parent, String name, Struct schema, boolean required) {
        String path() {
            return parent.isEmpty() ? name : parent + "." + name;
        }
    }

    private SchemaDiff() {}

    static List<SchemaChange> between(Struct older, Struct newer) {
        SchemaDiff diff = new SchemaDiff();
        diff.compare("", older, newer);
        diff.classifyUnmatched();
        return diff.changes.stream()
                .sorted(Comparator.comparing(SchemaChange::path))
                .toList();
    }

    private void compare(String path, Struct older, Struct newer) {
        if (!older.get("type").equals(newer.get("type"))) {
            changes.add(new SchemaChange(path, ChangeKind.TYPE_CHANGED, Keywords.transition("type", older, newer)));
            return;
        }
        changes.addAll(Keywords.compare(path, older, newer));
        if (older.get("items").isPresent() || newer.get("items").isPresent()) {
            compare(path + "[]", older.struct("items"), newer.struct("items"));
        }
        Map<String, Field> after = fields(path, newer);
        for (Field before : fields(path, older).values()) {
            Field now = after.remove(before.name());
            if (now == null) {
                removed.add(before);
            } else {
                compare(before, now);
            }
        }
        added.addAll(after.values());
    }

    private void compare(Field before, Field now) {
        if (before.required() != now.required()) {
            changes.add(
                    now.required()
                            ? new SchemaChange(now.path(), ChangeKind.MANDATORY_FIELD_ADDED, "optional → mandatory")
                            : new SchemaChange(now.path(), ChangeKind.MANDATORY_FIELD_REMOVED, "mandatory → optional"));
        }
        compare(now.path(), before.schema(), now.schema());
    }

    /** Renaming and moving look like a removal and an addition. All are incompatible, so a wrong guess only misnames. */
    private void classifyUnmatched() {
        for (Field gone : removed) {
            Optional<Field> renamed =
                    added.stream().filter(field -> isRenaming(gone, field)).findFirst();
            Optional<Field> moved = added.stream()
                    .flatMap(SchemaDiff::withDescendants)
                    .filter(field -> field.name().equals(gone.name()) && isAlike(gone, field))
                    .findFirst();
            Optional<Field> successor = renamed.or(() -> moved);
            if (successor.isPresent()) {
                ChangeKind rule = renamed.isPresent() ? ChangeKind.FIELD_RENAMED : ChangeKind.FIELD_MOVED;
                changes.add(new SchemaChange(
                        gone.path(), rule, "now " + successor.get().path()));
                added.remove(successor.get());
            } else {
                ChangeKind rule =
                        gone.required() ? ChangeKind.MANDATORY_FIELD_REMOVED : ChangeKind.OPTIONAL_FIELD_REMOVED;
                changes.add(new SchemaChange(gone.path(), rule, ""));
            }
        }
        for (Field field : added) {
            changes.add(new SchemaChange(
                    field.path(),
                    field.required() ? ChangeKind.MANDATORY_FIELD_ADDED : ChangeKind.OPTIONAL_FIELD_ADDED,
                    ""));
        }
    }

    private boolean isRenaming(Field gone, Field field) {
        Predicate<Field> sibling = other -> other.parent().equals(gone.parent());
        boolean onlyPair = removed.stream().filter(sibling).count() == 1
                && added.stream().filter(sibling).count() == 1;
        boolean sameTitle = !gone.schema().text("title").isEmpty()
                && gone.schema().get("title").equals(field.schema().get("title"));
        return sibling.test(field) && isAlike(gone, field) && (onlyPair || sameTitle);
    }

    private static boolean isAlike(Field one, Field other) {
        return one.required() == other.required() && shape(one.schema()).equals(shape(other.schema()));
    }

    private static Struct shape(Struct schema) {
        return schema.without("title").without("description");
    }

    private static Stream<Field> withDescendants(Field field) {
        Stream<Field> children = Stream.concat(
                fields(field.path(), field.schema()).values().stream(),
                fields(field.path() + "[]", field.schema().struct("items")).values().stream());
        return Stream.concat(Stream.of(field), children.flatMap(SchemaDiff::withDescendants));
    }

    private static Map<String, Field> fields(String path, Struct schema) {
        List<Value> required = Keywords.items(schema, "required");
        Map<String, Field> fields = new LinkedHashMap<>();
        schema.struct("properties").members().forEach((name, value) -> {
            Struct member = value instanceof Struct struct ? struct : Struct.EMPTY;
            // The version is judged for the schema as a whole.
            member = path.isEmpty() && name.equals("formatVersion") ? member.without("const") : member;
            fields.put(name, new Field(path, name, member, required.contains(new Text(name))));
        });
        return fields;
    }
}
