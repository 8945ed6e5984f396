package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.SourceProjection;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the values that the way back drops only because the first conversion had made them up. */
record AssumedValueFilter(OpenRepository source, ObjectWriter writer, SourceProjection view) {

    /** The result without the losses that converting it forth again would make good. */
    ObjectResult dropFrom(ObjectResult restored) {
        if (restored.files().isEmpty() || restored.diagnostics().stream().noneMatch(Diagnostic::isLoss)) {
            return restored;
        }
        Set<String> assumed = source.lookup()
                .find(restored.key())
                .map(object -> placesIn(object, restored))
                .orElse(Set.of());
        List<Diagnostic> real = restored.diagnostics().stream()
                .filter(finding -> !finding.isLoss() || !assumed.contains(finding.path()))
                .toList();
        return new ObjectResult(restored.key(), restored.status(), restored.entries(), restored.files(), real);
    }

    private Set<String> placesIn(AbapObject object, ObjectResult restored) {
        Map<String, Bytes> files = new HashMap<>();
        restored.files().forEach((path, content) -> files.put(FileTree.nameOf(path), content));
        try {
            AbapObject back = writer.readBack(object, files, source.lookup()).orElseThrow();
            Set<String> missing = differences(object, view.stored(back).orElse(back));
            Set<String> places = differences(object, back);
            places.removeIf(
                    place -> missing.stream().anyMatch(other -> other.startsWith(place) || place.startsWith(other)));
            return places;
        } catch (FormatException cannotTell) {
            return Set.of();
        }
    }

    private static Set<String> differences(AbapObject one, AbapObject other) {
        return ModelComparison.between(one, other).stream()
                .filter(difference -> !difference.derived())
                .map(Difference::place)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
