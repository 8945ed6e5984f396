package dev.abapformats.api.diagnostics;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user meant by a word that is not quite right. */
public final class Spelling {
    private static final int LETTERS_PER_SLIP = 3;

    private Spelling() {}

    /** The choice that is fewest slips away, case aside, if any is near. Of equally near ones it is the first. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> nearest = Optional.empty();
        int fewest = Math.max(1, typed.length() / LETTERS_PER_SLIP) + 1;
        for (String choice : choices) {
            int slips = slips(typed, choice.toLowerCase(Locale.ROOT));
            if (slips < fewest) {
                fewest = slips;
                nearest = Optional.of(choice);
            }
        }
        return nearest;
    }

    /** A question such as {@code " Did you mean CLAS?"} to append to a message; empty if no choice is near. */
    public static String hint(String word, Collection<String> choices) {
        return nearest(word, choices)
                .map(choice -> " Did you mean " + choice + "?")
                .orElse("");
    }

    /** A slip is a letter too many, too few or wrong, or two that are swapped. */
    private static int slips(String one, String other) {
        int[][] slips = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int wrong = slips[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(wrong, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[one.length()][other.length()];
    }
}
