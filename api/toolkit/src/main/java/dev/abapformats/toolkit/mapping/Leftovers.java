package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the leftovers of one object, joining those of the same place. */
public final class Leftovers {
    private final Map<List<Object>, Map<String, Value>> places = new LinkedHashMap<>();

    /** Starts empty. */
    public Leftovers() {}

    /**
     * Notes content that a person wrote.
     *
     * @param detail what tells this value from others of the same path, such as a row's key; may be empty
     */
    public void authored(String file, String path, String what, String detail, Value value) {
        place(Leftover.Kind.AUTHORED, file, path, what).put(detail, value);
    }

    /** Notes that a place holds derived or administrative values. */
    public void derived(String file, String path, String what) {
        place(Leftover.Kind.DERIVED, file, path, what);
    }

    /** The leftovers, in the order they were first noted. */
    public List<Leftover> list() {
        List<Leftover> leftovers = new ArrayList<>(places.size());
        for (Map.Entry<List<Object>, Map<String, Value>> place : places.entrySet()) {
            List<Object> key = place.getKey();
            Map<String, Value> values = place.getValue();
            Value only = values.size() == 1 ? values.get("") : null;
            leftovers.add(new Leftover(
                    (Leftover.Kind) key.get(0),
                    (String) key.get(1),
                    (String) key.get(2),
                    (String) key.get(3),
                    only != null ? only : Struct.of(values)));
        }
        return leftovers;
    }

    private Map<String, Value> place(Leftover.Kind kind, String file, String path, String what) {
        return places.computeIfAbsent(List.of(kind, file, path, what), key -> new LinkedHashMap<>());
    }
}
