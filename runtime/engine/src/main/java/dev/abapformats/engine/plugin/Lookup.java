package dev.abapformats.engine.plugin;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.Optional;

/** Finds the objects that a format asks for while it reads or writes another. */
@FunctionalInterface
public interface Lookup {
    /** Finds nothing. */
    Lookup NONE = key -> Optional.empty();

    /** The object without its remainder; empty if absent or broken. */
    Optional<AbapObject> find(ObjectKey key);

    /** This, and where it finds nothing, another. */
    default Lookup or(Lookup other) {
        return key -> {
            Optional<AbapObject> found = find(key);
            return found.isPresent() ? found : other.find(key);
        };
    }
}
