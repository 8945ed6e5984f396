package dev.abapformats.engine.update;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Decides what an update does with each object that the source or the target has. */
@FunctionalInterface
public interface Reconciler {
    /** Makes the target as the source is. */
    Reconciler SOURCE_WINS = (source, earlier, updater) -> updater::update;

    /** The decision for one object, which is asked for from several threads. */
    Function<ObjectKey, ObjectResult> between(OpenRepository source, OpenRepository earlier, ObjectUpdater updater)
            throws IOException;

    /** What a user runs to do this again. */
    default String command(Source source, Path folder, GuardedFormat format) {
        return "convert " + source + " " + folder + " --format " + format.id() + " --update";
    }

    /** Whether a target that holds no repository is refused, in place of being written afresh. */
    default boolean needsRepository() {
        return false;
    }

    /** The settings of the source's descriptor that the update would have to bring. */
    default Remainder settings(OpenRepository source, OpenRepository earlier) {
        return source.facts().remainder();
    }

    /** The packages that the update brings, each with its parent. */
    default Map<String, String> packages(OpenRepository source, OpenRepository earlier) {
        return source.facts().packages();
    }

    /** The objects as they will be afterwards, for a format that consults others; empty if the source wins. */
    default Optional<Lookup> laterObjects(OpenRepository source, OpenRepository earlier) {
        return Optional.empty();
    }
}
