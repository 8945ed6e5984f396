package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.carry.CarryFolder;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.convert.FreshPlan;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.JournalGuard;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.MemoryDestination;
import dev.abapformats.engine.output.RecoveredRun;
import dev.abapformats.engine.output.Staging;
import dev.abapformats.engine.output.TargetFiles;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.repository.GivenObjects;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.restore.CarryPlanner;
import dev.abapformats.engine.restore.RestorePlan;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.engine.update.Reconciler;
import dev.abapformats.engine.update.UpdateInputs;
import dev.abapformats.engine.update.UpdatePlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One conversion, from the checks on its target to the commit. */
public final class Pipeline {

    private static final FileTree NO_FILES = new MemoryTree(Map.of());

    private final FormatRegistry registry;
    private final Monitor monitor;
    private final Target target;
    private final GuardedFormat format;
    private final Reconciler reconciler;
    private final ReportBuilder report;

    /** A conversion whose reconciler decides on each object, if the target holds a repository. */
    public Pipeline(FormatRegistry registry, Monitor monitor, Target target, Reconciler reconciler) throws IOException {
        this.reconciler = reconciler;
        this.registry = registry;
        this.monitor = monitor;
        this.target = target;
        this.format = TargetRules.formatOf(registry, target);
        this.report = new ReportBuilder(target.isListOmitted());
    }

    /** Converts a repository. */
    public Conversion convert(Source source) throws IOException {
        try (OpenTree files = Trees.open(source)) {
            Optional<CarryHeader> carried = CarryHeader.of(files);
            Source known = carried.map(header -> RepositoryOpener.withFactsOf(header, registry, source))
                    .orElse(source);
            return convert(known, OpenRepository.formatOf(registry, known, files), files, carried);
        }
    }

    /** Writes objects that come from no repository. */
    public Conversion write(List<AbapObject> objects) throws IOException {
        return convert(
                Source.of(NO_FILES), new GuardedFormat("", new GivenObjects(objects)), NO_FILES, Optional.empty());
    }

    private Conversion convert(Source source, GuardedFormat from, FileTree files, Optional<CarryHeader> carried)
            throws IOException {
        TargetRules.checkModes(target, from, format);
        Options.requireKnown(source.options(), from);
        Options.requireKnown(target.options(), format, from);
        Map<String, String> writing = Options.of(format, target.options());
        Map<String, String> reading = new TreeMap<>(target.options());
        reading.keySet().removeAll(writing.keySet());
        reading.putAll(source.options());
        Optional<Path> folder = target.folder();
        if (folder.isPresent()) {
            TargetRules.checkFolder(source, target, folder.get());
        }
        try (Destination destination = folder.isEmpty() || target.isDryRun()
                ? new MemoryDestination(!target.isDryRun())
                : Staging.over(folder.get(), reconciler.command(source, folder.get(), format))) {
            FileTree existing = existingFiles(destination);
            TargetRules.checkCarry(target, existing);
            Map<String, String> options = Options.of(from, reading);
            UpdateInputs sides = holdsRepository(existing)
                    ? UpdateInputs.open(source, from, files, options, format, existing)
                            .doubting(rivalFormat(source, from, files))
                    : null;
            OpenRepository opened =
                    sides != null ? sides.source() : OpenRepository.index(from, files, options, source.rootPackage());
            TargetRules.checkNotInside(target, existing, format, opened, sides == null ? null : sides.earlier());
            TargetFiles output = new TargetFiles(destination, existing);
            ConversionContext run =
                    new ConversionContext(opened, source.selection(), format, writing, target, output, report, monitor);
            fill(run, sides, existing, carried);
            destination.finished().ifPresent(killed -> credit(killed, sides));
            List<Diagnostic> diagnostics = report.diagnostics();
            from.requireStillIn(registry);
            format.requireStillIn(registry);
            requireWorkingPlugins(diagnostics);
            boolean refused = target.isStrict()
                    && diagnostics.stream().anyMatch(d -> d.isLoss() || d.severity() == Severity.ERROR);
            boolean applies = !target.isDryRun() && !refused;
            if (applies) {
                Parallel.checkCancelled(monitor);
                destination.remember(report.outcomes().stream()
                        .filter(outcome -> outcome.status().isChange())
                        .toList());
                run.output().commit();
            }
            MemoryTree written =
                    inMemory(applies && folder.isEmpty() ? run.output().view() : NO_FILES);
            return new Conversion(
                    from.id(), format.id(), applies, report.outcomes(), report.copied(), diagnostics, written);
        }
    }

    private boolean holdsRepository(FileTree existing) throws IOException {
        boolean holds = !existing.paths().isEmpty() && TargetRules.holdsRepository(registry, existing, format);
        if (!holds && reconciler.needsRepository()) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_TARGET,
                    "The target holds no repository to merge into. Use convert for a first copy."));
        }
        return holds;
    }

    /** A format that is named wrongly finds some of the objects, and takes the others for deleted. */
    private Optional<String> rivalFormat(Source source, GuardedFormat from, FileTree files) throws IOException {
        return source.format().isEmpty()
                ? Optional.empty()
                : Detection.surerThan(from, registry, OpenRepository.contentOf(files))
                        .map(rival -> "the source looks like " + rival.names() + ", not " + from.id() + ".");
    }

    private void credit(RecoveredRun killed, @Nullable UpdateInputs sides) {
        killed.changesTo(sides == null ? List.of() : sides.earlier().objects()).forEach(report::credit);
        report.general().add(killed.note());
    }

    private FileTree existingFiles(Destination destination) throws IOException {
        JournalGuard.refuse(target.earlier());
        Optional<Path> folder = target.folder().filter(Files::exists);
        if (folder.isEmpty() || !target.isUpdate()) {
            return target.earlier();
        }
        return destination instanceof Staging staging
                ? staging.existing().orElse(NO_FILES)
                : FolderTree.of(folder.get());
    }

    private static MemoryTree inMemory(FileTree tree) throws IOException {
        Map<String, Bytes> files = new HashMap<>();
        for (String path : tree.paths()) {
            files.put(path, tree.read(path));
        }
        return new MemoryTree(files);
    }

    private void fill(
            ConversionContext run, @Nullable UpdateInputs sides, FileTree existing, Optional<CarryHeader> carried)
            throws IOException {
        OpenRepository source = run.source();
        boolean sameFormat = source.format().id().equals(format.id());
        boolean carries = target.isCarry() && !sameFormat;
        boolean goesBack = carried.isPresent()
                && !sameFormat
                && carried.get().originFormat().equals(format.id());
        source.diagnostics().forEach(report.general()::add);
        for (String path : sides == null ? existing.paths() : othersOf(sides.earlier())) {
            if (carries && path.startsWith(SafePaths.CARRY)) {
                run.output().delete(path);
            } else {
                run.output().keep(path, "a file of the target");
            }
        }
        Losses.ofRemainder(
                sides == null ? source.facts().remainder() : reconciler.settings(source, sides.earlier()),
                format.id(),
                report.general());
        if (sides != null) {
            new UpdatePlan(run, sides, reconciler).convert();
        } else if (goesBack) {
            new RestorePlan(run, CarryFolder.open(carried.orElseThrow(), source.allFiles(), monitor)).convert(carries);
        } else {
            new FreshPlan(run).convert();
            leaveHiddenFiles(run, sameFormat);
        }
        run.output().putShares();
        if (carries && !target.isDryRun()) {
            new CarryPlanner(run).carry(!goesBack);
        }
    }

    private static List<String> othersOf(OpenRepository earlier) throws IOException {
        List<String> others = earlier.looseFiles();
        others.addAll(earlier.hiddenFiles());
        return others;
    }

    private void leaveHiddenFiles(ConversionContext run, boolean sameFormat) throws IOException {
        for (String path : run.source().hiddenFiles()) {
            if (!path.startsWith(SafePaths.CARRY)) {
                report.general()
                        .add(Diagnostic.info(Codes.OMITTED, "Not copied: left by an editor or a file manager.")
                                .in(path));
            } else if (sameFormat) {
                run.put(path, run.source().allFiles());
            } else {
                run.withhold(
                        SafePaths.CARRY, "the carry folder, which leads back to another format than " + format.id());
            }
        }
    }

    /** A plug-in that fails on one object costs that object. One that leaves nothing to write has failed the run. */
    private void requireWorkingPlugins(List<Diagnostic> diagnostics) {
        if (report.outcomes().stream().noneMatch(outcome -> outcome.status().isWritten())) {
            for (Diagnostic diagnostic : diagnostics) {
                if (diagnostic.code().equals(Codes.PLUGIN_FAILED)) {
                    throw new FormatException(diagnostic);
                }
            }
        }
    }
}
