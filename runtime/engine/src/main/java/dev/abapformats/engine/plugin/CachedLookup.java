package dev.abapformats.engine.plugin;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers the objects asked for most recently, up to a fixed amount of memory. */
public final class CachedLookup implements Lookup {

    private static final long CAPACITY = 16L << 20;
    private static final long BYTES_PER_VALUE = 100;

    private final Lookup origin;
    private final Map<ObjectKey, Known> known = new LinkedHashMap<>(64, 0.75f, true);
    private long weight;

    private record Known(Optional<AbapObject> object, long weight) {}

    public CachedLookup(Lookup origin) {
        this.origin = origin;
    }

    @Override
    public Optional<AbapObject> find(ObjectKey key) {
        synchronized (known) {
            Known hit = known.get(key);
            if (hit != null) {
                return hit.object();
            }
        }
        // Two threads may read one object at once, which is cheaper than making either wait.
        Optional<AbapObject> object = origin.find(key);
        remember(key, new Known(object, 2 * BYTES_PER_VALUE + (object.isPresent() ? weigh(object.get()) : 0)));
        return object;
    }

    @Override
    public List<ObjectKey> keysOf(String type) {
        return origin.keysOf(type);
    }

    private void remember(ObjectKey key, Known entry) {
        synchronized (known) {
            if (known.putIfAbsent(key, entry) == null) {
                weight += entry.weight();
            }
            for (Iterator<Known> eldest = known.values().iterator(); weight > CAPACITY; eldest.remove()) {
                weight -= eldest.next().weight();
            }
        }
    }

    private static long weigh(AbapObject object) {
        long sum = weigh(object.properties());
        for (Struct translation : object.translations().values()) {
            sum += weigh(translation);
        }
        for (String source : object.sources().values()) {
            sum += source.length();
        }
        return sum;
    }

    private static long weigh(Value value) {
        Collection<Value> children = value instanceof Struct struct
                ? struct.members().values()
                : value instanceof ValueList list ? list.items() : List.of();
        long sum = BYTES_PER_VALUE + (value instanceof Text text ? text.value().length() : 0);
        for (Value child : children) {
            sum += weigh(child);
        }
        return sum;
    }
}
