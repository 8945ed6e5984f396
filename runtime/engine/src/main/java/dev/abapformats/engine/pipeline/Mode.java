package dev.abapformats.engine.pipeline;

import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.merge.Ancestors;
import dev.abapformats.engine.merge.MergeTerms;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.update.UpdateInputs;
import java.util.Optional;

/** What a run does. It follows from what the source and the target hold, and is chosen once. */
sealed interface Mode {
    OpenRepository source();

    /** The target holds no repository yet. */
    record Fresh(OpenRepository source) implements Mode {}

    /** The same, and the source has a carry folder that leads back to the target's format. */
    record Restore(OpenRepository source, CarryHeader carried) implements Mode {}

    /** The target holds a repository. */
    sealed interface OverRepository extends Mode {
        UpdateInputs inputs();

        @Override
        default OpenRepository source() {
            return inputs().source();
        }
    }

    /** The source wins. */
    record Update(UpdateInputs inputs) implements OverRepository {}

    /** A base decides who changed what. */
    record ThreeWay(UpdateInputs inputs, Ancestors bases, MergeTerms terms) implements OverRepository {}

    /** The repository that the target holds. */
    default Optional<OpenRepository> target() {
        return this instanceof OverRepository over ? Optional.of(over.inputs().target()) : Optional.empty();
    }
}
