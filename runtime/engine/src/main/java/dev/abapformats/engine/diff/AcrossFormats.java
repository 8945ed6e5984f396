package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.compare.Difference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compares two versions that cannot show the same things. A difference is real if both sides have read that part, and it
 * survives being written in both formats.
 */
record AcrossFormats(DiffInput older, DiffInput newer, IgnoredPaths ignored) {

    /**
     * What was found.
     *
     * @param skipped what each value is that could not be compared
     */
    record Result(List<Difference> real, List<String> skipped) {}

    Result compare(AbapObject before, AbapObject after) {
        Map<String, Difference> direct = new LinkedHashMap<>();
        Changes.authored(before, after).forEach(difference -> direct.put(difference.place(), difference));
        List<Difference> real = new ArrayList<>();
        for (Difference survivor : direct.isEmpty()
                ? List.<Difference>of()
                : survivors(newer.visiblePart(before, after, older), older.visiblePart(after, before, newer))) {
            // The files' own values are shown, not what a format would cut them down to.
            real.add(Objects.requireNonNullElse(direct.remove(survivor.place()), survivor));
        }
        List<String> skipped = new ArrayList<>();
        direct.values().stream()
                .filter(difference -> !ignored.covers(difference.place()))
                .forEach(difference -> skipped.add(nameOf(difference)));
        skipped.addAll(LeftoverDiff.names(before.remainder()));
        skipped.addAll(LeftoverDiff.names(after.remainder()));
        return new Result(real, skipped);
    }

    private List<Difference> survivors(AbapObject before, AbapObject after) {
        try {
            return Changes.authored(stored(before, older), stored(after.withPackage(before.packageName()), newer));
        } catch (FormatException cannotBeWritten) {
            // Nothing is known of what the formats hold, and a false difference is better than a hidden one.
            return Changes.authored(before, after);
        }
    }

    private AbapObject stored(AbapObject object, DiffInput home) {
        AbapObject result = object;
        for (DiffInput side : List.of(newer, older)) {
            result = side.format().canWrite() ? side.stored(result, home) : result;
        }
        return TrailingBlanks.strip(result);
    }

    private static String nameOf(Difference difference) {
        return switch (difference.area()) {
            case PROPERTY -> Changes.withoutItems(difference.path());
            case TRANSLATION -> "translations";
            case SOURCE -> difference.scope().split("/")[0] + " source";
        };
    }
}
