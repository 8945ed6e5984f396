package dev.abapformats.pages.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds, in a block of removed and added lines, the lines that were edited rather than replaced. */
final class Pairing {
    private static final double LEAST_LIKENESS = 0.5;

    /** In a larger block, only lines at the same position are tried. */
    private static final int MOST_TRIALS = 10_000;

    /** The indexes of a removed line and of the added line that it became. */
    record Pair(int before, int after) {}

    private Pairing() {}

    /** The pairs, in order, that are most alike in sum. */
    static List<Pair> of(List<String> removed, List<String> added) {
        if (removed.isEmpty() || added.isEmpty()) {
            return List.of();
        }
        List<Set<String>> first = removed.stream().map(Pairing::words).toList();
        List<Set<String>> second = added.stream().map(Pairing::words).toList();
        if ((long) first.size() * second.size() > MOST_TRIALS) {
            return IntStream.range(0, Math.min(first.size(), second.size()))
                    .filter(at -> likeness(first.get(at), second.get(at)) > 0)
                    .mapToObj(at -> new Pair(at, at))
                    .toList();
        }
        double[][] best = new double[first.size() + 1][second.size() + 1];
        for (int i = first.size() - 1; i >= 0; i--) {
            for (int j = second.size() - 1; j >= 0; j--) {
                double paired = best[i + 1][j + 1] + likeness(first.get(i), second.get(j));
                best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
            double likeness = likeness(first.get(i), second.get(j));
            if (likeness > 0 && best[i + 1][j + 1] + likeness >= best[i][j]) {
                pairs.add(new Pair(i++, j++));
            } else if (best[i + 1][j] >= best[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return List.copyOf(pairs);
    }

    /** The share of their text that two lines have in common; 0 if it is too little to call them one line. */
    private static double likeness(Set<String> first, Set<String> second) {
        int shared = 0;
        int all = 0;
        for (String word : first) {
            shared += second.contains(word) ? word.length() : 0;
            all += word.length();
        }
        for (String word : second) {
            all += word.length();
        }
        double likeness = all == 0 ? 1 : 2.0 * shared / all;
        return likeness < LEAST_LIKENESS ? 0 : likeness;
    }

    private static Set<String> words(String line) {
        return WordMarks.words(line.toLowerCase(Locale.ROOT)).stream()
                .filter(word -> !word.isBlank())
                .collect(Collectors.toSet());
    }
}
