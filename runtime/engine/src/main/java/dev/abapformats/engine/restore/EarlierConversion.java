package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.carry.ReleasedMappings;
import dev.abapformats.engine.plan.SourceProjection;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.PathFilter;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.Optional;

/** What the conversion that wrote a carry folder made of the origin's objects. What it did not cover was not deleted. */
record EarlierConversion(OpenRepository source, OpenRepository origin, Optional<ReleasedMappings> released)
        implements SourceProjection {
    @Override
    public AbapObject of(AbapObject old, AbapObject incoming, Findings findings) {
        if (released.isEmpty()) {
            return projected(old);
        }
        // Where a value is left out, the format assumes one, much as it did before it knew the value.
        AbapObject reduced = covered(old, AbapObject.of(old.key()));
        try {
            return covered(projected(reduced), incoming);
        } catch (FormatException itNeedsALaterValue) {
            return covered(reduced, incoming);
        }
    }

    private AbapObject projected(AbapObject object) {
        return Projection.of(object, origin, source.versionOf(object.key()))
                .held()
                .orElse(object);
    }

    private AbapObject covered(AbapObject object, AbapObject incoming) {
        return new PathFilter(
                        (path, _) -> released.orElseThrow().isLate(object.key().type(), path))
                .apply(object, incoming);
    }
}
