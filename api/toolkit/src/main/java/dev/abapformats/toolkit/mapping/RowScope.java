package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The part of an object that one row stands for, such as {@code fields[FIELDNAME].foreignKey}. Each list is followed
 * by the columns that hold its keys; with none, each row is a new item.
 */
final class RowScope {
    static final RowScope ROOT = new RowScope("");

    private final List<Step> steps = new ArrayList<>();
    private final String tail;

    private record Step(String path, List<String> columns) {}

    /** A structure in the scope, with a row that has its keys. */
    record Place(Struct value, Row row, int position) {}

    RowScope(String expression) {
        int start = 0;
        for (int open = expression.indexOf('['); open >= 0; open = expression.indexOf('[', start)) {
            int close = expression.indexOf(']', open);
            List<String> columns = close == open + 1
                    ? List.of()
                    : List.of(expression.substring(open + 1, close).split(","));
            steps.add(new Step(expression.substring(start, open), columns));
            start = Math.min(close + 2, expression.length());
        }
        tail = expression.substring(start);
    }

    Property propertyIn(Property type) {
        Property property = type;
        for (Step step : steps) {
            property = member(property, step.path());
        }
        return tail.isEmpty() ? property : member(property, tail);
    }

    static Property member(Property owner, String path) {
        Optional<Property> member = owner.find(path);
        if (member.isEmpty()) {
            throw new IllegalArgumentException("The vocabulary has no property " + path + " in " + owner.name());
        }
        return member.get();
    }

    /** The draft for a row; null if it needs an item that is missing, among all but the last {@code creatable}. */
    @Nullable
    Draft locate(Draft root, Property type, Row row, int creatable) {
        Draft draft = root;
        Property property = type;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            property = member(property, step.path());
            Map<String, Value> keys = keys(step, property, row);
            StringJoiner identity = new StringJoiner(",");
            for (Value key : keys.values()) {
                identity.add(key.toString());
            }
            if (i < steps.size() - creatable && !draft.has(step.path(), identity.toString())) {
                return null;
            }
            draft = step.columns().isEmpty()
                    ? draft.add(step.path(), "")
                    : draft.item(step.path(), identity.toString());
            keys.forEach(draft::set);
        }
        return tail.isEmpty() ? draft : draft.child(tail);
    }

    List<Place> places(Struct root, Property type) {
        List<Place> places = List.of(new Place(root, new Row(), 1));
        Property property = type;
        for (Step step : steps) {
            property = member(property, step.path());
            List<Place> inner = new ArrayList<>();
            for (Place place : places) {
                int position = 0;
                for (Struct item : place.value().list(step.path())) {
                    Row row = new Row().fillFrom(place.row());
                    for (int i = 0; i < step.columns().size(); i++) {
                        row.set(
                                step.columns().get(i),
                                item.get(property.keys().get(i))
                                        .map(Value::toString)
                                        .orElse(""));
                    }
                    inner.add(new Place(item, row, ++position));
                }
            }
            places = inner;
        }
        return tail.isEmpty() ? places : narrowed(places);
    }

    private List<Place> narrowed(List<Place> places) {
        List<Place> narrowed = new ArrayList<>();
        for (Place place : places) {
            if (!place.value().struct(tail).isEmpty()) {
                narrowed.add(new Place(place.value().struct(tail), place.row(), place.position()));
            }
        }
        return narrowed;
    }

    private static Map<String, Value> keys(Step step, Property list, Row row) {
        Map<String, Value> keys = new LinkedHashMap<>();
        for (int i = 0; i < step.columns().size(); i++) {
            String name = list.keys().get(i);
            Value key = Cells.decode(member(list, name), row.get(step.columns().get(i)));
            if (key != null) {
                keys.put(name, key);
            }
        }
        return keys;
    }
}
