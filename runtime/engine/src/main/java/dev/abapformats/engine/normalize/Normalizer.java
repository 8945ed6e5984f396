package dev.abapformats.engine.normalize;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Normalization;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.check.LayoutDeviation;
import dev.abapformats.engine.output.Destination;
import dev.abapformats.engine.output.MemoryDestination;
import dev.abapformats.engine.output.Staging;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rewrites files in their format's native layout. No file is added, removed or renamed, and no value changes. */
public final class Normalizer {
    private final OpenRepository repository;
    private final List<String> files = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private record Rewrite(Map<String, Bytes> files, Findings findings) {}

    private Normalizer(OpenRepository repository) {
        this.repository = repository;
    }

    /** Lists the files that depart from the layout, and unless {@code onlyCheck} rewrites them. */
    public static Normalization run(FormatRegistry registry, Source source, boolean onlyCheck, Monitor monitor)
            throws IOException {
        Optional<Path> folder = source.path().filter(Files::isDirectory);
        try (Destination destination =
                        onlyCheck || folder.isEmpty() ? null : Staging.over(folder.get(), "normalize " + source);
                OpenRepository repository = RepositoryOpener.open(registry, source)) {
            if (!onlyCheck && folder.isEmpty()) {
                throw new FormatException(Diagnostic.error(
                        Codes.INVALID_TARGET,
                        source + " is not a folder, so it cannot be rewritten. Use --check to list its files."));
            }
            if (repository.isEmpty()) {
                throw new FormatException(
                        Diagnostic.error(Codes.NOT_FOUND, "There are no objects in " + source + ". Check the path."));
            }
            Normalizer normalizer = new Normalizer(repository);
            normalizer.rewriteAll(source.selection(), destination, monitor);
            repository.format().requireStillIn(registry);
            Parallel.checkCancelled(monitor);
            if (destination != null) {
                destination.commit();
            }
            return new Normalization(
                    repository.format().id(),
                    !onlyCheck,
                    normalizer.files.stream().sorted().toList(),
                    normalizer.diagnostics);
        }
    }

    /** The files that depart from the layout, as they should be. */
    public static MemoryTree rewritten(FormatRegistry registry, Source source, Monitor monitor) throws IOException {
        try (OpenRepository repository = RepositoryOpener.open(registry, source)) {
            Destination memory = new MemoryDestination(repository.tree(), true);
            Normalizer normalizer = new Normalizer(repository);
            normalizer.rewriteAll(source.selection(), memory, monitor);
            repository.format().requireStillIn(registry);
            Map<String, Bytes> proper = new HashMap<>();
            for (String path : normalizer.files) {
                proper.put(path, memory.staged(path));
            }
            return new MemoryTree(proper);
        }
    }

    private void rewriteAll(Selection selection, @Nullable Destination destination, Monitor monitor)
            throws IOException {
        repository.diagnostics().stream()
                .filter(fault -> fault.severity() == Severity.ERROR)
                .forEach(diagnostics::add);
        take(rewrite(new Findings(), () -> LayoutDeviation.ofDescriptors(repository)), destination);
        Parallel.forEach(
                SelectedObjects.of(selection, repository).in(repository),
                "Normalizing",
                monitor,
                entry -> rewrite(new Findings(entry), () -> departuresOf(entry)),
                rewrite -> take(rewrite, destination));
    }

    private List<LayoutDeviation> departuresOf(ObjectEntry entry) {
        ObjectFiles loaded = repository.load(entry);
        AbapObject object = repository.read(loaded, true, new Findings());
        Map<String, String> paths = new HashMap<>();
        entry.files().forEach(path -> paths.put(FileTree.nameOf(path), path));
        return LayoutDeviation.of(repository, loaded, object).stream()
                .map(found -> new LayoutDeviation(
                        Objects.requireNonNull(paths.get(found.file())), found.actual(), found.proper()))
                .toList();
    }

    private static Rewrite rewrite(Findings findings, Supplier<List<LayoutDeviation>> departures) {
        Map<String, Bytes> proper = new TreeMap<>();
        try {
            for (LayoutDeviation departure : departures.get()) {
                if (departure.isOnlyLayout()) {
                    proper.put(departure.file(), departure.proper());
                } else {
                    String message = "The file is left alone, since rewriting it would change more than its layout.";
                    findings.add(Diagnostic.info(Codes.CONVENTION, message).in(departure.file()));
                }
            }
        } catch (FormatException e) {
            findings.add(e.diagnostic());
        }
        return new Rewrite(proper, findings);
    }

    private void take(Rewrite rewrite, @Nullable Destination destination) throws IOException {
        diagnostics.addAll(rewrite.findings().list());
        for (Map.Entry<String, Bytes> file : rewrite.files().entrySet()) {
            files.add(file.getKey());
            if (destination != null) {
                destination.put(file.getKey(), file.getValue());
            }
        }
    }
}
