package dev.abapformats.engine.compare;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** What a person wrote beyond the model, by its place, so that two remainders of one format can be compared. */
public final class AuthoredLeftovers {
    private AuthoredLeftovers() {}

    /** The leftovers by file and path. A place that repeats gets {@code #2}, {@code #3} and so on. */
    public static Map<String, Leftover> of(Remainder remainder) {
        Map<String, Leftover> byPlace = new LinkedHashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (Leftover leftover : remainder.leftovers()) {
            if (leftover.kind() == Leftover.Kind.AUTHORED) {
                String file = leftover.file().toLowerCase(Locale.ROOT);
                String place = isWholeFile(leftover) ? file : file + ": " + leftover.path();
                int count = repeats.merge(place, 1, Integer::sum);
                byPlace.put(count == 1 ? place : place + "#" + count, leftover);
            }
        }
        return byPlace;
    }

    public static boolean isWholeFile(Leftover leftover) {
        return leftover.file().toLowerCase(Locale.ROOT).endsWith(leftover.path().toLowerCase(Locale.ROOT));
    }

    public static Struct valuesOf(Remainder remainder) {
        return valuesOf(remainder, Leftover::value);
    }

    public static Struct valuesOf(Remainder remainder, Function<Leftover, Value> value) {
        Map<String, Value> values = new LinkedHashMap<>();
        of(remainder).forEach((place, leftover) -> values.put(place, value.apply(leftover)));
        return Struct.of(values);
    }

    public static boolean agree(AbapObject one, AbapObject other) {
        return valuesOf(one.remainder()).equals(valuesOf(other.remainder()));
    }

    /** The later remainder with only what was added, changed or removed. */
    public static Remainder changed(Remainder before, Remainder after) {
        Map<String, Value> earlier = valuesOf(before).members();
        Map<String, Value> later = valuesOf(after).members();
        Map<String, Leftover> changed = of(after);
        of(before).forEach(changed::putIfAbsent);
        changed.keySet().removeIf(place -> Objects.equals(earlier.get(place), later.get(place)));
        return new Remainder(after.format(), after.data(), List.copyOf(changed.values()));
    }
}
