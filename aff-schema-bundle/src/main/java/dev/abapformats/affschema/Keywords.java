package dev.abapformats.affschema;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Classes the changes in the keywords of one field. */
final class Keywords {
    private static final Set<String> JUDGED_ELSEWHERE =
            Set.of("type", "properties", "required", "items", "$id", "$schema", "$comment");

    private final String path;
    private final Struct older;
    private final Struct newer;
    private final List<SchemaChange> changes = new ArrayList<>();

    private Keywords(String path, Struct older, Struct newer) {
        this.path = path;
        this.older = older;
        this.newer = newer;
    }

    static List<SchemaChange> compare(String path, Struct older, Struct newer) {
        Keywords keywords = new Keywords(path, older, newer);
        Set<String> names = new LinkedHashSet<>(older.members().keySet());
        names.addAll(newer.members().keySet());
        names.removeAll(JUDGED_ELSEWHERE);
        names.stream().filter(keywords::differs).forEach(keywords::classify);
        return keywords.changes;
    }

    static String transition(String keyword, Struct older, Struct newer) {
        return older.get(keyword).map(JsonText::compact).orElse("none") + " → "
                + newer.get(keyword).map(JsonText::compact).orElse("none");
    }

    static List<Value> items(Struct schema, String keyword) {
        return schema.get(keyword).orElse(null) instanceof ValueList list ? list.items() : List.of();
    }

    private boolean differs(String keyword) {
        if (older.members().get(keyword) instanceof Decimal a && newer.members().get(keyword) instanceof Decimal b) {
            return a.value().compareTo(b.value()) != 0;
        }
        return !Objects.equals(older.members().get(keyword), newer.members().get(keyword));
    }

    private void classify(String keyword) {
        switch (keyword) {
            case "title", "description" -> add(ChangeKind.TEXT_CHANGED, keyword);
            case "enumTitles", "enumDescriptions" -> enumTexts(keyword);
            case "enum" -> values();
            case "default" -> standard();
            case "maxLength" ->
                add(widens(keyword, 1) ? ChangeKind.LENGTH_EXTENDED : ChangeKind.LENGTH_SHORTENED, keyword);
            case "maximum", "exclusiveMaximum", "maxItems" -> constraint(widens(keyword, 1), keyword);
            case "minimum", "exclusiveMinimum", "minLength", "minItems" -> constraint(widens(keyword, -1), keyword);
            case "multipleOf" -> constraint(newer.get(keyword).isEmpty() || dividesOldStep(), keyword);
            case "uniqueItems" -> constraint(!newer.flag(keyword), keyword);
            case "additionalProperties" -> constraint(newer.get(keyword).orElse(Flag.TRUE) == Flag.TRUE, keyword);
            // Whether one pattern admits all that another does cannot be told here, so only dropping is safe.
            default -> constraint(newer.get(keyword).isEmpty(), keyword);
        }
    }

    private boolean widens(String keyword, int direction) {
        return !(newer.members().get(keyword) instanceof Decimal now)
                || (older.members().get(keyword) instanceof Decimal before
                        && now.value().compareTo(before.value()) == direction);
    }

    private boolean dividesOldStep() {
        return older.members().get("multipleOf") instanceof Decimal before
                && newer.members().get("multipleOf") instanceof Decimal now
                && now.value().signum() > 0
                && before.value().remainder(now.value()).signum() == 0;
    }

    private void values() {
        if (older.get("enum").isEmpty() || newer.get("enum").isEmpty()) {
            constraint(newer.get("enum").isEmpty(), "enum");
            return;
        }
        List<Value> before = items(older, "enum");
        List<Value> now = items(newer, "enum");
        // It is the systems on the old schema that need a default to fall back on.
        ChangeKind addition = older.get("default").isPresent()
                ? ChangeKind.VALUE_ADDED_WITH_DEFAULT
                : ChangeKind.VALUE_ADDED_WITHOUT_DEFAULT;
        before.stream()
                .filter(value -> !now.contains(value))
                .forEach(value ->
                        changes.add(new SchemaChange(path, ChangeKind.VALUE_REMOVED, JsonText.compact(value))));
        now.stream()
                .filter(value -> !before.contains(value))
                .forEach(value -> changes.add(new SchemaChange(path, addition, JsonText.compact(value))));
    }

    /** Naming a first default is harmless for an enum, which had no absent value, and if it is the initial value. */
    private void standard() {
        Value now = newer.members().get("default");
        boolean initial = now != null && Set.of("", "0", "false").contains(now.toString());
        boolean harmless =
                older.get("default").isEmpty() && (initial || older.get("enum").isPresent());
        add(harmless ? ChangeKind.CONSTRAINT_RELAXED : ChangeKind.DEFAULT_CHANGED, "default");
    }

    private void enumTexts(String keyword) {
        Map<Value, Value> now = textsByValue(newer, keyword);
        textsByValue(older, keyword).forEach((value, text) -> {
            Value changed = now.getOrDefault(value, text);
            if (!changed.equals(text)) {
                String detail =
                        keyword + " of " + value + ": " + JsonText.compact(text) + " → " + JsonText.compact(changed);
                changes.add(new SchemaChange(path, ChangeKind.TEXT_CHANGED, detail));
            }
        });
    }

    private static Map<Value, Value> textsByValue(Struct schema, String keyword) {
        List<Value> texts = items(schema, keyword);
        Map<Value, Value> byValue = new LinkedHashMap<>();
        int index = 0;
        for (Value value : items(schema, "enum")) {
            byValue.put(value, index < texts.size() ? texts.get(index) : new Text(""));
            index++;
        }
        return byValue;
    }

    private void constraint(boolean relaxed, String keyword) {
        add(relaxed ? ChangeKind.CONSTRAINT_RELAXED : ChangeKind.CONSTRAINT_TIGHTENED, keyword);
    }

    private void add(ChangeKind rule, String keyword) {
        changes.add(new SchemaChange(path, rule, keyword + ": " + transition(keyword, older, newer)));
    }
}
