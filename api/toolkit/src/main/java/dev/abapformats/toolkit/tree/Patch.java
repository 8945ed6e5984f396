package dev.abapformats.toolkit.tree;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an actual tree departs from a base tree, in a form that can be applied to a later version of the base.
 *
 * <p>This is a three-way merge in two steps, in which the later base wins wherever it changed. A format's remainder is
 * the patch from what its mapping would write to what the files hold. An update is the patch from what the source's
 * format can see of an object to the whole object.
 *
 * @param data the patch as plain data; empty if the trees are the same
 */
public record Patch(Struct data) {

    /** Changes nothing. */
    public static final Patch NONE = new Patch(Struct.EMPTY);

    private static final String BASE = "base";
    private static final String ACTUAL = "actual";
    private static final String MEMBERS = "members";
    private static final String ITEMS = "items";
    private static final String BASE_ORDER = "baseOrder";
    private static final String ORDER = "order";

    /**
     * A value that the actual tree has in place of the base's.
     *
     * @param path member names, and list items as their identity in square brackets
     * @param value the actual value
     */
    public record Extra(List<String> path, Value value) {}

    /** The patch that turns {@code base} into {@code actual}, order included. */
    public static Patch between(Struct base, Struct actual, Shape shape) {
        return new Patch(diff(base, actual, shape));
    }

    /** The given version of the base, with all departures that still fit it. */
    public Struct applyTo(Struct base, Shape shape) {
        return apply(data, base, shape) instanceof Struct result ? result : Struct.EMPTY;
    }

    /** What the actual tree holds and the base does not. */
    public List<Extra> extras() {
        List<Extra> extras = new ArrayList<>();
        collect(data, new ArrayList<>(), extras);
        return extras;
    }

    private static Struct diff(@Nullable Value base, @Nullable Value actual, Shape shape) {
        if (isSameInOrder(base, actual)) {
            return Struct.EMPTY;
        }
        if (base instanceof Struct from && actual instanceof Struct to) {
            return diffChildren(MEMBERS, from.members(), to.members(), shape);
        }
        if (base instanceof ValueList from && actual instanceof ValueList to) {
            return diffChildren(ITEMS, shape.itemsOf(from), shape.itemsOf(to), shape);
        }
        Struct patch = base == null ? Struct.EMPTY : Struct.EMPTY.with(BASE, base);
        return actual == null ? patch : patch.with(ACTUAL, actual);
    }

    /** Most of a tree is, and then no item needs its identity. */
    private static boolean isSameInOrder(@Nullable Value base, @Nullable Value actual) {
        if (base instanceof Struct from && actual instanceof Struct to) {
            Map<String, Value> first = from.members();
            Map<String, Value> second = to.members();
            return Orders.same(first.keySet(), second.keySet()) && areSameInOrder(first.values(), second.values());
        }
        if (base instanceof ValueList from && actual instanceof ValueList to) {
            return areSameInOrder(from.items(), to.items());
        }
        return Objects.equals(base, actual);
    }

    private static boolean areSameInOrder(Collection<Value> base, Collection<Value> actual) {
        if (base.size() != actual.size()) {
            return false;
        }
        Iterator<Value> others = actual.iterator();
        for (Value value : base) {
            if (!isSameInOrder(value, others.next())) {
                return false;
            }
        }
        return true;
    }

    private static Struct diffChildren(String kind, Map<String, Value> base, Map<String, Value> actual, Shape shape) {
        Map<String, Value> children = new LinkedHashMap<>();
        for (Map.Entry<String, Value> child : actual.entrySet()) {
            String name = child.getKey();
            Struct patch = diff(base.get(name), child.getValue(), childShape(kind, shape, name));
            if (!patch.isEmpty()) {
                children.put(name, patch);
            }
        }
        for (Map.Entry<String, Value> child : base.entrySet()) {
            if (!actual.containsKey(child.getKey())) {
                children.put(child.getKey(), diff(child.getValue(), null, shape));
            }
        }
        boolean sameOrder = Orders.same(base.keySet(), actual.keySet());
        if (children.isEmpty() && sameOrder) {
            return Struct.EMPTY;
        }
        Struct patch = Struct.EMPTY.with(kind, Struct.of(children));
        return sameOrder ? patch : patch.with(BASE_ORDER, names(base)).with(ORDER, names(actual));
    }

    private static @Nullable Value apply(Struct patch, @Nullable Value base, Shape shape) {
        Map<String, Value> parts = patch.members();
        if (parts.containsKey(MEMBERS) || parts.containsKey(ITEMS)) {
            return applyToContainer(patch, base, shape);
        }
        Value actual = parts.get(ACTUAL);
        if (patch.isEmpty()) {
            return base;
        }
        if (Objects.equals(parts.get(BASE), base)) {
            return actual;
        }
        if (parts.containsKey(BASE) || actual == null) {
            return base;
        }
        // Both sides added something here, so keep whatever the new base does not contradict.
        Value empty = actual instanceof Struct ? Struct.EMPTY : actual instanceof ValueList ? ValueList.EMPTY : null;
        return empty == null ? base : apply(diff(empty, actual, shape), base, shape);
    }

    private static @Nullable Value applyToContainer(Struct patch, @Nullable Value base, Shape shape) {
        boolean isList = patch.members().containsKey(ITEMS);
        Map<String, Value> children;
        if (base == null && shape.isGroup()) {
            children = Map.of();
        } else if (!isList && base instanceof Struct struct) {
            children = struct.members();
        } else if (isList && base instanceof ValueList list) {
            children = shape.itemsOf(list);
        } else {
            return base;
        }
        Map<String, Value> merged = applyToChildren(patch, isList ? ITEMS : MEMBERS, children, shape);
        if (base == null && merged.isEmpty()) {
            return null;
        }
        return isList ? ValueList.of(new ArrayList<>(merged.values())) : Struct.of(merged);
    }

    private static Map<String, Value> applyToChildren(Struct patch, String kind, Map<String, Value> base, Shape shape) {
        Map<String, Value> values = new LinkedHashMap<>(base);
        for (Map.Entry<String, Value> child : patch.struct(kind).members().entrySet()) {
            String name = child.getKey();
            Value result = apply((Struct) child.getValue(), base.get(name), childShape(kind, shape, name));
            if (result == null) {
                values.remove(name);
            } else {
                values.put(name, result);
            }
        }
        if (!patch.members().containsKey(ORDER)) {
            return values;
        }
        Map<String, Value> ordered = new LinkedHashMap<>();
        for (String name : Orders.merge(names(patch, BASE_ORDER), names(patch, ORDER), List.copyOf(base.keySet()))) {
            Value value = values.get(name);
            if (value != null) {
                ordered.put(name, value);
            }
        }
        return ordered;
    }

    /** An item has its list's members, but is never a mere group: once the base drops it, it is gone. */
    private static Shape childShape(String kind, Shape shape, String name) {
        return kind.equals(MEMBERS) ? shape.member(name) : new ItemShape(shape);
    }

    private record ItemShape(Shape list) implements Shape {
        @Override
        public Shape member(String name) {
            return list.member(name);
        }
    }

    private static void collect(Struct patch, List<String> path, List<Extra> extras) {
        Value actual = patch.members().get(ACTUAL);
        if (actual != null) {
            extras.add(new Extra(List.copyOf(path), actual));
            return;
        }
        boolean isList = patch.members().containsKey(ITEMS);
        for (Map.Entry<String, Value> child :
                patch.struct(isList ? ITEMS : MEMBERS).members().entrySet()) {
            path.add(isList ? "[" + child.getKey() + "]" : child.getKey());
            collect((Struct) child.getValue(), path, extras);
            path.remove(path.size() - 1);
        }
    }

    private static ValueList names(Map<String, Value> children) {
        List<Value> names = new ArrayList<>(children.size());
        for (String name : children.keySet()) {
            names.add(new Text(name));
        }
        return new ValueList(names);
    }

    private static List<String> names(Struct patch, String member) {
        List<String> names = new ArrayList<>();
        if (patch.members().get(member) instanceof ValueList list) {
            for (Value name : list.items()) {
                names.add(name.toString());
            }
        }
        return names;
    }
}
