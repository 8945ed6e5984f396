package dev.abapformats.engine.plan;

import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What the user asked of one conversion, checked.
 *
 * @param format the target's format
 * @param options the options for that format
 * @param existing the paths of the files that the target has, sorted
 * @param findings takes what concerns no single object, from any thread
 * @param monitor is asked only on the thread that runs the pipeline
 */
public record ConversionContext(
        Selection selection,
        Target target,
        GuardedFormat format,
        Map<String, String> options,
        List<String> existing,
        Findings findings,
        Monitor monitor) {
    /** A writer for a repository whose earlier objects, if any, were placed in {@code former}. */
    public ObjectWriter writer(Repository repository, Lookup objects, Repository former, Lookup formerObjects) {
        Context context = new Context(format.id(), options, repository, objects, false, findings);
        return new ObjectWriter(format, context, former, formerObjects);
    }

    public boolean targetHas(String path) {
        return Collections.binarySearch(existing, path) >= 0;
    }
}
