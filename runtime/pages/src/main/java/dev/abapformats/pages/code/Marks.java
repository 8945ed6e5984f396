package dev.abapformats.pages.code;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Marks where one version of a text departs from others. */
public final class Marks {
    /** The search is quadratic, and nobody compares longer texts by eye. */
    private static final int MOST_LINES = 2_000;

    private Marks() {}

    /** The lines of a text, with each word marked that one of the others does not have there. */
    public static List<Line> against(String text, List<String> others, Syntax syntax) {
        List<String> lines = linesOf(text);
        List<BitSet> marks = Stream.generate(BitSet::new).limit(lines.size()).toList();
        for (String other : others) {
            List<String> theirs = linesOf(other);
            if (Math.max(lines.size(), theirs.size()) <= MOST_LINES) {
                DiffUtils.diff(theirs, lines).getDeltas().forEach(delta -> mark(delta, marks));
            }
        }
        Highlighter highlighter = new Highlighter(syntax);
        return IntStream.range(0, lines.size())
                .mapToObj(at -> Line.of(at + 1, lines.get(at), highlighter.next(lines.get(at)), marks.get(at)))
                .toList();
    }

    /** Which items of a sequence the other does not have at that place. */
    public static BitSet among(List<String> items, List<String> other) {
        BitSet marks = new BitSet();
        for (AbstractDelta<String> delta : DiffUtils.diff(other, items).getDeltas()) {
            marks.set(delta.getTarget().getPosition(), delta.getTarget().last() + 1);
        }
        return marks;
    }

    private static void mark(AbstractDelta<String> delta, List<BitSet> marks) {
        List<String> theirs = delta.getSource().getLines();
        List<String> own = delta.getTarget().getLines();
        List<Pairing.Pair> pairs =
                theirs.size() == 1 && own.size() == 1 ? List.of(new Pairing.Pair(0, 0)) : Pairing.of(theirs, own);
        BitSet paired = new BitSet();
        List<BitSet> ofDelta = marks.subList(delta.getTarget().getPosition(), marks.size());
        for (Pairing.Pair pair : pairs) {
            paired.set(pair.after());
            ofDelta.get(pair.after())
                    .or(WordMarks.between(theirs.get(pair.before()), own.get(pair.after()))
                            .after());
        }
        for (int at = paired.nextClearBit(0); at < own.size(); at = paired.nextClearBit(at + 1)) {
            String line = own.get(at);
            ofDelta.get(at).set(line.length() - line.stripLeading().length(), line.length());
        }
    }

    private static List<String> linesOf(String text) {
        return List.of(text.split("\n"));
    }
}
