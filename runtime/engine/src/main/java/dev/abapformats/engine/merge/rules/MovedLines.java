package dev.abapformats.engine.merge.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A merge by regions takes a move for a deletion and an insertion that have nothing to do with each other. This finds
 * where that has gone wrong. Only a line that each version has once at most can be followed.
 */
public final class MovedLines<T> {
    /** Two sides may each add such a line without having made the same change. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)\\W*(?:END\\w+|ELSE|TRY|DO|RETURN|EXIT|CONTINUE|WHEN OTHERS)?\\W*");

    private final Three<List<T>> lists;
    private final Three<Map<T, Long>> counts;
    private final Map<T, Long> result;

    public MovedLines(Three<List<T>> lists, List<T> merged) {
        this.lists = lists;
        this.counts = lists.map(MovedLines::counts);
        this.result = counts(merged);
    }

    /** A line of a text that a merge has put in doubt, in any of the ways below. */
    static Optional<String> inDoubt(Three<List<String>> lines, List<String> merged) {
        Three<List<String>> telling = lines.map(
                side -> side.stream().filter(PLAIN.asMatchPredicate().negate()).toList());
        MovedLines<String> moved = new MovedLines<>(telling, merged);
        return moved.doubledOrRevived()
                .or(moved::addedTwice)
                .or(moved::reorderedByBoth)
                .or(moved::rewrittenElsewhere);
    }

    /** One that one side moved, and the other moved or deleted too. */
    public Optional<T> doubledOrRevived() {
        return lists.base().stream()
                .filter(line -> isSingle(line) && result.getOrDefault(line, 0L) > (isOnBothSides(line) ? 1 : 0))
                .findFirst();
    }

    private Optional<T> addedTwice() {
        return lists.ours().stream()
                .filter(line -> isSingle(line) && result.getOrDefault(line, 0L) > 1)
                .findFirst();
    }

    private Optional<T> reorderedByBoth() {
        Three<List<T>> orders = lists.map(side -> side.stream()
                .filter(line -> isSingle(line) && counts.all(version -> version.containsKey(line)))
                .toList());
        return orders.agreed().isPresent()
                ? Optional.empty()
                : IntStream.range(0, orders.ours().size())
                        .filter(at ->
                                !orders.ours().get(at).equals(orders.theirs().get(at)))
                        .mapToObj(orders.ours()::get)
                        .findFirst();
    }

    /** One that both sides lack, though one of them has a new line with all its words. */
    private Optional<T> rewrittenElsewhere() {
        List<T> gone = lists.base().stream()
                .filter(line -> isSingle(line) && counts.bothSides(side -> !side.containsKey(line)))
                .toList();
        List<Set<String>> added = result.keySet().stream()
                .filter(line -> !gone.isEmpty() && !counts.base().containsKey(line) && !isOnBothSides(line))
                .map(line -> Set.copyOf(Neighbours.wordsOf(line.toString())))
                .toList();
        return gone.stream()
                .filter(line ->
                        added.stream().anyMatch(words -> words.containsAll(Neighbours.wordsOf(line.toString()))))
                .findFirst();
    }

    private boolean isSingle(T line) {
        return counts.all(side -> side.getOrDefault(line, 0L) <= 1);
    }

    private boolean isOnBothSides(T line) {
        return counts.bothSides(side -> side.containsKey(line));
    }

    private static <T> Map<T, Long> counts(List<T> lines) {
        return lines.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}
