package dev.abapformats.pages.markdown;

import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Tone;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The summary first, then the details folded, as far as there is room. */
public final class Markdown {
    /** GitHub takes 65,536 characters in a comment. The rest is left for what a workflow adds. */
    static final int MOST_BYTES = 60_000;

    private static final int LEAST_ROOM = 1_000;

    /** The room for each fold, tried in turn, so that one long fold does not push out all others. */
    private static final List<Integer> ROOMS = List.of(MOST_BYTES, 16_000, 8_000, 4_000, 2_000, LEAST_ROOM);

    private static final int PART_BYTES = 5_000;
    private static final int NOTICE_BYTES = 300;
    private static final int MOST_NOTES = 10;

    /** A heading in Markdown, and the folds under it. */
    private record Part(String heading, List<Fold> folds) {}

    private Markdown() {}

    /** The whole report. */
    public static String of(Page page) {
        List<Part> parts = parts(page);
        int folds = parts.stream().mapToInt(part -> part.folds().size()).sum();
        for (Iterator<Integer> rooms = ROOMS.iterator(); ; ) {
            int room = rooms.next();
            StringBuilder text = new StringBuilder(summary(page));
            int missing = folds - append(parts, room, text);
            if (missing == 0 || !rooms.hasNext()) {
                return room == MOST_BYTES ? text.toString() : text + notice(missing);
            }
        }
    }

    /** Returns how many folds fitted. */
    private static int append(List<Part> parts, int room, StringBuilder text) {
        int left = MOST_BYTES - NOTICE_BYTES - bytes(text.toString());
        int written = 0;
        for (int i = 0; i < parts.size(); i++) {
            // Each later part keeps enough for its start: what was not compared matters as much as what was.
            int kept = room == LEAST_ROOM ? (parts.size() - 1 - i) * PART_BYTES : 0;
            String heading = parts.get(i).heading();
            for (Fold fold : parts.get(i).folds()) {
                String next = heading + fold.write(room);
                if (bytes(next) > left - kept) {
                    break;
                }
                text.append(next);
                left -= bytes(next);
                heading = "";
                written++;
            }
        }
        return written;
    }

    private static String notice(int missing) {
        return "> **Cut to fit a comment"
                + (missing == 0
                        ? ""
                        : ", and " + Plural.count(missing, "more entry is", "more entries are") + " not shown")
                + ".** `--output html` has it all.\n";
    }

    private static String summary(Page page) {
        StringBuilder text = new StringBuilder("### " + sign(page.verdict().tone()) + " "
                + Escape.text(page.title() + ": " + page.verdict().headline()) + "\n\n");
        text.append(page.subjects().stream()
                .map(subject -> Escape.code(subject.name()) + " (" + Escape.text(subject.format()) + ")")
                .collect(Collectors.joining(" → ", "<p>", "</p>\n\n")));
        if (!page.shares().isEmpty()) {
            text.append(row(page.shares().stream().map(share -> Escape.text(share.label()))))
                    .append(row(page.shares().stream().map(share -> "--:")))
                    .append(row(page.shares().stream().map(share -> String.valueOf(share.count()))))
                    .append('\n');
        }
        page.verdict().notes().stream()
                .limit(MOST_NOTES)
                .forEach(note -> text.append("<p>" + Escape.text(note) + "</p>\n\n"));
        return text.toString();
    }

    private static List<Part> parts(Page page) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                "",
                page.charts().stream()
                        .map(chart -> Folds.of(chart, page.shares()))
                        .toList()));
        page.diff().ifPresent(diff -> parts.add(new Part("", Folds.of(diff))));
        for (Page.Section section : page.sections()) {
            parts.add(new Part(
                    "#### " + Escape.text(section.title()) + "\n\n<p>" + Escape.text(section.lead()) + "</p>\n\n",
                    section.groups().stream().map(Folds::of).toList()));
        }
        return parts;
    }

    private static String sign(Tone tone) {
        return switch (tone) {
            case GOOD -> "✅";
            case WARNING -> "⚠️";
            case BAD, BROKEN -> "❌";
            case NOTE, PLAIN -> "🔎";
        };
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
