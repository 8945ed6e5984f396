package dev.abapformats.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ordered list of values.
 *
 * @param items the values
 */
public record ValueList(List<Value> items) implements Value {

    /** The list without items. */
    public static final ValueList EMPTY = new ValueList(List.of());

    /** Copies the items. */
    public ValueList {
        items = List.copyOf(items);
    }

    /** A list of the given values. */
    public static ValueList of(List<? extends Value> items) {
        return new ValueList(List.copyOf(items));
    }

    /** The items that are structures. */
    public List<Struct> structs() {
        List<Struct> structs = new ArrayList<>(items.size());
        for (Value item : items) {
            if (item instanceof Struct struct) {
                structs.add(struct);
            }
        }
        return Collections.unmodifiableList(structs);
    }

    // Written out for speed, as in Text.
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof ValueList list && items.size() == list.items.size() && items.equals(list.items));
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }

    @Override
    public String toString() {
        return items.toString();
    }
}
