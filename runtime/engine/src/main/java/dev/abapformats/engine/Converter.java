package dev.abapformats.engine;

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
import dev.abapformats.engine.convert.FreshConversion;
import dev.abapformats.engine.convert.Losses;
import dev.abapformats.engine.convert.Report;
import dev.abapformats.engine.convert.Run;
import dev.abapformats.engine.open.FolderTree;
import dev.abapformats.engine.open.OpenTree;
import dev.abapformats.engine.open.SafePaths;
import dev.abapformats.engine.open.Trees;
import dev.abapformats.engine.open.Unfinished;
import dev.abapformats.engine.parallel.Parallel;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.Format;
import dev.abapformats.engine.plugin.Options;
import dev.abapformats.engine.read.GivenObjects;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.read.Sources;
import dev.abapformats.engine.restore.Carrying;
import dev.abapformats.engine.restore.Restoration;
import dev.abapformats.engine.update.Reconciler;
import dev.abapformats.engine.update.Sides;
import dev.abapformats.engine.update.Update;
import dev.abapformats.engine.write.Destination;
import dev.abapformats.engine.write.Interrupted;
import dev.abapformats.engine.write.MemoryDestination;
import dev.abapformats.engine.write.Output;
import dev.abapformats.engine.write.Staging;
import dev.abapformats.engine.write.TargetRules;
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
public final class Converter {

    private static final FileTree NO_FILES = new MemoryTree(Map.of());

    private final FormatRegistry registry;
    private final Monitor monitor;
    private final Target target;
    private final Format format;
    private final Reconciler reconciler;
    private final Report report;

    /** A conversion whose reconciler decides on each object, if the target holds a repository. */
    public Converter(FormatRegistry registry, Monitor monitor, Target target, Reconciler reconciler)
            throws IOException {
        this.reconciler = reconciler;
        this.registry = registry;
        this.monitor = monitor;
        this.target = target;
        this.format = TargetRules.formatOf(registry, target);
        this.report = new Report(target.isListOmitted());
    }

    /** Converts a repository. */
    public Conversion convert(Source source) throws IOException {
        try (OpenTree files = Trees.open(source)) {
            Optional<CarryHeader> carried = CarryHeader.of(files);
            Source known = carried.map(header -> Sources.withFactsOf(header, registry, source))
                    .orElse(source);
            return convert(known, OpenRepository.formatOf(registry, known, files), files, carried);
        }
    }

    /** Writes objects that come from no repository. */
    Conversion write(List<AbapObject> objects) throws IOException {
        return convert(Source.of(NO_FILES), new Format("", new GivenObjects(objects)), NO_FILES, Optional.empty());
    }

    private Conversion convert(Source source, Format from, FileTree files, Optional<CarryHeader> carried)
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
            Sides sides = holdsRepository(existing)
                    ? Sides.open(source, from, files, options, format, existing)
                            .doubting(rivalFormat(source, from, files))
                    : null;
            OpenRepository opened =
                    sides != null ? sides.source() : OpenRepository.index(from, files, options, source.rootPackage());
            TargetRules.checkNotInside(target, existing, format, opened, sides == null ? null : sides.earlier());
            Output output = new Output(destination, existing);
            Run run = new Run(opened, source.selection(), format, writing, target, output, report, monitor);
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
    private Optional<String> rivalFormat(Source source, Format from, FileTree files) throws IOException {
        return source.format().isEmpty()
                ? Optional.empty()
                : Detection.surerThan(from, registry, OpenRepository.contentOf(files))
                        .map(rival -> "the source looks like " + rival.names() + ", not " + from.id() + ".");
    }

    private void credit(Interrupted killed, @Nullable Sides sides) {
        killed.changesTo(sides == null ? List.of() : sides.earlier().index().objects())
                .forEach(report::credit);
        report.general().add(killed.note());
    }

    private FileTree existingFiles(Destination destination) throws IOException {
        Unfinished.refuse(target.earlier());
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

    private void fill(Run run, @Nullable Sides sides, FileTree existing, Optional<CarryHeader> carried)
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
                sides == null ? source.repository().remainder() : reconciler.settings(source, sides.earlier()),
                format.id(),
                report.general());
        if (sides != null) {
            new Update(run, sides, reconciler).convert();
        } else if (goesBack) {
            new Restoration(run, CarryFolder.open(carried.orElseThrow(), source.allFiles(), monitor)).convert(carries);
        } else {
            new FreshConversion(run).convert();
            leaveHiddenFiles(run, sameFormat);
        }
        run.output().putShares();
        if (carries && !target.isDryRun()) {
            new Carrying(run).carry(!goesBack);
        }
    }

    private static List<String> othersOf(OpenRepository earlier) throws IOException {
        List<String> others = earlier.looseFiles();
        others.addAll(earlier.hiddenFiles());
        return others;
    }

    private void leaveHiddenFiles(Run run, boolean sameFormat) throws IOException {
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
