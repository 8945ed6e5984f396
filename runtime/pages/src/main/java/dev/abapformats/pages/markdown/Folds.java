package dev.abapformats.pages.markdown;

import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The details of a page as folds. */
final class Folds {
    /** With more objects than this, a list of them all comes first, since not all may fit. */
    private static final int FEW_OBJECTS = 20;

    private static final int LIST_ROOM = 12_000;
    private static final int WIDEST_ROW = 100;

    private static final Pattern FIRST_NEW_LINE = Pattern.compile(" \\+(\\d+)");

    private Folds() {}

    static Fold of(Page.Group group) {
        return new Fold(
                Escape.text(group.title()) + " · <b>" + Escape.text(group.extent()) + "</b>",
                Escape.text(group.advice()),
                "text",
                () -> lines(group));
    }

    static Fold of(Page.Chart chart, List<Page.Share> shares) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), shares.stream().map(Page.Share::label))
                .toList());
        for (Page.Bar bar : chart.bars()) {
            rows.add(Stream.concat(
                            Stream.of((bar.label().isEmpty() ? "No package" : bar.label()) + " " + bar.meaning()),
                            bar.counts().stream().map(String::valueOf))
                    .toList());
        }
        return new Fold(Escape.text(chart.title()), "", "text", () -> aligned(rows));
    }

    static List<Fold> of(Diff diff) {
        List<Fold> folds = new ArrayList<>();
        if (diff.objects().size() > FEW_OBJECTS) {
            List<List<String>> rows = diff.objects().stream()
                    .map(object -> List.of(Wording.status(object), object.key().toString()))
                    .toList();
            folds.add(new Fold("All " + rows.size() + " objects", "", "text", () -> aligned(rows), LIST_ROOM));
        }
        if (!diff.settings().isEmpty()) {
            folds.add(of("<b>changed</b> repository settings", diff.settings()));
        }
        for (ObjectDiff object : diff.objects()) {
            folds.add(of(
                    "<b>" + Wording.status(object) + "</b> "
                            + Escape.code(object.key().toString()),
                    Wording.shown(object)));
        }
        return folds;
    }

    private static Fold of(String subject, List<Change> changes) {
        String extent = changes.isEmpty() ? "" : " · " + Escape.text(Wording.extent(changes));
        return new Fold(subject + extent, "", "diff", () -> changes.stream().flatMap(Folds::lines));
    }

    private static Stream<String> lines(Change change) {
        if (!change.patch().isEmpty()) {
            return Stream.of(change.patch().split("\n"))
                    .map(line -> line.startsWith("@") ? line + " " + change.path() + fileOf(line, change) : line);
        }
        return Stream.concat(
                change.before().stream().flatMap(value -> lines("-", change.path(), value)),
                change.after().stream().flatMap(value -> lines("+", change.path(), value)));
    }

    /** A hunk counts from the start of its method, so it is told where its first new line is stored. */
    private static String fileOf(String head, Change change) {
        Matcher first = FIRST_NEW_LINE.matcher(head);
        int line = first.find() ? Integer.parseInt(first.group(1)) : 0;
        return change.newText()
                .flatMap(text -> text.stretchOf(line))
                .map(stretch -> " (" + stretch.file() + ":" + stretch.inFile(line) + ")")
                .orElse("");
    }

    private static Stream<String> lines(String sign, String path, Value value) {
        List<String> lines = Wording.lines(value);
        return lines.size() == 1
                ? Stream.of(sign + path + ": " + lines.get(0))
                : Stream.concat(Stream.of(sign + path + ":"), lines.stream().map(line -> sign + "  " + line));
    }

    /** A comment is narrow, so a long last cell, such as a message, gets a line of its own. */
    private static Stream<String> lines(Page.Group group) {
        int last = group.columns().size() - 1;
        if (group.rows().stream().flatMap(List::stream).anyMatch(cell -> cell.contains("\n"))) {
            return group.rows().stream().flatMap(row -> stacked(group.columns(), row));
        }
        if (last > 0
                && group.rows().stream().anyMatch(row -> String.join("", row).length() > WIDEST_ROW)) {
            return group.rows().stream()
                    .flatMap(row ->
                            Stream.of(String.join("  ", row.subList(0, last)).strip(), "  " + row.get(last)));
        }
        return aligned(
                Stream.concat(Stream.of(group.columns()), group.rows().stream()).toList());
    }

    /** Cells of several lines go below each other. */
    private static Stream<String> stacked(List<String> columns, List<String> row) {
        return IntStream.range(0, row.size())
                .boxed()
                .flatMap(at -> Stream.concat(
                        Stream.of(columns.get(at) + ":"),
                        Stream.of(row.get(at).split("\n")).map(line -> "  " + line)));
    }

    private static Stream<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, at -> Math.max(widths[at], row.get(at).length()));
        }
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(at -> row.get(at)
                                + " ".repeat(widths[at] - row.get(at).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing());
    }
}
