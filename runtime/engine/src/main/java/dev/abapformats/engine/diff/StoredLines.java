package dev.abapformats.engine.diff;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.SourceText;
import dev.abapformats.api.operations.SourceText.Stretch;
import dev.abapformats.engine.repository.ObjectVersion;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Finds the lines of a source in an object's files, whatever their format: each time the longest run of them that a file
 * has. What two places have equally is left without a place, since a wrong line number is worse than none.
 */
final class StoredLines {
    private static final long BLANK = 0;

    /** Each miss reads all files, and a source that is stored inside a value misses on every line. */
    private static final int MOST_MISSES = 200;

    /** The files by path, with a fingerprint for each line. */
    private final Map<String, long[]> files = new LinkedHashMap<>();

    private record Run(String file, int at, int length, int rank) {}

    StoredLines(Map<String, Bytes> contentByPath) {
        contentByPath.forEach((path, content) -> files.put(path, fingerprints(content.decode(StandardCharsets.UTF_8))));
    }

    static StoredLines of(ObjectVersion version) {
        ObjectVersion first = version.places().getFirst();
        Map<String, Bytes> contents = new LinkedHashMap<>();
        for (String path : first.entry().files()) {
            contents.computeIfAbsent(path, _ -> first.files().files().get(FileTree.nameOf(path)));
        }
        return new StoredLines(contents);
    }

    /** @param role the source's, whose name may tell two equal files apart, as those of two screens often are */
    SourceText locate(String role, String text) {
        long[] lines = fingerprints(text);
        String name = letters(role.substring(role.indexOf('/') + 1));
        List<Stretch> stretches = new ArrayList<>();
        int done = 0;
        for (int at = 0, misses = 0; at < lines.length && misses < MOST_MISSES; ) {
            Optional<Run> found = lines[at] == BLANK ? Optional.empty() : longest(lines, at, name);
            if (found.isEmpty()) {
                misses += lines[at++] == BLANK ? 0 : 1;
                continue;
            }
            Run run = found.get();
            int above = blankAbove(files.getOrDefault(run.file, lines), run.at, blankAbove(lines, at, at - done));
            stretches.add(new Stretch(at - above + 1, above + run.length, run.file, run.at - above + 1));
            at += run.length;
            done = at;
        }
        long placed = stretches.stream()
                .mapToLong(stretch -> filled(lines, stretch.first() - 1, stretch.count()))
                .sum();
        // With less than that, it is chance that some file has these lines.
        return new SourceText(text, 2 * placed >= filled(lines, 0, lines.length) ? stretches : List.of());
    }

    private Optional<Run> longest(long[] lines, int from, String name) {
        Run best = null;
        boolean isTied = false;
        for (Map.Entry<String, long[]> file : files.entrySet()) {
            long[] stored = file.getValue();
            long firstFilled =
                    Arrays.stream(stored).takeWhile(line -> line == BLANK).count();
            for (int at = 0; at < stored.length; at++) {
                int length = 0;
                while (from + length < lines.length
                        && at + length < stored.length
                        && lines[from + length] == stored[at + length]) {
                    length++;
                }
                if (length == 0) {
                    continue;
                }
                long filled = filled(lines, from, length);
                boolean isWholeFile = at <= firstFilled && filled == filled(stored, 0, stored.length);
                // A single line such as ENDCLASS. may be anybody's.
                if (filled > 1 || isWholeFile || filled(lines, 0, lines.length) == 1) {
                    int rank = 4 * (int) filled
                            + (isWholeFile ? 2 : 0)
                            + (letters(FileTree.nameOf(file.getKey())).contains(name) ? 1 : 0);
                    isTied = best != null && (rank == best.rank || (isTied && rank < best.rank));
                    best = best == null || rank > best.rank ? new Run(file.getKey(), at, length, rank) : best;
                }
            }
        }
        return isTied ? Optional.empty() : Optional.ofNullable(best);
    }

    private static int blankAbove(long[] lines, int at, int most) {
        int blank = 0;
        while (blank < Math.min(at, most) && lines[at - blank - 1] == BLANK) {
            blank++;
        }
        return blank;
    }

    private static long filled(long[] lines, int from, int count) {
        return Arrays.stream(lines, from, from + count)
                .filter(line -> line != BLANK)
                .count();
    }

    /** Case and blanks do not count, so that a text is found however the comparison has respelled it. */
    private static long[] fingerprints(String text) {
        LongStream.Builder lines = LongStream.builder();
        long print = BLANK;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '\n') {
                lines.add(print);
                print = BLANK;
            } else if (next > ' ' && next != '\uFEFF') {
                print = print * 1_000_003 + Character.toUpperCase(next);
            }
        }
        return (text.endsWith("\n") ? lines : lines.add(print)).build().toArray();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("%2f|[^a-z0-9]", "");
    }
}
