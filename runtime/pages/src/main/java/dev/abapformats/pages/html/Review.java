package dev.abapformats.pages.html;

import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.pages.review.Content;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The differences as the page shows them.
 *
 * @param settings the changed settings of the repository
 * @param tree the packages that hold a difference
 * @param cards the objects, in the order of the tree
 */
record Review(@Nullable Content settings, List<Folder> tree, List<Card> cards) {
    /** With more objects than this, the tree starts with its subpackages closed. */
    private static final int LARGE_TREE = 300;

    /** A package, with the number of objects in and below it. */
    record Folder(String name, int size, boolean open, List<Card> cards, List<Folder> folders) {
        Stream<Card> allCards() {
            return Stream.concat(cards.stream(), folders.stream().flatMap(Folder::allCards));
        }
    }

    static Review of(Diff diff) {
        Map<String, List<ObjectDiff>> byPackage =
                diff.objects().stream().collect(Collectors.groupingBy(Card::packageOf));
        Repository packages = Repository.UNKNOWN.withPackages(diff.packages());
        Map<List<String>, Set<String>> children = new HashMap<>();
        for (String name : byPackage.keySet()) {
            List<String> path = name.isEmpty() ? List.of(name) : packages.pathTo(name);
            for (int depth = 0; depth < path.size(); depth++) {
                children.computeIfAbsent(path.subList(0, depth), parent -> new TreeSet<>())
                        .add(path.get(depth));
            }
        }
        List<Folder> tree = new Planter(byPackage, children, diff.objects().size() <= LARGE_TREE, new Card.Dealer())
                .below(List.of());
        return new Review(
                diff.settings().isEmpty() ? null : Content.ofSettings(diff.settings()),
                tree,
                tree.stream().flatMap(Folder::allCards).toList());
    }

    /** Packages are known by their path from the top, so that a cycle of parents ends. */
    private record Planter(
            Map<String, List<ObjectDiff>> unplaced,
            Map<List<String>, Set<String>> children,
            boolean open,
            Card.Dealer dealer) {

        List<Folder> below(List<String> path) {
            List<Folder> folders = new ArrayList<>();
            for (String name : children.getOrDefault(path, Set.of())) {
                List<ObjectDiff> objects = Objects.requireNonNullElse(unplaced.remove(name), List.of());
                List<Card> cards = objects.stream().map(dealer::deal).toList();
                List<Folder> inner =
                        below(Stream.concat(path.stream(), Stream.of(name)).toList());
                int size = cards.size() + inner.stream().mapToInt(Folder::size).sum();
                folders.add(new Folder(name, size, open || path.isEmpty(), cards, inner));
            }
            return folders;
        }
    }
}
