package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the values that the way back drops only because the first conversion had made them up. */
record AssumedValueFilter(OpenRepository source, OpenRepository origin, ObjectWriter writer) {
    /** The result without the losses that converting it forth again would make good. */
    ObjectResult dropFrom(ObjectResult restored) {
        if (restored.files().isEmpty() || restored.diagnostics().stream().noneMatch(Diagnostic::isLoss)) {
            return restored;
        }
        Set<String> assumed = source.lookup()
                .find(restored.key())
                .map(object -> placesIn(object, restored))
                .orElse(Set.of());
        return restored.saying(restored.diagnostics().stream()
                .filter(finding -> !finding.isLoss() || !assumed.contains(finding.path()))
                .toList());
    }

    private Set<String> placesIn(AbapObject object, ObjectResult restored) {
        try {
            AbapObject back = writer.readBack(object, restored.filesByName(), source.lookup())
                    .orElseThrow();
            AbapObject forth = Projection.of(back, origin, source.versionOf(object.key()))
                    .held()
                    .orElse(back);
            List<ModelPath> missing = ModelComparison.places(object, forth);
            return ModelComparison.places(object, back).stream()
                    .filter(place -> missing.stream().noneMatch(place::overlaps))
                    .map(ModelPath::toString)
                    .collect(Collectors.toSet());
        } catch (FormatException cannotTell) {
            return Set.of();
        }
    }
}
