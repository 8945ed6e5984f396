package dev.abapformats.engine.merge.rules;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** The three versions of anything in a merge: the common ancestor's, the target's, and the other side's. */
public record Three<T>(T base, T ours, T theirs) {
    public <R> Three<R> map(Function<T, R> function) {
        return new Three<>(function.apply(base), function.apply(ours), function.apply(theirs));
    }

    public boolean all(Predicate<T> test) {
        return test.test(base) && bothSides(test);
    }

    public boolean bothSides(Predicate<T> test) {
        return test.test(ours) && test.test(theirs);
    }

    /** The version that holds all changes; empty if the two sides made different ones. */
    public Optional<T> agreed(BiPredicate<T, T> same) {
        if (same.test(base, theirs) || same.test(ours, theirs)) {
            return Optional.of(ours);
        }
        return same.test(base, ours) ? Optional.of(theirs) : Optional.empty();
    }

    public Optional<T> agreed() {
        return agreed(Object::equals);
    }

    /** For layout and derived values, which are never worth a conflict. */
    public T agreedOrOurs() {
        return agreed().orElse(ours);
    }

    /** The keys of three maps: ours in their order, then the others'. */
    public static <V> Set<String> keysOf(Three<Map<String, V>> maps) {
        Set<String> keys = new LinkedHashSet<>(maps.ours().keySet());
        keys.addAll(maps.theirs().keySet());
        keys.addAll(maps.base().keySet());
        return keys;
    }

    /** What three maps have under a key. */
    public static <V> Three<Optional<V>> at(Three<Map<String, V>> maps, String key) {
        return maps.map(map -> Optional.ofNullable(map.get(key)));
    }
}
