package dev.abapformats.engine.history;

import java.util.LinkedHashMap;
import java.util.Optional;

/** Remembers the values that were asked for most recently. */
final class RecentlyUsed<K, V> {

    private final LinkedHashMap<K, V> values = new LinkedHashMap<>(64, 0.75f, true);
    private int capacity;

    RecentlyUsed(int capacity) {
        this.capacity = capacity;
    }

    void holdAtLeast(int count) {
        capacity = Math.max(capacity, count);
    }

    Optional<V> get(K key) {
        return Optional.ofNullable(values.get(key));
    }

    V put(K key, V value) {
        values.put(key, value);
        if (values.size() > capacity) {
            values.pollFirstEntry();
        }
        return value;
    }
}
