package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.parallel.Parallel;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.read.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Pairs the objects of two repositories, and compares each pair. */
public final class RepositoryDiff {
    private final List<ObjectDiff> objects = new ArrayList<>();
    private final List<Diff.Gap> gaps = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private int equal;

    private RepositoryDiff() {}

    /** Compares the objects that are wanted. */
    public static Diff of(
            FormatRegistry registry, Source older, Source newer, Predicate<ObjectKey> wanted, Monitor monitor)
            throws IOException {
        try (OpenRepository first = Sources.open(registry, older);
                OpenRepository second = Sources.open(registry, newer)) {
            Side before = new Side(older, first).withRootOf(second);
            Side after = new Side(newer, second).withRootOf(before.repository());
            Diff diff = new RepositoryDiff().compare(before, after, wanted, monitor);
            first.format().requireStillIn(registry);
            second.format().requireStillIn(registry);
            return diff;
        }
    }

    private Diff compare(Side before, Side after, Predicate<ObjectKey> wanted, Monitor monitor) throws IOException {
        diagnostics.addAll(before.faults());
        diagnostics.addAll(after.faults());
        List<ObjectKey> keys = Stream.of(before, after)
                .flatMap(side -> side.repository().index().objects().stream())
                .map(ObjectEntry::key)
                .filter(wanted)
                .sorted()
                .distinct()
                .toList();
        Parallel.forEach(keys, "Comparing", monitor, new PairDiff(before, after)::of, this::add);
        return new Diff(before.format().id(), after.format().id(), objects, equal, gaps, diagnostics);
    }

    private void add(PairDiff.Result result) {
        result.diff().ifPresent(objects::add);
        result.gap().ifPresent(gaps::add);
        diagnostics.addAll(result.diagnostics());
        equal += result.isEqual() ? 1 : 0;
    }
}
