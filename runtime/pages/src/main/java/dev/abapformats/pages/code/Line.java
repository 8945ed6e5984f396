package dev.abapformats.pages.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One line of one version.
 *
 * @param number its number in its text or file; 0 if it has none
 * @param runs its text, cut where a mark begins or ends
 */
public record Line(int number, List<Run> runs) {

    /** Text that is all changed, or all unchanged. */
    public record Run(boolean marked, List<Span> spans) {}

    /** Text in one style, which is a class of the style sheet or empty. */
    public record Span(String style, String text) {}

    /** Things in a row, such as buttons, of which some are marked. */
    public static Line ofItems(List<String> items, BitSet marks) {
        return new Line(
                0,
                IntStream.range(0, items.size())
                        .mapToObj(at -> new Run(marks.get(at), List.of(new Span("item", items.get(at)))))
                        .toList());
    }

    public Line withNumber(int other) {
        return new Line(other, runs);
    }

    static Line of(int number, String text, Highlighter.Style[] styles, BitSet marks) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            boolean marked = marks.get(from);
            int next = marked ? marks.nextClearBit(from) : marks.nextSetBit(from);
            int to = next < 0 ? text.length() : next;
            runs.add(new Run(marked, spans(text, styles, from, to)));
            from = to;
        }
        return new Line(number, runs);
    }

    private static List<Span> spans(String text, Highlighter.Style[] styles, int from, int to) {
        List<Span> spans = new ArrayList<>();
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            if (at == to || styles[at] != styles[start]) {
                spans.add(new Span(styles[start].css, text.substring(start, at)));
                start = at;
            }
        }
        return spans;
    }
}
