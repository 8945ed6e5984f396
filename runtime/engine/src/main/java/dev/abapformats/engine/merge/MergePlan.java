package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.update.Reconciler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One merge: an update from their repository, in which the base decides who changed what. */
public final class MergePlan implements Reconciler {
    private final FormatRegistry registry;
    private final Source baseSource;
    private final OpenTree baseFiles;
    private final Preference preference;
    private final Map<ObjectKey, List<Conflict>> conflicts = new ConcurrentSkipListMap<>();
    private @Nullable OpenRepository base;

    private MergePlan(FormatRegistry registry, Source baseSource, OpenTree baseFiles, Preference preference) {
        this.registry = registry;
        this.baseSource = baseSource;
        this.baseFiles = baseFiles;
        this.preference = preference;
    }

    public static Merge run(
            FormatRegistry registry, Monitor monitor, Source base, Source theirs, Target target, Preference preference)
            throws IOException {
        if (target.isCarry()) {
            throw new FormatException(Diagnostic.error(Codes.INVALID_TARGET, "A merge writes no carry folder."));
        }
        try (OpenTree files = Trees.open(base)) {
            MergePlan merger = new MergePlan(registry, base, files, preference);
            Conversion update = new Pipeline(registry, monitor, target.update(), merger).convert(theirs);
            return new Merge(
                    merger.base == null ? "" : merger.base.format().id(),
                    update,
                    merger.conflicts.values().stream().flatMap(List::stream).toList(),
                    preference);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    @Override
    public String command(Source source, Path folder, GuardedFormat format) {
        return "merge " + baseSource + " " + source + " " + folder;
    }

    @Override
    public boolean needsRepository() {
        return true;
    }

    /** A setting that the base has too is no change of theirs. */
    @Override
    public Remainder settings(OpenRepository theirs, OpenRepository ours) {
        Remainder before = base(theirs, ours).facts().remainder();
        Remainder after = theirs.facts().remainder();
        return before.format().equals(after.format()) ? Remainders.changed(before, after) : after;
    }

    /** Every package that either side has, below the parent that the merge gives it. */
    @Override
    public Map<String, String> packages(OpenRepository theirs, OpenRepository ours) {
        Three<Map<String, String>> parents = new Three<>(base(theirs, ours), ours, theirs)
                .map(side -> side.facts().packages());
        Map<String, String> merged = new HashMap<>(parents.ours());
        parents.theirs()
                .forEach((name, parent) -> merged.merge(
                        name, parent, (own, other) -> own.equals(parents.base().get(name)) ? other : own));
        return merged;
    }

    /** Only derived values are looked up, so of an object that both sides changed, theirs will do. */
    @Override
    public Optional<Lookup> laterObjects(OpenRepository theirs, OpenRepository ours) {
        Three<Lookup> lookups = new Three<>(base(theirs, ours), ours, theirs).map(OpenRepository::lookup);
        return Optional.of(key -> {
            Three<Optional<AbapObject>> found = lookups.map(lookup -> lookup.find(key));
            boolean isTheirs = found.theirs().isPresent()
                    && (found.ours().isEmpty()
                            || found.base()
                                    .filter(old -> CrossFormatMerge.changes(
                                                    old, found.theirs().get())
                                            .isEmpty())
                                    .isEmpty());
            return isTheirs ? found.theirs() : found.ours();
        });
    }

    @Override
    public Function<ObjectKey, ObjectResult> between(
            OpenRepository theirs, OpenRepository ours, ObjectUpdater updater) {
        Three<MergeInput> parties = new Three<>(
                new MergeInput("base", base(theirs, ours)),
                new MergeInput("target", ours),
                new MergeInput("source", theirs));
        MergeWriter writer =
                new MergeWriter(ours, updater, laterObjects(theirs, ours).orElseThrow());
        Function<ObjectKey, ObjectMerger.Result> merge =
                key -> new ObjectMerger(key, parties, writer, preference).merge();
        return key -> {
            if (PackageObjects.is(key) && ours.entriesOf(key).isEmpty() && getsTenants(key.name(), theirs, merge)) {
                return updater.update(key);
            }
            ObjectMerger.Result result = merge.apply(key);
            if (!result.conflicts().isEmpty()) {
                conflicts.put(key, result.conflicts());
            }
            return result.object();
        };
    }

    /** A package that we deleted comes back if they put something into it. */
    private static boolean getsTenants(
            String name, OpenRepository theirs, Function<ObjectKey, ObjectMerger.Result> merge) {
        Predicate<ObjectEntry> isInside =
                entry -> theirs.facts().pathTo(entry.packageName()).contains(name);
        return theirs.objects().stream()
                .filter(entry -> !PackageObjects.is(entry.key()) && isInside.test(entry))
                .map(entry -> merge.apply(entry.key()).object())
                .anyMatch(object ->
                        object.status().isChange() && object.entries().stream().anyMatch(isInside));
    }

    private OpenRepository base(OpenRepository theirs, OpenRepository ours) {
        if (base == null) {
            try {
                base = OpenRepository.contentOf(baseFiles).paths().isEmpty()
                        ? OpenRepository.of(
                                theirs.format(),
                                baseFiles,
                                new RepositoryIndex(theirs.facts().withRemainder(Remainder.NONE), List.of(), List.of()))
                        : requireRelated(open(ours.facts().rootPackage()), theirs, ours);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return base;
    }

    /** A format that does not store the root package is told ours, or every object would seem to have moved. */
    private OpenRepository open(String root) throws IOException {
        Source known = RepositoryOpener.withCarriedFacts(registry, baseSource, baseFiles);
        GuardedFormat format = OpenRepository.formatOf(registry, known, baseFiles);
        Options.requireKnown(known.options(), format);
        return OpenRepository.index(
                format, baseFiles, Options.of(format, known.options()), root.isEmpty() ? known.rootPackage() : root);
    }

    /** With a wrong base, what either side deleted would come back without a word. */
    private OpenRepository requireRelated(OpenRepository opened, OpenRepository theirs, OpenRepository ours) {
        opened.misplacement().ifPresent(error -> {
            throw new FormatException(
                    Diagnostic.error(error.code(), "In the base " + baseSource + ": " + error.message()));
        });
        List<ObjectKey> keys = opened.objects().stream()
                .map(ObjectEntry::key)
                .filter(key -> !PackageObjects.is(key))
                .toList();
        if (!keys.isEmpty()
                && keys.stream()
                        .allMatch(key -> theirs.entriesOf(key).isEmpty()
                                && ours.entriesOf(key).isEmpty())) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    "The base " + baseSource + " shares no object with either side, so it is not what they come from."
                            + " Check its path, or name an empty folder if they have no common past."));
        }
        return opened;
    }
}
