package dev.abapformats.engine.merge.source;

import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.KeyOrder;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.Part.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Merges one part of a source: its parts by name, or else its text by line.
 *
 * @param scope what the paths of its parts start with, such as {@code "testclasses: LTCL_RUN "}
 * @param path its own path
 * @param owner the name of the object, whose own class need not be named in a path
 */
record PartMerge(String scope, String path, String owner, Conflicts conflicts) implements Conflicts.Named<Part> {
    private static final List<String> SECTIONS = List.of("PUBLIC", "PROTECTED", "PRIVATE");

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
                parts(ours.kind(), versions.map(Part::partsByKey)));
    }

    private List<Part> parts(Kind kind, Three<Map<String, Part>> byKey) {
        List<Part> parts = new ArrayList<>();
        for (String key : order(kind, byKey.map(map -> List.copyOf(map.keySet())))) {
            Three<Optional<Part>> versions = Three.at(byKey, key);
            Part any = versions.ours().or(versions::theirs).or(versions::base).orElseThrow();
            if (isMereGroup(any.kind()) && versions.base().isEmpty() && versions.bothSides(Optional::isPresent)) {
                Part empty = Part.of(any.kind(), any.name(), List.of());
                versions = new Three<>(Optional.of(empty), versions.ours(), versions.theirs());
            }
            PartMerge inner = into(any);
            conflicts.merge(inner.path, any.name(), versions, inner).ifPresent(parts::add);
        }
        parts.sort(Comparator.comparingInt(PartMerge::rank));
        return parts;
    }

    /** The order of methods means nothing. That of declarations does, since a name must be declared before its use. */
    private List<String> order(Kind kind, Three<List<String>> keys) {
        KeyOrder order = KeyOrder.of(keys);
        if (kind == Kind.IMPLEMENTATION) {
            return order.sortedLike(keys.map(list -> list.subList(1, list.size() - 1)));
        }
        return order.isContested() ? KeyOrder.settle(path, keys, KeyOrder.CONTESTED, conflicts) : order.keys();
    }

    private PartMerge into(Part part) {
        return switch (part.kind()) {
            case HEAD, END, CHAIN -> this;
            case DEFINITION, IMPLEMENTATION ->
                new PartMerge(
                        part.name().equals(owner) ? scope : scope + part.name() + " ",
                        scope + part.key(),
                        owner,
                        conflicts);
            case STRUCTURE -> new PartMerge(scope + part.key() + " ", scope + part.key(), owner, conflicts);
            default -> new PartMerge(scope, scope + part.key(), owner, conflicts);
        };
    }

    /** Two sides that each open a section or a chain have not added one thing twice. */
    private static boolean isMereGroup(Kind kind) {
        return kind == Kind.SECTION || kind == Kind.CHAIN;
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
