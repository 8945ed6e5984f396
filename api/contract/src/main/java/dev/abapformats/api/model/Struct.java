package dev.abapformats.api.model;

import java.util.Collections;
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
    public static final Struct EMPTY = new Struct(new LinkedHashMap<>());

    /** Asked directly, since a look through the read-only view costs a call that the quick compiler cannot save. */
    private final Map<String, Value> owned;

    private final Map<String, Value> members;

    private Struct(Map<String, Value> owned) {
        this.owned = owned;
        this.members = Collections.unmodifiableMap(owned);
    }

    /** A structure with a copy of these members, in the map's order. */
    public static Struct of(Map<String, ? extends Value> members) {
        Map<String, Value> copy = new LinkedHashMap<>(members.size() * 4 / 3 + 1);
        members.forEach(copy::put);
        if (copy.containsValue(null)) {
            throw new IllegalArgumentException("A member has no value: " + members);
        }
        return new Struct(copy);
    }

    /** The members, in order. */
    public Map<String, Value> members() {
        return members;
    }

    /** Whether there are no members. */
    public boolean isEmpty() {
        return owned.isEmpty();
    }

    /** The value at a path. */
    public Optional<Value> get(String path) {
        return Optional.ofNullable(find(path));
    }

    private @Nullable Value find(String path) {
        Value found = this;
        for (String name : PathNames.of(path)) {
            if (!(found instanceof Struct inner)) {
                return null;
            }
            found = inner.owned.get(name);
        }
        return found;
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
        Map<String, Value> copy = new LinkedHashMap<>(owned);
        int dot = path.indexOf('.');
        if (dot < 0) {
            copy.put(path, value);
        } else {
            String name = path.substring(0, dot);
            copy.put(name, struct(name).with(path.substring(dot + 1), value));
        }
        return new Struct(copy);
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
        Map<String, Value> copy = new LinkedHashMap<>(owned);
        int dot = path.indexOf('.');
        String name = dot < 0 ? path : path.substring(0, dot);
        Struct rest = dot < 0 ? EMPTY : struct(name).without(path.substring(dot + 1));
        if (rest.isEmpty()) {
            copy.remove(name);
        } else {
            copy.put(name, rest);
        }
        return new Struct(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Struct that && owned.equals(that.owned);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
