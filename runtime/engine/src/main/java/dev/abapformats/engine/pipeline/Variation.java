package dev.abapformats.engine.pipeline;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where a conversion that is one of many may depart from the usual way, to take over what an earlier one did. */
public interface Variation {

    /** The usual way. */
    Variation NONE = new Variation() {};

    /**
     * The source as the plan has it.
     *
     * @param newKeys gives the key that renaming has for an object; one that cannot be read still has its old key
     */
    record Opened(OpenRepository repository, UnaryOperator<ObjectKey> newKeys) {}

    /** What takes the files in place of the target's folder. */
    default Optional<Destination> destination() {
        return Optional.empty();
    }

    /** The source as a fresh plan is to see it. No other plan's results are fit to be used again. */
    default OpenRepository watched(OpenRepository source) {
        return source;
    }

    /** Hands over a result for each of the plan's keys, in their order. */
    default void convert(Plan plan, Opened source, Monitor monitor, Parallel.Receiver<Result> results)
            throws IOException {
        Parallel.<ObjectKey, Result>forEach(plan.keys(), "Converting", monitor, plan::convert, results);
    }
}
