package org.example.markdown;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** The only place that turns users' text into Markdown, so that it can never become markup. */
final class Markdown {
    // An underscore inside a word is no emphasis, which keeps ABAP names readable. The rest would start a link.
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]<>&|#~$@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=//)|(?<=(?i:www))\\.");
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern BACKTICKS = Pattern.compile("`{3,}");

    private Markdown() {}

    /** Text for a heading, a link or a table cell. It must not start a line, where more characters have meaning. */
    static String text(String text) {
        return LINE_END.matcher(MARKUP.matcher(text).replaceAll("\\\\$0")).replaceAll("<br>");
    }

    static String link(String label, String target) {
        return "[" + text(label) + "](" + target + ")";
    }

    /** A code block whose fence is longer than any in the code. */
    static String code(String language, String code) {
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(2);
        String fence = "`".repeat(longest + 1);
        return fence + language + "\n" + code + (code.endsWith("\n") ? "" : "\n") + fence + "\n";
    }

    /** A table of cells that are Markdown already. */
    static String table(List<String> heads, List<List<String>> rows) {
        StringBuilder table = new StringBuilder(row(heads)).append(row(Collections.nCopies(heads.size(), "---")));
        rows.forEach(cells -> table.append(row(cells)));
        return table.toString();
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
