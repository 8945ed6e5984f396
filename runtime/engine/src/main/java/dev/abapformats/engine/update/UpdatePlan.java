package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.check.BrokenObjectCheck;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.ObjectUpdater;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.ObjectWriter;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.ReferenceIndex.Detail;
import dev.abapformats.engine.references.StillUsed;
import dev.abapformats.engine.references.StoredObject;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.SelectedObjects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes over the repository that the target holds, and makes it as the source is. */
public final class UpdatePlan implements Plan {
    private static final Set<Status> NOT_UPDATED = Set.of(Status.FAILED, Status.UNSUPPORTED, Status.CONFLICT);

    private final ConversionContext context;
    private final UpdateInputs inputs;
    private final OpenRepository source;
    private final OpenRepository target;
    private final SelectedObjects selected;

    /** The objects of the source that count, with the packages that they need. */
    private final Set<ObjectKey> incoming;

    private final Repository afterwards;
    private final UnknownExporter exporter;
    private final ObjectWriter writer;
    private final ObjectUpdater updater;
    private final boolean isSourceWinning;

    public UpdatePlan(ConversionContext context, UpdateInputs inputs) {
        this(context, inputs, inputs.source().facts().packages(), Optional.empty());
    }

    /**
     * An update in which the source need not win.
     *
     * @param packages the packages that it brings, each with its parent
     * @param objects the objects as they will be, for a format that consults others
     */
    public UpdatePlan(
            ConversionContext context, UpdateInputs inputs, Map<String, String> packages, Optional<Lookup> objects) {
        this.context = context;
        this.inputs = inputs;
        this.isSourceWinning = objects.isEmpty();
        this.source = inputs.source();
        this.target = inputs.target();
        this.selected = SelectedObjects.of(context.selection(), source, target);
        this.incoming =
                selected.withPackagesIn(source, key -> target.facts().packages().containsKey(key.name()));
        this.afterwards = withPackages(packages).withOriginalLanguage(languageAfterwards());
        this.exporter = new UnknownExporter(source, target);
        this.writer = context.writer(
                afterwards, objects.orElse(source.lookup().or(target.lookup())), target.facts(), target.lookup());
        this.updater = new ObjectUpdater(source, target, exporter, objects, writer);
    }

    public ObjectWriter writer() {
        return writer;
    }

    public ObjectUpdater updater() {
        return updater;
    }

    @Override
    public List<ObjectKey> keys() {
        return target.keysWith(source.keys().filter(this::reports));
    }

    @Override
    public boolean reports(ObjectKey key) {
        return selected.contains(key) || incoming.contains(key);
    }

    @Override
    public ObjectResult convert(ObjectKey key) {
        if (!target.has(key)) {
            return updater.converter().convert(source.versionOf(key));
        }
        if (!reports(key)) {
            return keep(key);
        }
        return source.has(key) ? updater.change(key, UnaryOperator.identity()) : removeIfDeleted(key);
    }

    private ObjectResult removeIfDeleted(ObjectKey key) {
        try {
            BrokenObjectCheck.refuseRemoval(source, key);
        } catch (FormatException e) {
            return ObjectResult.refused(target.entriesOf(key).getFirst(), e.diagnostic(), target.entriesOf(key));
        }
        return isDeletedInSource(key) ? ObjectResult.untouched(key, Status.REMOVED, List.of()) : keep(key);
    }

    /** Whether an object of the target that the source lacks was deleted there. */
    public boolean isDeletedInSource(ObjectKey key) {
        return exporter.hasDeleted(key);
    }

    /** Takes back the removals that must not be, and brings the descriptors up to date. */
    @Override
    public List<Result> finish(Tally objects) {
        List<ObjectKey> toRemove =
                new ArrayList<>(objects.with(Status.REMOVED::equals).toList());
        Map<ObjectKey, ObjectKey> users = StillReferenced.among(
                toRemove, objects.with(NOT_UPDATED::contains).toList(), objects.entries(), target, afterwards);
        List<ObjectResult> kept = new ArrayList<>();
        toRemove.removeIf(key -> mustStay(key, users.get(key)) && kept.add(keep(key)));
        if (!context.target().isForce()) {
            RemovalGuard.check(inputs, toRemove, entry -> isDeletedInSource(entry.key()));
        }
        if (isSourceWinning) {
            warnOfUsers(toRemove, objects);
        }
        explainRelabelling(objects.diagnostics());
        List<Result> results = new ArrayList<>(kept);
        if (writer.layoutChanged()
                || !toRemove.isEmpty()
                || objects.with(status -> status.isChange() && status != Status.REMOVED)
                        .findAny()
                        .isPresent()) {
            results.addAll(descriptorsFor(Stream.concat(
                            objects.entries().stream(), kept.stream().flatMap(object -> object.entries().stream()))
                    .sorted(Comparator.comparing(ObjectEntry::key))
                    .toList()));
        }
        return results;
    }

    /** An object that the update changes will use what it uses in the source, and any other what it uses now. */
    private void warnOfUsers(List<ObjectKey> removed, Tally objects) {
        if (removed.isEmpty()) {
            return;
        }
        Set<ObjectKey> changed =
                objects.with(Status::isChange).filter(source::has).collect(Collectors.toSet());
        Set<ObjectKey> staying =
                Stream.concat(target.keys(), changed.stream()).collect(Collectors.toCollection(HashSet::new));
        removed.forEach(staying::remove);
        ReferenceIndex after = new ReferenceIndex(
                staying,
                key -> StoredObject.in(changed.contains(key) ? source : target, key),
                Detail.ALL,
                context.monitor());
        StillUsed.warnings(removed, ReferenceIndex.of(target, Detail.ALL, context.monitor()), after)
                .forEach(context.findings()::add);
    }

    private boolean mustStay(ObjectKey key, @Nullable ObjectKey user) {
        if (user != null && !context.target().isNoDelete()) {
            context.findings()
                    .add(Diagnostic.info(Codes.KEPT, "Not removed, since an object that stays still needs it.")
                            .withDetail("That is " + user + ".")
                            .about(key));
        }
        return user != null || context.target().isNoDelete();
    }

    private ObjectResult keep(ObjectKey key) {
        return updater.keep(target.versionOf(key), Status.KEPT);
    }

    /** The source's word counts for a chosen package, and for a new one. */
    private Repository withPackages(Map<String, String> brought) {
        if (target.objects().isEmpty()) {
            return source.facts().withRemainder(target.facts().remainder());
        }
        Map<String, String> packages = new HashMap<>(target.facts().packages());
        Set<String> needed = source.packagesOf(selected.in(source));
        brought.forEach((name, parent) -> {
            boolean isChosen = selected.isAll() || (!name.isEmpty() && selected.contains(PackageObjects.keyOf(name)));
            if (packages.containsKey(name)
                    ? isChosen && (!parent.isEmpty() || isKnownTop(name))
                    : isChosen || needed.contains(name)) {
                packages.put(name, parent);
            }
        });
        return target.facts().withPackages(packages);
    }

    /** A package also seems to have no parent if the source is a part, or if its file is missing or broken. */
    private boolean isKnownTop(String name) {
        boolean isWhole = selected.isAll()
                && !context.target().isNoDelete()
                && !source.format().isPartial()
                && (source.isDescribed() || context.target().isForce());
        String parent = target.facts().packages().getOrDefault(name, "");
        return !parent.isEmpty()
                && (isWhole || source.facts().packages().containsKey(parent))
                && source.lookup().find(PackageObjects.keyOf(name)).isPresent();
    }

    /** The first objects settle the main language. To change it later would relabel those that stay as they are. */
    private String languageAfterwards() {
        boolean isFirstFilling =
                !incoming.isEmpty() && target.keys().allMatch(key -> PackageObjects.is(key) && incoming.contains(key));
        return (isFirstFilling ? source : target).facts().originalLanguage();
    }

    private void explainRelabelling(List<Diagnostic> said) {
        String own = afterwards.originalLanguage();
        String given = source.facts().originalLanguage();
        if (!own.equals(given)
                && said.stream().anyMatch(loss -> loss.isLoss() && loss.path().equals("header.originalLanguage"))) {
            context.findings()
                    .add(Diagnostic.info(
                                    Codes.KEPT,
                                    "The target's main language stays " + own + ", although the source's is " + given
                                            + ".")
                            .withDetail("To change it, convert into an empty folder."));
        }
    }

    /** A descriptor is touched only where the format would now write something else than before. */
    private List<Result> descriptorsFor(List<ObjectEntry> objects) {
        Map<String, Bytes> before = writer.formerDescriptors(target.objects());
        Map<String, Bytes> after = writer.descriptors(objects);
        List<Result> results = new ArrayList<>();
        after.forEach((path, content) -> {
            boolean differs = !content.equals(before.get(path));
            if (context.targetHas(path)
                    ? differs && before.containsKey(path)
                    : differs || target.objects().isEmpty()) {
                results.add(new Result.Descriptor(path, content));
            }
        });
        target.index().descriptors().stream()
                .filter(path -> before.containsKey(path) && !after.containsKey(path))
                .forEach(path -> results.add(new Result.Removed(path)));
        return results;
    }
}
