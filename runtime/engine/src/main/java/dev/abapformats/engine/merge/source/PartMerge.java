package dev.abapformats.engine.merge.source;

import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.KeyOrder;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Renames;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.Part.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Merges one part of a source: its parts by name, or else its text by line.
 *
 * @param scope what the paths of its parts start with, such as {@code "testclasses: LTCL_RUN "}
 * @param path its own path
 * @param owner the name of the object, whose own class need not be named in a path
 * @param renames what the sides may have renamed among its siblings
 * @param dismissed the keys of those that lost a conflict about a name
 * @param conflicts placed at its first line in our source
 */
record PartMerge(String scope, String path, String owner, Renames renames, Set<String> dismissed, Conflicts conflicts)
        implements Conflicts.Named<Part> {
    private static final List<String> SECTIONS = List.of("PUBLIC", "PROTECTED", "PRIVATE");

    static Part ofSource(Three<Part> sources, String role, String owner, Conflicts conflicts) {
        Renames none = new Renames(sources.map(_ -> Map.of()));
        return new PartMerge(role + ": ", role, owner, none, Set.of(), conflicts).merge(sources);
    }

    @Override
    public boolean same(Part one, Part other) {
        return one.isLike(other);
    }

    @Override
    public Value show(Part part) {
        return new Text(part.write().replaceFirst("^\\s*\n", ""));
    }

    @Override
    public Part merge(Three<Part> versions) {
        Part ours = versions.ours();
        Optional<Part> agreed = conflicts.agreedWhole(versions);
        if (agreed.isPresent()) {
            return agreed.get();
        }
        return new Part(
                ours.kind(),
                ours.name(),
                versions.map(Part::gap).agreedOrOurs(),
                LineMerge.merge(path, versions.map(Part::text), conflicts),
                (ours.isMereGroup() || ours.parts().isEmpty() ? this : aware(versions))
                        .parts(ours.kind(), versions.map(Part::partsByKey)));
    }

    /** Renames are looked for across sections and chains, since a name is the class's wherever it stands. */
    private PartMerge aware(Three<Part> versions) {
        Three<Map<String, Part>> members = versions.map(Part::members);
        Renames seen = new Renames(members.map(Part::contentsOf));
        Set<String> lost = seen.settle(
                key -> scope + key,
                key -> conflicts.below(linesAbove(key, versions.ours().parts()).orElse(0)));
        if (versions.ours().kind() != Kind.IMPLEMENTATION && seen.crossReordering()) {
            KeyOrder.settle(path, members.map(side -> List.copyOf(side.keySet())), Renames.REORDERED, conflicts);
        }
        return new PartMerge(scope, path, owner, seen, lost, conflicts);
    }

    /** The lines above the text of a part, which may lie in a section or chain. */
    private static Optional<Integer> linesAbove(String key, Collection<Part> parts) {
        int above = 0;
        for (Part part : parts) {
            Optional<Integer> inside = part.key().equals(key)
                    ? Optional.of(part.gapCount())
                    : part.isMereGroup() ? linesAbove(key, part.parts()) : Optional.empty();
            if (inside.isPresent()) {
                return Optional.of(above + inside.get());
            }
            above += part.lineCount();
        }
        return Optional.empty();
    }

    private List<Part> parts(Kind kind, Three<Map<String, Part>> byKey) {
        List<Part> parts = new ArrayList<>();
        Map<String, Integer> starts = new HashMap<>();
        int above = 0;
        for (Part part : byKey.ours().values()) {
            starts.put(part.key(), above);
            above += part.lineCount();
        }
        int behindLast = 0;
        for (String key : order(kind, byKey.map(map -> List.copyOf(map.keySet())))) {
            Three<Optional<Part>> versions = Three.at(byKey, key);
            Part any = versions.ours().or(versions::theirs).or(versions::base).orElseThrow();
            int start = starts.getOrDefault(key, behindLast);
            behindLast = start + versions.ours().map(Part::lineCount).orElse(0);
            // Two sides that each open a section or a chain have not added one thing twice.
            if (any.isMereGroup() && versions.base().isEmpty() && versions.bothSides(Optional::isPresent)) {
                Part empty = Part.of(any.kind(), any.name(), List.of());
                versions = new Three<>(Optional.of(empty), versions.ours(), versions.theirs());
            }
            PartMerge inner = into(
                    any,
                    conflicts.below(start + versions.ours().map(Part::gapCount).orElse(0)));
            inner.conflicts
                    .merge(
                            inner.path,
                            any.name(),
                            versions,
                            inner,
                            versions.all(Optional::isPresent) && renames.isNameReused(key))
                    .flatMap(this::withoutDismissed)
                    .ifPresent(parts::add);
        }
        parts.sort(Comparator.comparingInt(PartMerge::rank));
        return parts;
    }

    private Optional<Part> withoutDismissed(Part part) {
        if (part.isMereGroup() && !dismissed.isEmpty()) {
            return Optional.of(Part.of(
                    part.kind(),
                    part.name(),
                    part.parts().stream()
                            .flatMap(inner -> withoutDismissed(inner).stream())
                            .toList()));
        }
        return dismissed.contains(part.key()) ? Optional.empty() : Optional.of(part);
    }

    /** The order of methods means nothing. That of declarations does, since a name must be declared before its use. */
    private List<String> order(Kind kind, Three<List<String>> keys) {
        KeyOrder order = KeyOrder.of(keys);
        if (kind == Kind.IMPLEMENTATION) {
            return order.sortedLike(keys.map(list -> list.subList(1, list.size() - 1)));
        }
        return order.isContested() ? KeyOrder.settle(path, keys, KeyOrder.CONTESTED, conflicts) : order.keys();
    }

    private PartMerge into(Part part, Conflicts placed) {
        String inner = switch (part.kind()) {
            case DEFINITION, IMPLEMENTATION -> part.name().equals(owner) ? scope : scope + part.name() + " ";
            case STRUCTURE -> scope + part.key() + " ";
            default -> scope;
        };
        boolean isNameless = part.kind() == Kind.HEAD || part.kind() == Kind.END || part.kind() == Kind.CHAIN;
        return new PartMerge(inner, isNameless ? path : scope + part.key(), owner, renames, dismissed, placed);
    }

    private static int rank(Part part) {
        return switch (part.kind()) {
            case HEAD -> -1;
            case SECTION -> 1 + SECTIONS.indexOf(part.name());
            case END -> 1 + SECTIONS.size();
            default -> 0;
        };
    }
}
