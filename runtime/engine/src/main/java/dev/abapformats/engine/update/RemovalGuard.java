package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.support.Plural;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Stops an update from removing objects on the word of a source that is evidently not the whole application. */
public final class RemovalGuard {
    /** A renamed copy shares the few objects that kept their names. */
    private static final int FAR_MORE = 10;

    private RemovalGuard() {}

    /**
     * Passes, or fails with the number of objects and the reason.
     *
     * @param removed the objects that would go
     * @param isGone whether the source's format would hold an object of the target, if the application still had it
     */
    static void check(UpdateInputs inputs, List<ObjectKey> removed, Predicate<ObjectEntry> isGone) {
        Optional<String> partialSourceReason = partialSourceReason(inputs, removed, isGone);
        if (partialSourceReason.isPresent()) {
            throw new FormatException(Diagnostic.error(
                    Codes.PARTIAL_SOURCE,
                    "The update would remove " + Plural.count(removed.size(), "object") + " of the target's "
                            + inputs.target().objects().size()
                            + ", but " + partialSourceReason.get()
                            + " Nothing was changed. Check the source; or pass --no-delete to bring over a part,"
                            + " or --force to remove all the same."));
        }
    }

    /** What shows that the source is not the whole application, if anything is to go. */
    public static Optional<String> partialSourceReason(
            UpdateInputs inputs, List<ObjectKey> removed, Predicate<ObjectEntry> isGone) {
        OpenRepository source = inputs.source();
        if (removed.isEmpty()) {
            return Optional.empty();
        }
        if (source.misplacement().isPresent()) {
            return source.misplacement()
                    .map(error -> "the source's objects are not where its descriptor says. " + error.message());
        }
        if (inputs.partialSourceReason().isPresent()) {
            return inputs.partialSourceReason();
        }
        if (isSubpackage(source, inputs.target(), removed)) {
            return Optional.of(
                    "the source holds only the subpackage " + source.facts().rootPackage() + ".");
        }
        Map<Boolean, List<ObjectEntry>> bySharing = inputs.target().objects().stream()
                .filter(entry -> !PackageObjects.is(entry.key()))
                .collect(Collectors.partitioningBy(entry -> source.has(entry.key())));
        int shared = bySharing.getOrDefault(true, List.of()).size();
        if (shared == 0 && !removed.stream().allMatch(PackageObjects::is)) {
            return Optional.of(
                    "the source shares no object with the target, packages aside, so it seems to be another application.");
        }
        long added = source.keys()
                .filter(key -> !PackageObjects.is(key) && !inputs.target().has(key))
                .count();
        if (shared > 0 && Math.min(added, removed.size()) > (long) shared * FAR_MORE) {
            return Optional.of("the source shares only " + Plural.count(shared, "object")
                    + " with the target, so one of them may have been renamed.");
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
    private static boolean isSubpackage(OpenRepository source, OpenRepository target, List<ObjectKey> removed) {
        String root = source.facts().rootPackage();
        return target.facts().pathTo(root).size() > 1
                && (!source.isDescribed()
                        || removed.stream()
                                .filter(key -> !PackageObjects.is(key))
                                .flatMap(key -> target.entriesOf(key).stream())
                                .anyMatch(entry -> !target.facts()
                                        .pathTo(entry.packageName())
                                        .contains(root)));
    }
}
