package dev.abapformats.engine.merge.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins edits to lines that touch each other, but only where they cannot be two versions of one change. */
public final class Neighbours {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("\\s*(?:@?(?:DATA|FINAL)\\()?([^\\s=]+?)\\)?\\s+\\S{0,2}=\\s");

    /** One line as one side rewrote it. */
    private record Rewrite(String before, String after) {
        /** Whether it is still the statement that it was. */
        boolean keepsItsSubject() {
            return wordsOf(before).stream()
                    .findFirst()
                    .equals(wordsOf(after).stream().findFirst());
        }

        /** The words that came or went. */
        Set<String> changedWords() {
            List<String> old = wordsOf(before);
            List<String> now = wordsOf(after);
            Set<String> words = new HashSet<>(old);
            words.addAll(now);
            words.removeIf(word -> Collections.frequency(old, word) == Collections.frequency(now, word));
            return words;
        }

        /** Whether this line reads what another assigns to. */
        boolean reads(Rewrite other) {
            Matcher target = ASSIGNMENT.matcher(other.after);
            Matcher own = ASSIGNMENT.matcher(after);
            return target.lookingAt()
                    && wordsOf(own.lookingAt() ? after.substring(own.end()) : after)
                            .containsAll(wordsOf(target.group(1)));
        }

        boolean isApartFrom(Rewrite other) {
            return keepsItsSubject()
                    && other.keepsItsSubject()
                    && !wordsOf(after).equals(wordsOf(other.after))
                    && Collections.disjoint(changedWords(), other.changedWords())
                    && !reads(other)
                    && !other.reads(this);
        }
    }

    private Neighbours() {}

    /**
     * A region with both sides' edits. Each line must be rewritten by one side at most, since the place of an insertion
     * or deletion would be a guess.
     *
     * @param closes whether a line ends a statement; the sides may take turns only there
     */
    public static <T> Optional<List<T>> merge(Three<List<T>> region, Function<T, String> text, Predicate<T> closes) {
        if (!region.bothSides(side -> side.size() == region.base().size())) {
            return Optional.empty();
        }
        List<T> merged = new ArrayList<>();
        List<Rewrite> ours = new ArrayList<>();
        List<Rewrite> theirs = new ArrayList<>();
        boolean wasOurs = false;
        for (int i = 0; i < region.base().size(); i++) {
            int at = i;
            Three<String> line = region.map(side -> text.apply(side.get(at)).toUpperCase(Locale.ROOT));
            Three<String> exact = region.map(side -> text.apply(side.get(at)));
            boolean isOurs = exact.base().equals(exact.theirs());
            if ((!isOurs && !exact.base().equals(exact.ours()))
                    || (i > 0
                            && isOurs != wasOurs
                            && !(closes.test(merged.getLast())
                                    && closes.test(region.base().get(i - 1))))) {
                return Optional.empty();
            }
            (isOurs ? ours : theirs).add(new Rewrite(line.base(), isOurs ? line.ours() : line.theirs()));
            merged.add((isOurs ? region.ours() : region.theirs()).get(i));
            wasOurs = isOurs;
        }
        boolean areApart = ours.stream().allMatch(own -> theirs.stream().allMatch(own::isApartFrom));
        return areApart ? Optional.of(merged) : Optional.empty();
    }

    static List<String> wordsOf(String line) {
        return WORD.matcher(line).results().map(MatchResult::group).toList();
    }
}
