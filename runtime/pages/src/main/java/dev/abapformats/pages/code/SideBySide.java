package dev.abapformats.pages.code;

import dev.abapformats.toolkit.abap.Syntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one hunk of a unified diff into rows of two versions. */
public final class SideBySide {
    private static final Pattern HEAD = Pattern.compile("@@ -(\\d+)(?:,\\d+)? \\+(\\d+)(?:,\\d+)? @@");

    private final Column before;
    private final Column after;
    private final List<Row> rows = new ArrayList<>();

    /** Rows that follow each other in the source. */
    public record Hunk(List<Row> rows) {}

    /** A line of each version, or of one. */
    public record Row(
            boolean changed,
            @Nullable Line before,
            @Nullable Line after) {}

    private SideBySide(Syntax syntax, int firstBefore, int firstAfter) {
        before = new Column(syntax, firstBefore);
        after = new Column(syntax, firstAfter);
    }

    /** The hunks of a {@link Change#patch()}. */
    public static List<Hunk> of(String patch, Syntax syntax) {
        List<Hunk> hunks = new ArrayList<>();
        List<String> lines = List.of(patch.split("\n"));
        for (int from = 0, to = 1; from < lines.size(); from = to++) {
            while (to < lines.size() && !lines.get(to).startsWith("@")) {
                to++;
            }
            Matcher head = HEAD.matcher(lines.get(from));
            if (!head.matches()) {
                throw new IllegalArgumentException("No head of a hunk: " + lines.get(from));
            }
            hunks.add(new SideBySide(syntax, Integer.parseInt(head.group(1)), Integer.parseInt(head.group(2)))
                    .hunk(lines.subList(from + 1, to)));
        }
        return hunks;
    }

    /** Two values of one line, with the changed words marked if they are alike. */
    public static Row ofValues(String first, String second) {
        SideBySide table = new SideBySide(Syntax.OTHER, 1, 1);
        table.block(List.of(first), List.of(second));
        return table.rows.get(0);
    }

    private Hunk hunk(List<String> lines) {
        List<String> removed = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (String line : lines) {
            String text = line.substring(1);
            switch (line.charAt(0)) {
                case '-' -> removed.add(text);
                case '+' -> added.add(text);
                default -> {
                    block(removed, added);
                    removed.clear();
                    added.clear();
                    rows.add(new Row(false, before.next(text), after.next(text)));
                }
            }
        }
        block(removed, added);
        return new Hunk(rows);
    }

    private void block(List<String> removed, List<String> added) {
        int i = 0;
        int j = 0;
        for (Pairing.Pair pair : Pairing.of(removed, added)) {
            unrelated(removed.subList(i, pair.before()), added.subList(j, pair.after()));
            String first = removed.get(pair.before());
            String second = added.get(pair.after());
            WordMarks marks = WordMarks.between(first, second);
            rows.add(new Row(true, before.next(first, marks.before()), after.next(second, marks.after())));
            i = pair.before() + 1;
            j = pair.after() + 1;
        }
        unrelated(removed.subList(i, removed.size()), added.subList(j, added.size()));
    }

    private void unrelated(List<String> removed, List<String> added) {
        for (int at = 0; at < Math.max(removed.size(), added.size()); at++) {
            rows.add(new Row(
                    true,
                    at < removed.size() ? before.next(removed.get(at)) : null,
                    at < added.size() ? after.next(added.get(at)) : null));
        }
    }

    /** Numbers and highlights the lines of one version. */
    private static final class Column {
        private final Highlighter highlighter;
        private int number;

        Column(Syntax syntax, int firstNumber) {
            highlighter = new Highlighter(syntax);
            number = firstNumber;
        }

        Line next(String text) {
            return next(text, new BitSet());
        }

        Line next(String text, BitSet marks) {
            return Line.of(number++, text, highlighter.next(text), marks);
        }
    }
}
