package dev.abapformats.abapgit;

import java.util.List;
import java.util.Locale;

/**
 * The files that abapGit is told to leave alone. A later entry wins, and a leading {@code !} takes files back in.
 *
 * @param patterns ABAP patterns over a path with a leading slash: {@code *} is any run, {@code +} one character
 */
record IgnoreList(List<String> patterns) {
    IgnoreList {
        patterns = List.copyOf(patterns);
    }

    boolean contains(String path) {
        boolean ignored = false;
        for (String pattern : patterns) {
            boolean negated = pattern.startsWith("!");
            if (matches(
                    pattern.substring(negated ? 1 : 0).toLowerCase(Locale.ROOT), "/" + path.toLowerCase(Locale.ROOT))) {
                ignored = !negated;
            }
        }
        return ignored;
    }

    /** Goes back only to the last star, so that no pattern takes long. */
    private static boolean matches(String pattern, String text) {
        int p = 0;
        int t = 0;
        int star = -1;
        int resume = 0;
        while (t < text.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                resume = t;
            } else if (p < pattern.length() && (pattern.charAt(p) == '+' || pattern.charAt(p) == text.charAt(t))) {
                p++;
                t++;
            } else if (star >= 0) {
                p = star + 1;
                t = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(p).replace("*", "").isEmpty();
    }
}
