package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The JSONPath that is a translation's key, such as {@code $.methods[?(@.name=='RUN')].description}.
 *
 * @param steps the members on the way to the text
 */
record TextPath(List<Step> steps) {
    /**
     * A member, and one of its items if it is a list.
     *
     * @param name the member's name
     * @param filter the values that the item has; empty unless the item is chosen by them
     * @param index the item's position from 0; -1 unless the item is chosen by it
     */
    record Step(String name, Map<String, String> filter, int index) {
        boolean isItem() {
            return !filter.isEmpty() || index >= 0;
        }

        /** What this step leads to from a structure. */
        Optional<Value> from(Struct parent) {
            Value member = parent.members().get(name);
            if (!isItem() || !(member instanceof ValueList list)) {
                return isItem() ? Optional.empty() : Optional.ofNullable(member);
            }
            if (index >= 0) {
                return index < list.items().size() ? Optional.of(list.items().get(index)) : Optional.empty();
            }
            for (Value item : list.items()) {
                if (item instanceof Struct struct && matches(struct)) {
                    return Optional.of(item);
                }
            }
            return Optional.empty();
        }

        private boolean matches(Struct item) {
            for (Map.Entry<String, String> condition : filter.entrySet()) {
                Value value = item.members().get(condition.getKey());
                if (!condition.getValue().equals(value == null ? "" : value.toString())) {
                    return false;
                }
            }
            return true;
        }
    }

    private static final Pattern MEMBER = Pattern.compile("\\.(\\w+)(?:\\[(\\d{1,9})]|(\\[\\?\\())?");
    private static final Pattern CONDITION = Pattern.compile(" *@\\.(\\w+) *== *'");
    private static final Pattern CONDITION_END = Pattern.compile("' *(&&|\\)])");

    /** The keys of the text pool, which may start with any character, have eight at most. */
    static boolean isPath(String key) {
        return key.startsWith("$.") && key.length() > 8;
    }

    /** The offset of the equals sign behind the path that a line starts with, or -1. */
    static int end(String line) {
        int at = 0;
        while (at >= 0 && at < line.length()) {
            if (line.charAt(at) == '=') {
                return at;
            }
            at = line.startsWith("[?(", at) ? filterEnd(line, at + 3, new HashMap<>()) : at + 1;
        }
        return at < 0 && line.contains("]") ? line.indexOf('=', line.indexOf(']')) : -1;
    }

    /** The path in a key; empty if it is none, or uses more of JSONPath than AFF does. */
    static Optional<TextPath> parse(String key) {
        List<Step> steps = new ArrayList<>();
        Matcher member = MEMBER.matcher(key);
        int at = key.startsWith("$.") ? 1 : -1;
        while (at > 0 && member.region(at, key.length()).lookingAt()) {
            Map<String, String> filter = new LinkedHashMap<>();
            at = member.group(3) == null ? member.end() : filterEnd(key, member.end(), filter);
            steps.add(new Step(
                    member.group(1), filter, member.group(2) == null ? -1 : Integer.parseInt(member.group(2))));
        }
        return at == key.length() ? Optional.of(new TextPath(steps)) : Optional.empty();
    }

    /** The text that chooses a list's item by its keys. */
    static String filter(Struct item, List<String> keys) {
        StringJoiner filter = new StringJoiner(" && ", "[?(", ")]");
        for (String key : keys) {
            filter.add("@." + key + "=='" + item.text(key).replace("\\", "\\\\").replace("'", "\\'") + "'");
        }
        return filter.toString();
    }

    /** Whether a JSON file has a text at this path. */
    boolean isTextIn(Struct json) {
        Value value = json;
        for (Step step : steps) {
            value = value instanceof Struct parent ? step.from(parent).orElse(Struct.EMPTY) : Struct.EMPTY;
        }
        return value instanceof Text;
    }

    /** Reads conditions into a map. A quote that nothing of the syntax follows is part of the value. */
    private static int filterEnd(String text, int start, Map<String, String> filter) {
        Matcher condition = CONDITION.matcher(text);
        Matcher end = CONDITION_END.matcher(text);
        int at = start;
        while (condition.region(at, text.length()).lookingAt()) {
            StringBuilder value = new StringBuilder();
            at = condition.end();
            while (at < text.length() && !end.region(at, text.length()).lookingAt()) {
                at += text.startsWith("\\'", at) || text.startsWith("\\\\", at) ? 1 : 0;
                value.append(text.charAt(at++));
            }
            if (at == text.length()) {
                return -1;
            }
            filter.put(condition.group(1), value.toString());
            at = end.end();
            if (!end.group(1).equals("&&")) {
                return at;
            }
        }
        return -1;
    }
}
