package dev.abapformats.engine.usage;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Position;
import dev.abapformats.api.usage.Use;
import dev.abapformats.api.usage.Use.Relation;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.MissingNames;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.StoredObject;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns what the index knows into the values that callers get. */
final class Answers {
    private static final Comparator<Use> ORDER = Comparator.comparing(Use::user)
            .thenComparing(use -> use.used().object().map(ObjectKey::toString).orElse("~"))
            .thenComparing(use -> use.used().name())
            .thenComparing(Use::relation);

    private final ReferenceIndex index;
    private final MissingNames missing;
    private final Monitor monitor;

    Answers(ReferenceIndex index, Monitor monitor) {
        this.index = index;
        this.missing = new MissingNames(index, List.of());
        this.monitor = monitor;
    }

    static Named named(ObjectKey key) {
        return new Named(key.type(), SymbolKind.of(key.type()).words(), key.name(), Optional.of(key), false);
    }

    Named named(Symbol symbol, Optional<ObjectKey> holder) {
        SymbolKind kind = symbol.kind().equals(SymbolKind.ANY) ? SymbolKind.FUNCTION : symbol.kind();
        boolean isWhole = holder.isPresent()
                && holder.get().name().equals(symbol.name())
                && (symbol.kind().equals(SymbolKind.ANY)
                        || kind.named().contains(holder.get().type()));
        return isWhole
                ? named(holder.get())
                : new Named(
                        kind.code(),
                        kind.words(),
                        symbol.name(),
                        holder,
                        holder.isEmpty() && missing.isCustomers(symbol));
    }

    /** The links with their positions, for which each user is read once more. */
    List<Use> usesOf(List<Link> links, int steps) throws IOException {
        Map<ObjectKey, List<Link>> byUser =
                links.stream().distinct().collect(Collectors.groupingBy(Link::user, TreeMap::new, Collectors.toList()));
        List<Use> uses = new ArrayList<>();
        Parallel.forEach(
                List.copyOf(byUser.values()), "Finding places", monitor, own -> usesOfOne(own, steps), uses::addAll);
        uses.sort(ORDER);
        return uses;
    }

    /** Links that differ only in how much the place tells of the kind are one use. */
    private List<Use> usesOfOne(List<Link> links, int steps) {
        record Subject(String identity, Optional<ObjectKey> holder, boolean isNeed) {}
        Map<Subject, List<Link>> grouped = new LinkedHashMap<>();
        for (Link link : links) {
            List<Optional<ObjectKey>> holders = link.targets().isEmpty()
                    ? List.of(Optional.empty())
                    : link.targets().stream().map(Optional::of).toList();
            holders.forEach(holder -> grouped.computeIfAbsent(
                            new Subject(link.symbol().identity(), holder, link.isNeed()), _ -> new ArrayList<>())
                    .add(link));
        }
        StoredObject stored = index.stored(links.getFirst().user());
        List<Use> uses = new ArrayList<>();
        grouped.forEach((subject, alike) -> {
            List<Position> positions = alike.stream()
                    .flatMap(link -> stored.positionsOf(link).stream())
                    .sorted()
                    .distinct()
                    .toList();
            Named used = named(MissingNames.narrowest(alike), subject.holder());
            uses.add(new Use(alike.getFirst().user(), used, relationOf(alike), steps, positions));
        });
        return uses;
    }

    private static Relation relationOf(List<Link> links) {
        return switch (links.stream()
                .map(Link::role)
                .min(Comparator.naturalOrder())
                .orElseThrow()) {
            case EXTENDS -> Relation.EXTENDS;
            case POSSIBLE -> Relation.POSSIBLE;
            case DEFINES, USES, OPTIONAL -> Relation.USES;
        };
    }

    List<Diagnostic> doubtsAbout(Collection<ObjectKey> searched) {
        return index.doubtAbout(searched).stream().toList();
    }
}
