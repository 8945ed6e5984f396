package dev.abapformats.commands.git.sync;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The last line of each commit that a sync makes.
 *
 * @param commit the other side's commit that it was made from
 * @param pair the id of the two branches that are kept in step
 */
record Trailer(String commit, String pair) {
    private static final String KEY = "Synced-from: ";
    private static final Pattern LINE = Pattern.compile("(?m)^" + KEY + "([0-9a-f]{40,64}) \\(pair ([0-9a-f]+)\\)$");

    static Stream<Trailer> in(String message) {
        return LINE.matcher(message).results().map(line -> new Trailer(line.group(1), line.group(2)));
    }

    /** Those in a range of commits, the newest first. */
    static List<Trailer> in(Clone side, String range) throws IOException {
        return in(side.git().require("rev-list", "--format=%B", "--fixed-strings", "--grep=" + KEY, range, "--"))
                .toList();
    }

    @Override
    public String toString() {
        return KEY + commit + " (pair " + pair + ")";
    }
}
