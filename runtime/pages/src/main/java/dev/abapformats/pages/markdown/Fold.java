package dev.abapformats.pages.markdown;

import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.pages.Wording;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Details that the reader opens.
 *
 * @param summary HTML for the line that stays in sight
 * @param lead HTML for a sentence above the lines, or empty
 * @param language how the lines are highlighted
 * @param lines text, which stands in a fence where nothing is markup
 * @param leastRoom how many characters of them are shown however little room there is
 */
record Fold(String summary, String lead, String language, Supplier<Stream<String>> lines, int leastRoom) {
    private static final int LONGEST_LINE = 500;
    private static final Pattern BACKTICKS = Pattern.compile("`{3,}");

    Fold(String summary, String lead, String language, Supplier<Stream<String>> lines) {
        this(summary, lead, language, lines, 0);
    }

    /** The Markdown, with as many lines as fit into a number of characters. */
    String write(int room) {
        StringBuilder text = new StringBuilder();
        int cut = 0;
        for (Iterator<String> rest = lines.get().iterator(); rest.hasNext(); ) {
            String line = rest.next();
            if (text.length() < Math.max(room, leastRoom)) {
                text.append(shortened(Wording.visible(line))).append('\n');
            } else {
                cut++;
            }
        }
        String fence = "`"
                .repeat(BACKTICKS
                        .matcher(text)
                        .results()
                        .mapToInt(run -> run.group().length() + 1)
                        .max()
                        .orElse(3));
        return "<details><summary>" + summary + "</summary>\n\n"
                + (lead.isEmpty() ? "" : "<p>" + lead + "</p>\n\n")
                + (text.isEmpty() ? "" : fence + language + "\n" + text + fence + "\n\n")
                + (cut == 0 ? "" : "*Cut: " + Plural.count(cut, "more line") + ".*\n\n")
                + "</details>\n\n";
    }

    private static String shortened(String line) {
        return line.length() <= LONGEST_LINE
                ? line
                : line.substring(0, LONGEST_LINE) + "… (" + Plural.count(line.length() - LONGEST_LINE, "more character")
                        + ")";
    }
}
