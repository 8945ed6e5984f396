package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.carry.ReleasedMappings;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.plan.Reconciler;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Overlay;
import dev.abapformats.engine.projection.PathFilter;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** What the conversion that wrote a carry folder made of the origin's objects. What it did not cover was not deleted. */
final class EarlierConversion implements Reconciler {
    private final OpenRepository source;
    private final OpenRepository origin;
    private final CarryHeader header;
    private final Map<ObjectKey, CarriedObject> objects;
    private final ReleasedMappings released;

    EarlierConversion(
            OpenRepository source, OpenRepository origin, CarryHeader header, Map<ObjectKey, CarriedObject> objects) {
        this.source = source;
        this.origin = origin;
        this.header = header;
        this.objects = objects;
        this.released = new ReleasedMappings(header.mappings(), source.format(), origin.format());
    }

    @Override
    public AbapObject overlay(AbapObject old, AbapObject incoming, Findings findings) {
        if (!header.notesCoverage()) {
            return asReleased(old, incoming, findings);
        }
        CarriedObject carried = objects.get(old.key());
        // An object that the conversion left out has come by the mappings at hand.
        PathFilter uncovered = new PathFilter((path, _) -> carried != null
                && !carried.coverage().isEmpty()
                && !carried.coverage().contains(path));
        return Overlay.of(old, uncovered.apply(projected(old, false), incoming), incoming);
    }

    private AbapObject asReleased(AbapObject old, AbapObject incoming, Findings findings) {
        String type = old.key().type();
        AbapObject nothing = AbapObject.of(old.key());
        BiPredicate<String, Value> isLate =
                (path, value) -> released.isLate(type, path) || released.mayLack(type, path, value);
        // Where a value is left out, the format assumes one, much as it did before it knew the value.
        AbapObject seen =
                new PathFilter(isLate).apply(projected(new PathFilter(isLate).apply(old, nothing), true), incoming);
        PathFilter unreliable = new PathFilter((path, _) -> released.isUnreliable(type, path));
        AbapObject trusted = unreliable.apply(incoming, nothing);
        // Only what the source could hold can have been edited there.
        PathFilter lacking = new PathFilter((path, value) -> released.mayLack(type, path, value));
        lacking.apply(projected(old, true), incoming);
        List<String> edited = ModelComparison.places(seen, incoming).stream()
                .map(place -> place.withoutItems() + ".")
                .toList();
        Stream.concat(
                        lacking.hiddenPaths().stream(),
                        unreliable.hiddenPaths().stream()
                                .filter(path -> edited.stream().anyMatch(place -> place.startsWith(path + "."))))
                .forEach(path -> findings.add(Diagnostic.warning(
                                Codes.AMBIGUOUS,
                                "An earlier release may have converted a value wrongly, so the origin's is kept.")
                        .withRemedy("If you edited it, make that edit again.")
                        .at(path)));
        return Overlay.of(old, unreliable.apply(seen, nothing), indentedLike(seen, trusted));
    }

    private AbapObject indentedLike(AbapObject seen, AbapObject incoming) {
        Map<String, String> sources = new HashMap<>(incoming.sources());
        sources.replaceAll((role, text) -> {
            String before = seen.sources().getOrDefault(role, text);
            return released.mayBeUnindented(seen.key().type(), PathFilter.pathOf(role))
                            && before.replaceAll("(?m)^ +", "").equals(text)
                    ? before
                    : text;
        });
        return incoming.withSources(sources);
    }

    /** @param isLenient whether an object that the format fails on, for lack of a late value, counts as shown whole */
    private AbapObject projected(AbapObject object, boolean isLenient) {
        Projection projection = Projection.of(object, origin, source.versionOf(object.key()));
        return isLenient && projection instanceof Projection.Failed
                ? object
                : projection.held().orElse(object);
    }
}
