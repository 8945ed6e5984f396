package dev.abapformats.commands.git.driver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few options of a git command that bear on a driver. */
record GitOptions(List<String> words) {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    /** Short options may be run together, up to the first that takes a value. */
    private static final Pattern SHORT = Pattern.compile("(?s)-[a-zA-Z&&[^XmFsSC]]*([XmFC])(.*)");

    private static final Pattern LONG =
            Pattern.compile("(?s)--(strategy-option|conflict|message|file|into-name|exec)(?:=(.*))?");

    private static final Set<String> WITHOUT_MESSAGE = Set.of("checkout", "switch", "restore", "rebase");

    /** Splits a setting as git does, at blanks outside quotes. */
    static GitOptions of(String line) {
        return new GitOptions(WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .toList());
    }

    /** {@code ours} or {@code theirs}, if a strategy option says so. */
    Optional<String> side() {
        return last(Set.of("X", "strategy-option"), Set.of("ours", "theirs"));
    }

    Optional<String> markerStyle() {
        return last(Set.of("conflict"), Set.of("merge", "diff3", "zdiff3"));
    }

    /** The value of another option, such as a commit message, may look like anything. */
    private Optional<String> last(Set<String> names, Set<String> values) {
        Optional<String> found = Optional.empty();
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            Matcher option = (words.get(i).startsWith("--") ? LONG : SHORT).matcher(words.get(i));
            // To some commands, -m means something else and takes no value.
            if (option.matches()
                    && !(words.get(i).equals("-m")
                            && words.subList(0, i).stream().anyMatch(WITHOUT_MESSAGE::contains))) {
                boolean isAttached = option.group(2) != null
                        && (option.pattern().equals(LONG) || !option.group(2).isEmpty());
                String value = isAttached ? option.group(2) : ++i < words.size() ? words.get(i) : "";
                found = names.contains(option.group(1)) && values.contains(value) ? Optional.of(value) : found;
            }
        }
        return found;
    }
}
