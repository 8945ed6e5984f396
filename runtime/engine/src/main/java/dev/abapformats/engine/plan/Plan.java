package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one mode of conversion does. It reads repositories and yields results, and never touches a destination. */
public interface Plan {
    /** The objects to work on, sorted. */
    List<ObjectKey> keys();

    /** What becomes of one of them. Several threads ask at once. */
    ObjectResult convert(ObjectKey key);

    /** Whether the report is about an object. One that is not still keeps its place in the target. */
    default boolean reports(ObjectKey key) {
        return true;
    }

    /** What follows for the repository as a whole, once each object has its result. */
    List<Result> finish(Tally objects) throws IOException;

    /**
     * The results so far, without their files.
     *
     * @param outcomes what became of the objects that are reported, sorted by key
     * @param entries where the target will have its objects
     * @param diagnostics what was said about the objects
     */
    record Tally(List<Outcome> outcomes, List<ObjectEntry> entries, List<Diagnostic> diagnostics) {
        public Stream<ObjectKey> with(Predicate<Status> status) {
            return outcomes.stream()
                    .filter(outcome -> status.test(outcome.status()))
                    .map(Outcome::key);
        }
    }
}
