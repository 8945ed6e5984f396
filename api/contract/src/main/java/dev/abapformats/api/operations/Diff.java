package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How two repositories differ in content.
 *
 * @param oldFormat the id of the first repository's format
 * @param newFormat the id of the second repository's format
 * @param objects the objects that differ, sorted by key
 * @param equal the number of objects that both have, and that are equal as far as they can be compared
 * @param gaps what could not be compared, sorted by object
 * @param diagnostics an error for each object that could not be read, and what a source did not read; a file is named with its
 *     source
 * @param settings how the descriptors differ, if both repositories are in one format
 * @param packages the packages of both repositories, each with its parent
 * @param ignored the number of differences that {@link DiffOptions#ignored()} left out
 */
@ProviderType
public record Diff(
        String oldFormat,
        String newFormat,
        List<ObjectDiff> objects,
        int equal,
        List<Gap> gaps,
        List<Diagnostic> diagnostics,
        List<Change> settings,
        Map<String, String> packages,
        int ignored) {
    /** Copies the collections. */
    public Diff {
        objects = List.copyOf(objects);
        gaps = List.copyOf(gaps);
        diagnostics = List.copyOf(diagnostics);
        settings = List.copyOf(settings);
        packages = Collections.unmodifiableMap(new TreeMap<>(packages));
    }

    /** A comparison of objects alone. */
    public Diff(
            String oldFormat,
            String newFormat,
            List<ObjectDiff> objects,
            int equal,
            List<Gap> gaps,
            List<Diagnostic> diagnostics) {
        this(oldFormat, newFormat, objects, equal, gaps, diagnostics, List.of(), Map.of(), 0);
    }

    /** Whether an object or a setting differs. */
    public boolean hasDifferences() {
        return !objects.isEmpty() || !settings.isEmpty();
    }

    /** Whether something could not be read, so that differences may have gone unseen. */
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /**
     * Content of one object that was not compared, since the two formats have no common form for it, or a side did not read it.
     *
     * @param key the object
     * @param extent how much of it
     * @param values the number of its values that were left out; 0 unless the extent is {@link Extent#PART}
     * @param parts what those values are, in words that are the same for every object; sorted
     */
    public record Gap(ObjectKey key, Extent extent, int values, List<String> parts) {
        /** Copies the parts. */
        public Gap {
            parts = List.copyOf(parts);
        }

        /** A gap whose parts have no names. */
        public Gap(ObjectKey key, Extent extent, int values) {
            this(key, extent, values, List.of());
        }
    }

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
