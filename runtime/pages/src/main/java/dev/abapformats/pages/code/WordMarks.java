package dev.abapformats.pages.code;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The characters of the words in which two lines differ. */
record WordMarks(BitSet before, BitSet after) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]++| ++|(?s).");

    /** The search is quadratic, and nobody reads such a line word by word. */
    private static final int MOST_WORDS = 400;

    static WordMarks none() {
        return new WordMarks(new BitSet(), new BitSet());
    }

    static WordMarks between(String before, String after) {
        List<String> first = words(before);
        List<String> second = words(after);
        WordMarks marks = none();
        if (first.size() <= MOST_WORDS && second.size() <= MOST_WORDS) {
            for (AbstractDelta<String> delta : DiffUtils.diff(first, second).getDeltas()) {
                String old = String.join("", delta.getSource().getLines());
                String now = String.join("", delta.getTarget().getLines());
                // Of a changed indentation, only the surplus is a change.
                int kept = old.isBlank() && now.isBlank() && (old.startsWith(now) || now.startsWith(old))
                        ? Math.min(old.length(), now.length())
                        : 0;
                mark(marks.before, first, delta.getSource(), kept);
                mark(marks.after, second, delta.getTarget(), kept);
            }
        }
        return marks;
    }

    static List<String> words(String line) {
        return WORD.matcher(line).results().map(word -> word.group()).toList();
    }

    private static void mark(BitSet marks, List<String> words, Chunk<String> chunk, int kept) {
        if (chunk.size() == 0) {
            return;
        }
        int from = length(words.subList(0, chunk.getPosition()));
        // Two marks with a blank between them read better as one.
        boolean joins = from > 1
                && marks.get(from - 2)
                && words.get(chunk.getPosition() - 1).equals(" ");
        marks.set(joins ? from - 1 : from + kept, from + length(chunk.getLines()));
    }

    private static int length(List<String> words) {
        return words.stream().mapToInt(String::length).sum();
    }
}
