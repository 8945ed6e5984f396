package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Stops an update from removing objects on the word of a source that is evidently not the whole application. */
final class RemovalGuard {
    private RemovalGuard() {}

    /**
     * Passes, or fails with the number of objects and the reason.
     *
     * @param removed the objects that would go
     * @param isGone whether the source's format would hold an object of the target, if the application still had it
     */
    static void check(UpdateInputs sides, List<ObjectKey> removed, Predicate<ObjectEntry> isGone) {
        Optional<String> doubt = removed.isEmpty() ? Optional.empty() : doubt(sides, removed, isGone);
        if (doubt.isPresent()) {
            throw new FormatException(Diagnostic.error(
                    Codes.PARTIAL_SOURCE,
                    "The update would remove " + removed.size()
                            + (removed.size() == 1 ? " object" : " objects") + " of the target's "
                            + sides.earlier().objects().size()
                            + ", but " + doubt.get()
                            + " Nothing was changed. Check the source; or pass --no-delete to bring over a part,"
                            + " or --force to remove all the same."));
        }
    }

    private static Optional<String> doubt(UpdateInputs sides, List<ObjectKey> removed, Predicate<ObjectEntry> isGone) {
        OpenRepository source = sides.source();
        if (source.misplacement().isPresent()) {
            return source.misplacement()
                    .map(error -> "the source's objects are not where its descriptor says. " + error.message());
        }
        if (sides.doubt().isPresent()) {
            return sides.doubt();
        }
        if (isSubpackage(source, sides.earlier(), removed)) {
            return Optional.of(
                    "the source holds only the subpackage " + source.facts().rootPackage() + ".");
        }
        Map<Boolean, List<ObjectEntry>> bySharing = sides.earlier().objects().stream()
                .filter(entry -> !PackageObjects.is(entry.key()))
                .collect(Collectors.partitioningBy(
                        entry -> !source.entriesOf(entry.key()).isEmpty()));
        int shared = bySharing.getOrDefault(true, List.of()).size();
        if (shared == 0 && !removed.stream().allMatch(PackageObjects::is)) {
            return Optional.of(
                    "the source shares no object with the target, packages aside, so it seems to be another application.");
        }
        if (source.isLoose()
                && bySharing.getOrDefault(false, List.of()).stream()
                                .filter(isGone)
                                .limit(shared + 1L)
                                .count()
                        > shared) {
            return Optional.of(
                    "the source is loose files, with no descriptor and no root package, and lacks most of the target.");
        }
        return Optional.empty();
    }

    /** A repository of its own may stand for a subpackage, but has no say on the objects outside that. */
    private static boolean isSubpackage(OpenRepository source, OpenRepository earlier, List<ObjectKey> removed) {
        String root = source.facts().rootPackage();
        return earlier.facts().pathTo(root).size() > 1
                && (source.index().descriptors().isEmpty()
                        || removed.stream()
                                .filter(key -> !PackageObjects.is(key))
                                .flatMap(key -> earlier.entriesOf(key).stream())
                                .anyMatch(entry -> !earlier.facts()
                                        .pathTo(entry.packageName())
                                        .contains(root)));
    }
}
