package dev.abapformats.engine.update;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.convert.Converted;
import dev.abapformats.engine.read.OpenRepository;
import java.io.IOException;
import java.util.function.Function;

/** Decides what an update does with each object that the source or the target has. */
@FunctionalInterface
public interface Reconciler {
    /** Makes the target as the source is. */
    Reconciler SOURCE_WINS = (source, earlier, updater) -> updater::update;

    /** The decision for one object, which is asked for from several threads. */
    Function<ObjectKey, Converted> between(OpenRepository source, OpenRepository earlier, ObjectUpdater updater)
            throws IOException;
}
