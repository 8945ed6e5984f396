package dev.abapformats.toolkit.vocabulary;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A property's members by name, which also knows their positions, since every value read is put into their order. */
final class DeclaredMembers extends AbstractMap<String, Property> {
    private final Map<String, Property> byName;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Property[] inOrder;

    DeclaredMembers(Map<String, Property> members) {
        byName = new LinkedHashMap<>(members);
        inOrder = byName.values().toArray(Property[]::new);
        byName.keySet().forEach(name -> positions.put(name, positions.size()));
    }

    /** The position of a member; -1 if it is not declared. */
    int positionOf(String name) {
        Integer position = positions.get(name);
        return position == null ? -1 : position;
    }

    Property at(int position) {
        return inOrder[position];
    }

    @Override
    public @Nullable Property get(@Nullable Object name) {
        return byName.get(name);
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return byName.containsKey(name);
    }

    @Override
    public int size() {
        return inOrder.length;
    }

    @Override
    public Set<Entry<String, Property>> entrySet() {
        return Collections.unmodifiableMap(byName).entrySet();
    }
}
