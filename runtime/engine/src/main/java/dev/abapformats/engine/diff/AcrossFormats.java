package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compares two versions that cannot show the same things. A difference is real if both sides have read that part, and it
 * survives being written in both formats.
 */
record AcrossFormats(ObjectVersion older, ObjectVersion newer, IgnoredPaths ignored) {
    /** @param skipped what each value is that could not be compared */
    record Comparison(List<Difference> real, List<String> skipped) {}

    Comparison compare(AbapObject before, AbapObject after) {
        Map<ModelPath, Difference> direct = new LinkedHashMap<>();
        ModelComparison.authored(before, after).forEach(difference -> direct.put(difference.place(), difference));
        List<Difference> real = new ArrayList<>();
        for (Difference survivor : direct.isEmpty() ? List.<Difference>of() : survivors(before, after)) {
            // The files' own values are shown, not what a format would cut them down to.
            real.add(Objects.requireNonNullElse(direct.remove(survivor.place()), survivor));
        }
        List<String> skipped = new ArrayList<>();
        direct.values().stream()
                .filter(difference -> !ignored.covers(difference.place()))
                .forEach(difference -> skipped.add(nameOf(difference)));
        for (AbapObject object : List.of(before, after)) {
            AuthoredLeftovers.of(object.remainder()).values().forEach(leftover -> skipped.add(leftover.what()));
        }
        return new Comparison(real, skipped);
    }

    private List<Difference> survivors(AbapObject before, AbapObject after) {
        AbapObject one = visible(before, older, newer);
        AbapObject other = visible(after, newer, older);
        try {
            return ModelComparison.authored(written(one, older), written(other.withPackage(one.packageName()), newer));
        } catch (FormatException cannotBeWritten) {
            // Nothing is known of what the formats hold, and a false difference is better than a hidden one.
            return ModelComparison.authored(one, other);
        }
    }

    private static AbapObject visible(AbapObject object, ObjectVersion home, ObjectVersion other) {
        return isPartial(other)
                ? Projection.of(object, home.repository(), other).orElseThrow()
                : object;
    }

    private AbapObject written(AbapObject object, ObjectVersion home) {
        AbapObject result = object;
        for (ObjectVersion side : List.of(newer, older)) {
            result = isPartial(side)
                    ? result
                    : Projection.of(result, home.repository(), side).orElseThrow();
        }
        return TrailingBlanks.strip(result);
    }

    private static boolean isPartial(ObjectVersion version) {
        return version.repository().format().isPartial();
    }

    private static String nameOf(Difference difference) {
        return switch (difference.area()) {
            case PROPERTY -> difference.path().withoutItems();
            case TRANSLATION -> "translations";
            case SOURCE -> difference.sourceKind() + " source";
        };
    }
}
