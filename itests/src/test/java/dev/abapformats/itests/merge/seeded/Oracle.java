package dev.abapformats.itests.merge.seeded;

import dev.abapformats.itests.merge.seeded.Node.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Knows the one result that a clean merge may have. It follows each part by its id, so it needs no diff and makes no
 * guess, and it shares no code with the merge.
 */
final class Oracle {
    /** A part in one version. */
    private record Placed(Node node, int parent, int index) {}

    private final Map<Integer, Placed> base;
    private final Map<Integer, Placed> ours;
    private final Map<Integer, Placed> theirs;
    private final Map<Integer, Node> merged = new LinkedHashMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final List<String> contradictions = new ArrayList<>();
    private final Node expected;

    Oracle(Node baseTree, Node ourTree, Node theirTree) {
        base = index(baseTree);
        ours = index(ourTree);
        theirs = index(theirTree);
        Set<Integer> ids = new TreeSet<>(ours.keySet());
        ids.addAll(theirs.keySet());
        ids.forEach(this::mergePart);
        expected = merged.get(baseTree.id);
        parents.forEach(this::attach);
        Set<String> names = new HashSet<>();
        expected.all().forEach(node -> names.add(node.name));
        expected.all()
                .filter(node -> !node.uses.isEmpty() && !names.contains(node.uses))
                .forEach(node -> contradictions.add(node.uses + " is used and gone"));
        List.copyOf(merged.values()).forEach(this::joinTwins);
    }

    /** Whether the edits contradict each other, so that no clean merge is right. */
    boolean demandsConflict() {
        return !contradictions.isEmpty();
    }

    /** What is wrong with a clean merge. */
    Optional<String> judge(Node result) {
        if (demandsConflict()) {
            return Optional.of("No conflict, though " + contradictions);
        }
        Map<Node, String> wanted = facts(expected);
        List<String> actual = List.copyOf(facts(result).values());
        List<String> missing = new ArrayList<>(wanted.values());
        List<String> extra = new ArrayList<>(actual);
        extra.removeIf(missing::remove);
        if (!missing.isEmpty() || !extra.isEmpty()) {
            return Optional.of("Missing: " + missing + ". Written by nobody: " + extra);
        }
        Map<Integer, Integer> positions = new HashMap<>();
        wanted.forEach((node, fact) -> {
            if (actual.indexOf(fact) == actual.lastIndexOf(fact)) {
                positions.put(node.id, actual.indexOf(fact));
            }
        });
        return expected.all()
                .filter(node -> node.isOrdered)
                .flatMap(node -> misordered(node, positions).stream())
                .findFirst();
    }

    private void mergePart(int id) {
        Placed old = base.get(id);
        Placed own = ours.get(id);
        Placed other = theirs.get(id);
        if (own == null || other == null) {
            Placed only = own == null ? other : own;
            if (old == null) {
                keep(only, only.node().name, only.node().values, only.node().uses, only.parent());
            } else if (!only.node().name.equals(old.node().name)
                    || !only.node().values.equals(old.node().values)) {
                contradictions.add(old.node().name.strip() + " is deleted and changed");
            }
            return;
        }
        Placed before = old == null ? own : old;
        Map<String, String> values = new TreeMap<>();
        own.node()
                .values
                .keySet()
                .forEach(member -> values.put(
                        member,
                        choose(before, own, other, part -> part.node().values.get(member))));
        keep(
                own,
                choose(before, own, other, part -> part.node().name),
                values,
                choose(before, own, other, part -> part.node().uses),
                choose(before, own, other, Placed::parent));
    }

    private <T> T choose(Placed old, Placed own, Placed other, Function<Placed, T> aspect) {
        if (Objects.equals(aspect.apply(old), aspect.apply(own))) {
            return aspect.apply(other);
        }
        if (!Objects.equals(aspect.apply(old), aspect.apply(other))
                && !Objects.equals(aspect.apply(own), aspect.apply(other))) {
            contradictions.add(old.node().name.strip() + " is changed by both");
        }
        return aspect.apply(own);
    }

    private void keep(Placed part, String name, Map<String, String> values, String uses, int parent) {
        Node node = new Node(part.node().kind, name);
        node.id = part.node().id;
        node.values.putAll(values);
        node.uses = uses;
        node.isOrdered = part.node().isOrdered;
        merged.put(node.id, node);
        if (parent != 0) {
            parents.put(node.id, parent);
        }
    }

    private void attach(int id, int parent) {
        if (merged.containsKey(parent)) {
            merged.get(parent).add(merged.get(id));
        } else {
            contradictions.add(merged.get(id).name.strip() + " is put into something deleted");
        }
    }

    /** Two parts that the sides gave one name are one, if they say the same. */
    private void joinTwins(Node parent) {
        Map<String, Node> byName = new HashMap<>();
        for (Node node : List.copyOf(parent.children)) {
            boolean isNewName =
                    !base.containsKey(node.id) || !base.get(node.id).node().name.equals(node.name);
            Node twin = node.kind == Kind.LINE || !isNewName ? null : byName.putIfAbsent(node.kind + node.name, node);
            if (twin != null
                    && new TreeSet<>(facts(twin).values())
                            .equals(new TreeSet<>(facts(node).values()))) {
                parent.children.remove(node);
                twin.id = -twin.id;
            } else if (twin != null) {
                contradictions.add(node.name + " is the name of two things");
            }
        }
    }

    private Optional<String> misordered(Node parent, Map<Integer, Integer> positions) {
        List<Node> parts = parent.children.stream()
                .filter(node -> positions.containsKey(node.id))
                .toList();
        for (Node one : parts) {
            for (Node other : parts) {
                if (positions.get(one.id) > positions.get(other.id) && mustPrecede(one.id, other.id, parent.id)) {
                    return Optional.of(one.name.strip() + " belongs before " + other.name.strip());
                }
            }
        }
        return Optional.empty();
    }

    private boolean mustPrecede(int one, int other, int parent) {
        int old = order(base, one, other, parent);
        int own = order(ours, one, other, parent);
        int their = order(theirs, one, other, parent);
        if (own != 0 && their != 0) {
            return (old != 0 || own == their) && (own == old ? their : own) < 0;
        }
        // Where a new part stands is told by the old ones, as long as the other side leaves these as they are.
        Map<Integer, Placed> rest = own == 0 ? ours : theirs;
        return own + their < 0 && isAsInBase(rest, parent);
    }

    private boolean isAsInBase(Map<Integer, Placed> side, int parent) {
        List<Node> parts = side.containsKey(parent) ? side.get(parent).node().children : List.of();
        List<Node> old = parts.stream()
                .filter(node -> base.containsKey(node.id) && base.get(node.id).parent() == parent)
                .toList();
        List<Integer> places =
                old.stream().map(node -> base.get(node.id).index()).toList();
        return places.equals(places.stream().sorted().toList())
                && old.stream()
                        .allMatch(node -> node.kind == Kind.LINE
                                || node.name.equals(base.get(node.id).node().name));
    }

    /** Negative if one stands before the other, and 0 unless the version has both in this parent. */
    private static int order(Map<Integer, Placed> version, int one, int other, int parent) {
        Placed first = version.get(one);
        Placed second = version.get(other);
        return first == null || second == null || first.parent() != parent || second.parent() != parent
                ? 0
                : Integer.signum(first.index() - second.index());
    }

    private static Map<Integer, Placed> index(Node root) {
        Map<Integer, Placed> index = new HashMap<>(Collections.singletonMap(root.id, new Placed(root, 0, 0)));
        root.all().forEach(parent -> {
            for (int i = 0; i < parent.children.size(); i++) {
                index.put(parent.children.get(i).id, new Placed(parent.children.get(i), parent.id, i));
            }
        });
        return index;
    }

    /** One sentence for each part, in order. */
    private static Map<Node, String> facts(Node root) {
        Map<Node, String> facts = new LinkedHashMap<>();
        collect(root, "", facts);
        return facts;
    }

    private static void collect(Node node, String path, Map<Node, String> facts) {
        String own = path + "/" + node.name.strip();
        if (node.kind != Kind.CHAIN && node.kind != Kind.FRAME && node.kind != Kind.LIST) {
            facts.put(node, (own + node.values).replaceAll("\\s+", " ").toUpperCase(Locale.ROOT));
        }
        node.children.forEach(child -> collect(child, own, facts));
    }
}
