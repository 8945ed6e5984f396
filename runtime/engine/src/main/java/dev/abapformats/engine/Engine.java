package dev.abapformats.engine;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Normalization;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Pairing;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.operations.ValidationOptions;
import dev.abapformats.api.push.TargetKind;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.source.SourceKind;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.engine.diff.RepositoryDiff;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.SourceKinds;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.history.HistoryRun;
import dev.abapformats.engine.normalize.Normalizer;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.pipeline.TargetRules;
import dev.abapformats.engine.push.Pusher;
import dev.abapformats.engine.registry.DefaultFormatRegistry;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.Readings;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.engine.sync.Exchange;
import dev.abapformats.engine.sync.Synchronizer;
import dev.abapformats.engine.sync.Versions;
import dev.abapformats.engine.usage.OverviewQuery;
import dev.abapformats.engine.usage.UsageQuery;
import dev.abapformats.engine.validate.Validator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Operations}. It keeps nothing between calls. */
@Component(service = Operations.class)
public final class Engine implements Operations {

    private final FormatRegistry registry;
    private final Monitor monitor;
    private final SourceKinds kinds;
    private final Supplier<List<TargetKind>> targets;

    /** Declarative Services keeps this up to date. */
    @Reference
    private volatile List<SourceKind> services = List.of();

    @Reference
    private volatile List<TargetKind> targetServices = List.of();

    /** Operations with the formats of a registry. */
    @Activate
    public Engine(@Reference FormatRegistry registry) {
        this.registry = registry;
        this.monitor = Monitor.NONE;
        this.kinds = new SourceKinds(() -> services);
        this.targets = () -> targetServices;
    }

    private Engine(FormatRegistry registry, Monitor monitor, SourceKinds kinds, Supplier<List<TargetKind>> targets) {
        this.targets = targets;
        this.registry = registry;
        this.monitor = monitor;
        this.kinds = kinds;
    }

    /** Operations with the formats and kinds of source on the class path, as {@link ServiceLoader} finds them. */
    public static Operations load() {
        ClassLoader loader = Engine.class.getClassLoader();
        return new Engine(
                DefaultFormatRegistry.discover(loader),
                Monitor.NONE,
                SourceKinds.listedIn(loader),
                () -> ServiceLoader.load(TargetKind.class, loader).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    /** Operations with no formats yet. Add them to the {@link #registry()}. */
    public static Operations create() {
        return new Engine(new DefaultFormatRegistry());
    }

    @Override
    public FormatRegistry registry() {
        return registry;
    }

    @Override
    public Operations monitoredBy(Monitor follower) {
        return new Engine(registry, Objects.requireNonNull(follower, "monitor"), kinds, targets);
    }

    @Override
    public Listing list(Source source) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, kinds.list(source, monitor))) {
            Parallel.checkCancelled(monitor);
            return new Listing(
                    repository.format().id(),
                    repository.facts(),
                    SelectedObjects.of(source.selection(), repository).in(repository),
                    repository.diagnostics());
        }
    }

    @Override
    public Reading read(Source source) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, fetched(source))) {
            return Readings.of(
                    repository,
                    SelectedObjects.of(source.selection(), repository).in(repository),
                    monitor);
        }
    }

    @Override
    public Reading read(Source source, ObjectKey key) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, kinds.fetch(source, key, monitor))) {
            return Readings.of(repository, key, monitor);
        }
    }

    @Override
    public Conversion convert(Source source, Target target) throws IOException {
        try {
            return new Pipeline(registry, monitor, target).convert(fetched(source, target));
        } catch (OutOfMemoryError e) {
            throw Parallel.outOfMemory();
        }
    }

    @Override
    public History convertHistory(Source source, Target target, List<String> refs) throws IOException {
        try {
            return HistoryRun.run(registry, monitor, source, target, refs);
        } catch (OutOfMemoryError e) {
            throw Parallel.outOfMemory();
        } catch (NoClassDefFoundError e) {
            throw IoFailures.missingLibrary("Converting a history", "org.eclipse.jgit:org.eclipse.jgit");
        }
    }

    @Override
    public Conversion write(List<AbapObject> objects, Target target) throws IOException {
        return new Pipeline(registry, monitor, target).write(objects);
    }

    @Override
    public Diff diff(Source older, Source newer, Predicate<ObjectKey> wanted) throws IOException {
        return new RepositoryDiff(wanted, DiffOptions.PLAIN, monitor)
                .compare(registry, fetched(older, newer), fetched(newer, older));
    }

    @Override
    public Diff diff(Source older, Source newer, DiffOptions options) throws IOException {
        return new RepositoryDiff(key -> true, options, monitor)
                .compare(registry, fetched(older, newer), fetched(newer, older));
    }

    @Override
    public Merge merge(Source base, Source theirs, Target target, Preference preference) throws IOException {
        try {
            return new Pipeline(registry, monitor, target.update())
                    .merge(fetched(base, target), fetched(theirs, target), preference);
        } catch (OutOfMemoryError e) {
            throw Parallel.outOfMemory();
        }
    }

    @Override
    public Sync sync(Pairing pairing, SyncOptions options) throws IOException {
        try (Versions versions = new Versions(registry, source -> kinds.fetch(source, monitor))) {
            return new Synchronizer(new Exchange(versions, monitor, pairing, options)).run();
        } catch (OutOfMemoryError e) {
            throw Parallel.outOfMemory();
        }
    }

    @Override
    public Push push(Source source, PushTarget target, Predicate<Push> confirmation) throws IOException {
        Address address = target.system()
                .address()
                .orElseThrow(() -> new FormatException(
                        Diagnostic.error(Codes.INVALID_TARGET, "The target of a push is an address.")));
        TargetKind kind = SourceKinds.kindOf(address, targets.get(), TargetKind::schemes, "pushes to");
        PushTarget withBase = target.base().isEmpty()
                ? target
                : target.withBase(fetched(target.base().get()));
        return new Pusher(registry, kind, monitor).push(fetched(source), withBase, confirmation);
    }

    @Override
    public Validation validate(Source source) throws IOException {
        return validate(source, ValidationOptions.PLAIN);
    }

    @Override
    public Validation validate(Source source, Source schemas) throws IOException {
        return validate(source, ValidationOptions.PLAIN.withSchemas(schemas));
    }

    @Override
    public Validation validate(Source source, ValidationOptions options) throws IOException {
        List<Source> installed = new ArrayList<>();
        for (Source other : options.installed()) {
            installed.add(fetched(other));
        }
        ValidationOptions atHand = options.withInstalled(installed);
        if (options.schemas().isPresent()) {
            atHand = atHand.withSchemas(fetched(options.schemas().get()));
        }
        return Validator.run(registry, fetched(source), atHand, monitor);
    }

    @Override
    public Usage uses(Source source, ObjectKey key, Reach reach) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, fetched(source))) {
            return new UsageQuery(repository, monitor).uses(key, reach);
        }
    }

    @Override
    public Overview uses(Source source) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, fetched(source))) {
            List<ObjectEntry> users =
                    SelectedObjects.of(source.selection(), repository).in(repository);
            return new OverviewQuery(repository, monitor)
                    .of(users.stream().map(ObjectEntry::key).distinct().toList());
        }
    }

    @Override
    public Usage usedBy(Source source, ObjectKey key, Reach reach) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, fetched(source))) {
            return new UsageQuery(repository, monitor).usedBy(key, reach);
        }
    }

    @Override
    public Normalization normalize(Source folder) throws IOException {
        return Normalizer.run(registry, folder, false, monitor);
    }

    @Override
    public Normalization checkLayout(Source source) throws IOException {
        return Normalizer.run(registry, fetched(source), true, monitor);
    }

    @Override
    public MemoryTree normalized(Source source) throws IOException {
        return Normalizer.rewritten(registry, fetched(source), monitor);
    }

    @Override
    public MemoryTree files(Source source, Predicate<String> wanted) throws IOException {
        try (OpenTree tree = Trees.open(fetched(source))) {
            return Trees.inMemory(tree, wanted, monitor);
        }
    }

    private Source fetched(Source source) throws IOException {
        return kinds.fetch(source, monitor);
    }

    /** Fetching may take minutes, so a slip in the target is found first. */
    private Source fetched(Source source, Target target) throws IOException {
        if (source.address().isPresent() && target.folder().isPresent()) {
            TargetRules.checkFolder(source, target, target.folder().get());
        }
        if (target.isWithDependencies() || !target.renaming().isNone()) {
            // What the selection needs, or names, may be anywhere.
            return kinds.fetch(source.withSelection(Selection.ALL), target, monitor)
                    .withSelection(source.selection());
        }
        return kinds.fetch(source, target, monitor);
    }

    /** Likewise a slip in the path of the other side. */
    private Source fetched(Source source, Source other) throws IOException {
        if (source.address().isPresent() && other.path().isPresent()) {
            Trees.open(other).close();
        }
        return fetched(source);
    }
}
