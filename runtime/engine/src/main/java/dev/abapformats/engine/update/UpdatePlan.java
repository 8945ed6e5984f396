package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.output.TargetFiles;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plan.SourceProjection;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes over the repository that the target holds. */
public final class UpdatePlan {

    private static final Set<Status> STALE = Set.of(Status.FAILED, Status.UNSUPPORTED, Status.CONFLICT);

    private final ConversionContext run;
    private final UpdateInputs sides;
    private final Reconciler reconciler;
    private final OpenRepository source;
    private final OpenRepository earlier;
    private final SelectedObjects selected;
    /** The objects of the source that count, with the packages that they need. */
    private final Set<ObjectKey> incoming;

    private final Repository repository;
    private final ObjectWriter writer;
    private final ObjectUpdater updater;

    public UpdatePlan(ConversionContext run, UpdateInputs sides, Reconciler reconciler) {
        this.reconciler = reconciler;
        this.run = run;
        this.sides = sides;
        this.source = sides.source();
        this.earlier = sides.earlier();
        this.selected = SelectedObjects.of(run.selection(), source, earlier);
        this.incoming = selected.withPackagesIn(
                source, key -> earlier.facts().packages().containsKey(key.name()));
        this.repository = repositoryAfterwards();
        Optional<Lookup> later = reconciler.laterObjects(source, earlier);
        this.writer = run.writer(
                repository, later.orElse(source.lookup().or(earlier.lookup())), earlier.facts(), earlier.lookup());
        SourceProjection view =
                new SourceProjection(source, earlier, earlier.lookup(), SourceProjection.Author.UNKNOWN);
        this.updater = new ObjectUpdater(source, earlier, view, later, writer);
    }

    /** Does with each chosen object as the reconciler says, but removes only what may go. */
    public void convert() throws IOException {
        List<ObjectEntry> before = earlier.objects();
        Function<ObjectKey, ObjectResult> decision = reconciler.between(source, earlier, updater);
        before.forEach(entry -> entry.files().forEach(run.output()::delete));
        List<ObjectEntry> after = new ArrayList<>();
        List<ObjectKey> doomed = new ArrayList<>();
        Parallel.forEach(
                ConversionContext.keysOf(source, before.stream().map(ObjectEntry::key)).stream()
                        .filter(key -> counts(key) || !earlier.entriesOf(key).isEmpty())
                        .toList(),
                "Converting",
                run.monitor(),
                key -> counts(key) ? decision.apply(key) : keep(key),
                object -> {
                    if (object.status() == Status.REMOVED) {
                        doomed.add(object.key());
                    } else {
                        take(object, after);
                    }
                });
        remove(doomed, after);
        explainRelabelling();
        after.sort(Comparator.comparing(ObjectEntry::key));
        if (writer.layoutChanged()
                || run.report().outcomes().stream()
                        .anyMatch(outcome -> outcome.status().isChange())) {
            updateDescriptors(writer.formerDescriptors(before), writer.descriptors(after), before.isEmpty());
        }
    }

    /** The source's word counts for a chosen package, and for a new one.  */
    private Repository repositoryAfterwards() {
        if (earlier.objects().isEmpty()) {
            return source.facts().withRemainder(earlier.facts().remainder()).withOriginalLanguage(languageAfterwards());
        }
        Map<String, String> packages = new HashMap<>(earlier.facts().packages());
        Set<String> needed = source.packagesOf(selected.in(source));
        reconciler.packages(source, earlier).forEach((name, parent) -> {
            boolean isChosen = selected.isAll() || (!name.isEmpty() && selected.contains(PackageObjects.keyOf(name)));
            if (packages.containsKey(name)
                    ? isChosen && (!parent.isEmpty() || isKnownTop(name))
                    : isChosen || needed.contains(name)) {
                packages.put(name, parent);
            }
        });
        return earlier.facts().withPackages(packages).withOriginalLanguage(languageAfterwards());
    }

    /** The first objects settle the main language. To change it later would relabel those that stay as they are. */
    private String languageAfterwards() {
        boolean isFirstFilling = !incoming.isEmpty()
                && earlier.objects().stream()
                        .allMatch(entry -> PackageObjects.is(entry.key()) && incoming.contains(entry.key()));
        return (isFirstFilling ? source : earlier).facts().originalLanguage();
    }

    private void explainRelabelling() {
        String own = repository.originalLanguage();
        String given = source.facts().originalLanguage();
        if (!own.equals(given)
                && run.report().diagnostics().stream()
                        .anyMatch(loss -> loss.isLoss() && loss.path().equals("header.originalLanguage"))) {
            run.report()
                    .general()
                    .add(Diagnostic.info(
                            Codes.KEPT,
                            "The target's main language stays " + own + ", although the source's is " + given
                                    + ". To change it, convert into an empty folder."));
        }
    }

    /** A package also seems to have no parent if the source is a part, or if its file is missing or broken. */
    private boolean isKnownTop(String name) {
        boolean isWhole = selected.isAll()
                && !run.target().isNoDelete()
                && source.format().partial().isEmpty()
                && (!source.index().descriptors().isEmpty() || run.target().isForce());
        String parent = earlier.facts().packages().getOrDefault(name, "");
        return !parent.isEmpty()
                && (isWhole || source.facts().packages().containsKey(parent))
                && source.lookup().find(PackageObjects.keyOf(name)).isPresent();
    }

    private boolean counts(ObjectKey key) {
        return selected.contains(key) || incoming.contains(key);
    }

    private ObjectResult keep(ObjectKey key) {
        return updater.keep(earlier.entriesOf(key), Status.KEPT);
    }

    private void take(ObjectResult object, List<ObjectEntry> after) throws IOException {
        run.place(object);
        after.addAll(object.entries());
        if (counts(object.key())) {
            run.report().add(object);
        }
    }

    private void remove(List<ObjectKey> doomed, List<ObjectEntry> after) throws IOException {
        List<ObjectKey> stale = run.report().outcomes().stream()
                .filter(outcome -> STALE.contains(outcome.status()))
                .map(Outcome::key)
                .toList();
        Map<ObjectKey, ObjectKey> needed = StillReferenced.among(doomed, stale, after, earlier, repository);
        List<ObjectKey> removed = new ArrayList<>();
        for (ObjectKey key : doomed) {
            ObjectKey user = needed.get(key);
            if (run.target().isNoDelete()) {
                take(keep(key), after);
            } else if (user != null) {
                take(keep(key), after);
                run.report()
                        .general()
                        .add(Diagnostic.info(
                                        Codes.KEPT,
                                        "Not removed, since an object that stays still needs it. That is " + user + ".")
                                .about(key));
            } else {
                removed.add(key);
                run.report().add(new ObjectResult(key, Status.REMOVED, List.of(), Map.of(), List.of()));
            }
        }
        if (!run.target().isForce()) {
            RemovalGuard.check(sides, removed, updater::isRemoved);
        }
    }

    /** A descriptor is touched only where the format would now write something else than before. */
    private void updateDescriptors(Map<String, Bytes> before, Map<String, Bytes> after, boolean wasEmpty)
            throws IOException {
        TargetFiles output = run.output();
        for (Map.Entry<String, Bytes> descriptor : after.entrySet()) {
            String path = descriptor.getKey();
            Bytes former = before.get(path);
            boolean differs = !descriptor.getValue().equals(former);
            if (output.had(path) ? former != null && differs : differs || wasEmpty) {
                run.putDescriptor(path, descriptor.getValue());
            }
        }
        for (String path : earlier.index().descriptors()) {
            if (before.containsKey(path) && !after.containsKey(path)) {
                output.delete(path);
            }
        }
    }
}
