package dev.abapformats.toolkit.tree;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A structure under construction. Paths are as in {@link Struct}; structures and lists on the way are created. */
public final class Draft {

    /** Each is a value, a draft or a draft list. */
    private final Map<String, Object> members = new LinkedHashMap<>();

    private record Items(List<Draft> all, Map<String, Draft> byIdentity) {}

    /** Starts empty. */
    public Draft() {}

    /** Sets the value at a path. */
    public Draft set(String path, Value value) {
        int dot = path.lastIndexOf('.');
        (dot < 0 ? this : child(path.substring(0, dot))).members.put(path.substring(dot + 1), value);
        return this;
    }

    /** Sets the text at a path; an empty text sets nothing. */
    public Draft set(String path, String text) {
        return text.isEmpty() ? this : set(path, new Text(text));
    }

    /** The structure at a path. */
    public Draft child(String path) {
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Draft child;
        if (members.get(name) instanceof Draft existing) {
            child = existing;
        } else {
            child = new Draft();
            if (members.get(name) instanceof Struct finished) {
                child.members.putAll(finished.members());
            }
            members.put(name, child);
        }
        return dot < 0 ? child : child.child(path.substring(dot + 1));
    }

    /** A new item at the end of the list at a path. {@link #item} finds the first one added under an identity. */
    public Draft add(String path, String identity) {
        Items items = items(path);
        Draft item = new Draft();
        items.all().add(item);
        items.byIdentity().putIfAbsent(identity, item);
        return item;
    }

    /** The item with an identity in the list at a path, added if there is none yet. */
    public Draft item(String path, String identity) {
        Draft item = items(path).byIdentity().get(identity);
        return item != null ? item : add(path, identity);
    }

    /** Lets {@link #item} find an item of the list at a path under a further identity, unless that is taken. */
    public void alias(String path, String identity, Draft item) {
        items(path).byIdentity().putIfAbsent(identity, item);
    }

    /** Whether the list at a path has an item with this identity. */
    public boolean has(String path, String identity) {
        int dot = path.indexOf('.');
        if (dot >= 0) {
            return members.get(path.substring(0, dot)) instanceof Draft child
                    && child.has(path.substring(dot + 1), identity);
        }
        return members.get(path) instanceof Items items && items.byIdentity().containsKey(identity);
    }

    /** The structure as it now stands. */
    public Struct build() {
        Map<String, Value> built = new LinkedHashMap<>();
        for (Map.Entry<String, Object> member : members.entrySet()) {
            if (member.getValue() instanceof Draft draft) {
                built.put(member.getKey(), draft.build());
            } else if (member.getValue() instanceof Items items) {
                List<Value> list = new ArrayList<>(items.all().size());
                for (Draft item : items.all()) {
                    list.add(item.build());
                }
                built.put(member.getKey(), new ValueList(list));
            } else {
                built.put(member.getKey(), (Value) member.getValue());
            }
        }
        return Struct.of(built);
    }

    private Items items(String path) {
        int dot = path.lastIndexOf('.');
        Draft owner = dot < 0 ? this : child(path.substring(0, dot));
        String name = path.substring(dot + 1);
        if (owner.members.get(name) instanceof Items existing) {
            return existing;
        }
        Items items = new Items(new ArrayList<>(), new HashMap<>());
        owner.members.put(name, items);
        return items;
    }
}
