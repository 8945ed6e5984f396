package dev.abapformats.toolkit.tree;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Says how the items of a tree's lists are told apart, so that trees can be compared by meaning. */
@ConsumerType
public interface Shape {

    /** Knows nothing: list items are told apart by position. */
    Shape UNKNOWN = name -> Shape.UNKNOWN;

    /** The shape of a member. For a list, it is a member of each item. */
    Shape member(String name);

    /** The paths whose values identify an item of this list; none if only its position does. */
    default List<String> keys() {
        return List.of();
    }

    /** Whether this structure or list merely groups values, so that its absence means that it is empty. */
    default boolean isGroup() {
        return false;
    }

    /**
     * A list's items by identity, in order. The identity is the key values that are not empty, joined by commas, or
     * the position from 1. A repeated identity gets {@code #2}, {@code #3} and so on.
     */
    default Map<String, Value> itemsOf(ValueList list) {
        Map<String, Value> items = LinkedHashMap.newLinkedHashMap(list.items().size());
        Map<String, Integer> repeats = new HashMap<>();
        List<String> keys = keys();
        for (Value item : list.items()) {
            String id = keys.isEmpty() ? Integer.toString(items.size() + 1) : identity(item, keys);
            String unique = id;
            while (items.putIfAbsent(unique, item) != null) {
                int count = repeats.getOrDefault(id, 1) + 1;
                repeats.put(id, count);
                unique = id + "#" + count;
            }
        }
        return items;
    }

    private static String identity(Value item, List<String> keys) {
        if (!(item instanceof Struct struct)) {
            return item.toString();
        }
        // A single key stays the string that it is, with its hash.
        String id = "";
        for (String key : keys) {
            Optional<Value> value = struct.get(key);
            String text = value.isPresent() ? value.get().toString() : "";
            id = id.isEmpty() ? text : text.isEmpty() ? id : id + "," + text;
        }
        return id;
    }
}
