package dev.abapformats.api.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Named values. Members keep their order, but order does not count for equality.
 *
 * <p>A <em>path</em> is member names joined by dots, such as {@code header.description}. The typed getters answer an
 * absent value, or one of another kind, with ABAP's initial value: empty, zero or false.
 */
public final class Struct implements Value {

    /** The structure without members. */
    public static final Struct EMPTY = new Struct(MemberNames.of(new String[0]), new Value[0]);

    // A large object has millions of structures, and a map for each would take five times the memory.
    private final MemberNames names;
    private final Value[] values;

    private Struct(MemberNames names, Value[] values) {
        this.names = names;
        this.values = values;
    }

    /** A structure with a copy of these members, in the map's order. */
    public static Struct of(Map<String, ? extends Value> members) {
        String[] names = new String[members.size()];
        Value[] values = new Value[names.length];
        int position = 0;
        for (Map.Entry<String, ? extends Value> member : members.entrySet()) {
            names[position] = member.getKey();
            values[position] = member.getValue();
            if (values[position++] == null) {
                throw new IllegalArgumentException("A member has no value: " + members);
            }
        }
        return new Struct(MemberNames.of(names), values);
    }

    /** The members, in order. */
    public Map<String, Value> members() {
        return new Members(names, values);
    }

    /** Whether there are no members. */
    public boolean isEmpty() {
        return values.length == 0;
    }

    /** The value at a path. */
    public Optional<Value> get(String path) {
        return Optional.ofNullable(find(path));
    }

    private @Nullable Value find(String path) {
        if (path.indexOf('.') < 0) {
            return member(path);
        }
        Value found = this;
        for (String name : PathNames.of(path)) {
            if (!(found instanceof Struct inner)) {
                return null;
            }
            found = inner.member(name);
        }
        return found;
    }

    private @Nullable Value member(String name) {
        int position = names.find(name);
        return position < 0 ? null : values[position];
    }

    /** The text at a path. */
    public String text(String path) {
        return find(path) instanceof Text text ? text.value() : "";
    }

    /** The whole number at a path. */
    public int number(String path) {
        return find(path) instanceof Decimal number ? number.value().intValue() : 0;
    }

    /** Whether the flag at a path is set. */
    public boolean flag(String path) {
        return find(path) == Flag.TRUE;
    }

    /** The structure at a path. */
    public Struct struct(String path) {
        return find(path) instanceof Struct struct ? struct : EMPTY;
    }

    /** The structures in the list at a path. */
    public List<Struct> list(String path) {
        return find(path) instanceof ValueList list ? list.structs() : List.of();
    }

    /** A copy with a value at a path. Structures on the way are created. */
    public Struct with(String path, Value value) {
        Objects.requireNonNull(value, path);
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        int position = names.find(name);
        Value[] copy = new Value[position < 0 ? values.length + 1 : values.length];
        System.arraycopy(values, 0, copy, 0, values.length);
        copy[position < 0 ? values.length : position] =
                dot < 0 ? value : struct(name).with(path.substring(dot + 1), value);
        return new Struct(position < 0 ? names.plus(name) : names, copy);
    }

    /** A copy with a text at a path. */
    public Struct with(String path, String text) {
        return with(path, new Text(text));
    }

    /** A copy without the value at a path. Structures that this leaves empty go too. */
    public Struct without(String path) {
        if (get(path).isEmpty()) {
            return this;
        }
        Map<String, Value> copy = new LinkedHashMap<>(members());
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Struct rest = dot < 0 ? EMPTY : struct(name).without(path.substring(dot + 1));
        if (rest.isEmpty()) {
            copy.remove(name);
        } else {
            copy.put(name, rest);
        }
        return of(copy);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only short cuts.
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        } else if (!(other instanceof Struct that) || that.values.length != values.length) {
            return false;
        } else {
            for (int i = 0; i < values.length; i++) {
                if (!values[i].equals(that.names == names ? that.values[i] : that.member(names.get(i)))) {
                    return false;
                }
            }
            return true;
        }
    }

    @Override
    public int hashCode() {
        return members().hashCode();
    }

    @Override
    public String toString() {
        return members().toString();
    }
}
