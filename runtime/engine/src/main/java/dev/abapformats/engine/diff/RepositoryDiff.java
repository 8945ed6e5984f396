package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.ReferenceIndex.Detail;
import dev.abapformats.engine.references.StillUsed;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import dev.abapformats.engine.repository.SelectedObjects;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Pairs the objects of two repositories, and compares each pair. An instance serves one comparison. */
public final class RepositoryDiff {
    private final Predicate<ObjectKey> wanted;
    private final DiffOptions options;
    private final IgnoredPaths ignored;
    private final Monitor monitor;
    private final List<ObjectDiff> objects = new ArrayList<>();
    private final List<Diff.Gap> gaps = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private int equal;

    /** A comparison of the objects that are wanted. */
    public RepositoryDiff(Predicate<ObjectKey> wanted, DiffOptions options, Monitor monitor) {
        this.wanted = wanted;
        this.options = options;
        this.ignored = new IgnoredPaths(options.ignored());
        this.monitor = monitor;
    }

    /** An object that a source's selection chooses on either side is compared, so that a move is no removal. */
    public Diff compare(FormatRegistry registry, Source older, Source newer) throws IOException {
        try (OpenRepository first = RepositoryOpener.open(registry, older);
                OpenRepository second = RepositoryOpener.open(registry, newer)) {
            List<DiffInput> sides = DiffInput.aligned(new DiffInput(older, first), new DiffInput(newer, second));
            Diff diff = compare(sides.get(0), sides.get(1));
            first.format().requireStillIn(registry);
            second.format().requireStillIn(registry);
            return diff;
        }
    }

    private Diff compare(DiffInput before, DiffInput after) throws IOException {
        if (before.repository().isEmpty() && after.repository().isEmpty()) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    "There are no objects in " + before.source() + " or in " + after.source() + ". Check the paths."));
        }
        Selection selection =
                (before.source().selection().isAll() ? after : before).source().selection();
        SelectedObjects selected = SelectedObjects.of(selection, before.repository(), after.repository());
        diagnostics.addAll(before.faults());
        diagnostics.addAll(after.faults());
        List<ObjectKey> all = before.repository().keysWith(after.repository().keys());
        List<ObjectKey> keys =
                all.stream().filter(wanted).filter(selected::contains).toList();
        Parallel.forEach(keys, "Comparing", monitor, new PairDiff(before, after, ignored, options)::of, this::add);

        warnOfUsers(before.repository(), after.repository());

        Struct oldSettings = before.settings();
        Struct newSettings = after.settings();
        boolean comparesSettings = selected.isAll()
                && keys.size() == all.size()
                && before.repository().hasFormatOf(after.repository());
        List<Change> settings = comparesSettings
                ? ignored.without(Changes.between(Change.Kind.PROPERTY, oldSettings, newSettings))
                : List.of();
        ignored.requireKnown(() -> Stream.concat(
                Stream.of(oldSettings, newSettings).flatMap(values -> values.members().keySet().stream()),
                entries(before, after).flatMap(entry -> entry.files().stream()).map(FileTree::nameOf)));

        Map<String, String> packages = new HashMap<>(before.repository().facts().packages());
        packages.putAll(after.repository().facts().packages());
        return new Diff(
                before.format().id(),
                after.format().id(),
                objects,
                equal,
                gaps,
                diagnostics,
                settings,
                packages,
                ignored.hidden());
    }

    private void warnOfUsers(OpenRepository before, OpenRepository after) {
        List<ObjectKey> removed = objects.stream()
                .map(ObjectDiff::key)
                .filter(key -> !after.has(key))
                .toList();
        if (!removed.isEmpty()) {
            diagnostics.addAll(StillUsed.warnings(
                    removed,
                    ReferenceIndex.of(before, Detail.ALL, monitor),
                    ReferenceIndex.of(after, Detail.ALL, monitor)));
        }
    }

    private static Stream<ObjectEntry> entries(DiffInput before, DiffInput after) {
        return Stream.of(before, after).flatMap(side -> side.repository().objects().stream());
    }

    private void add(PairDiff.Verdict result) {
        result.diff().ifPresent(objects::add);
        result.gap().ifPresent(gaps::add);
        diagnostics.addAll(result.diagnostics());
        equal += result.isEqual() ? 1 : 0;
    }
}
