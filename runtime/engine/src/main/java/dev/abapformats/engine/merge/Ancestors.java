package dev.abapformats.engine.merge;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The base of each object of a merge.
 *
 * @param usual the base of most
 * @param others the bases of those that have their own, such as an older one
 */
public record Ancestors(OpenRepository usual, Map<ObjectKey, OpenRepository> others) {
    OpenRepository of(ObjectKey key) {
        return others.getOrDefault(key, usual);
    }

    boolean has(ObjectKey key) {
        return of(key).has(key);
    }

    Stream<ObjectKey> keys() {
        return usual.keysWith(others.keySet().stream()).stream().filter(this::has);
    }
}
