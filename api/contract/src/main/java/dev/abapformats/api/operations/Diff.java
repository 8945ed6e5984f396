package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How two repositories differ in content.
 *
 * @param oldFormat the id of the first repository's format
 * @param newFormat the id of the second repository's format
 * @param objects the objects that differ, sorted by key
 * @param equal the number of objects that both have, and that are equal as far as they can be compared
 * @param gaps what could not be compared, sorted by object
 * @param diagnostics an error for each object that could not be read, and what was assumed; a file is named with its
 *     source
 */
@ProviderType
public record Diff(
        String oldFormat,
        String newFormat,
        List<ObjectDiff> objects,
        int equal,
        List<Gap> gaps,
        List<Diagnostic> diagnostics) {
    /** Copies the lists. */
    public Diff {
        objects = List.copyOf(objects);
        gaps = List.copyOf(gaps);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Whether something could not be read, so that differences may have gone unseen. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /**
     * Content of one object that was not compared, since the two formats have no common form for it.
     *
     * @param key the object
     * @param extent how much of it
     * @param values the number of its values that were left out; 0 unless the extent is {@link Extent#PART}
     */
    public record Gap(ObjectKey key, Extent extent, int values) {}

    /** How much of an object was not compared. */
    public enum Extent {
        /** Some values. */
        PART,
        /** All of it; both repositories have it. */
        WHOLE,
        /** All of it; only the first repository has it. */
        ONLY_OLD,
        /** All of it; only the second repository has it. */
        ONLY_NEW
    }
}
