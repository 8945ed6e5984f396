package dev.abapformats.engine.plugin;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the objects that a format asks for while it reads or writes another. */
@FunctionalInterface
public interface Lookup {
    /** Finds nothing. */
    Lookup NONE = key -> Optional.empty();

    /** The object without its remainder; empty if absent or broken. */
    Optional<AbapObject> find(ObjectKey key);

    /** The keys of one type that are worth asking for, sorted. */
    default List<ObjectKey> keysOf(String type) {
        return List.of();
    }

    /** This, and where it finds nothing, another. */
    default Lookup or(Lookup other) {
        Lookup both = key -> find(key).or(() -> other.find(key));
        return both.over(this, other);
    }

    /** This, with the keys that any of some others has. */
    default Lookup over(Lookup... others) {
        return listing(type -> Stream.of(others).flatMap(other -> other.keysOf(type).stream()));
    }

    /** This, with the keys that a function gives for a type. */
    default Lookup listing(Function<String, Stream<ObjectKey>> keys) {
        return new Lookup() {
            @Override
            public Optional<AbapObject> find(ObjectKey key) {
                return Lookup.this.find(key);
            }

            @Override
            public List<ObjectKey> keysOf(String type) {
                return keys.apply(type).distinct().sorted().toList();
            }
        };
    }
}
