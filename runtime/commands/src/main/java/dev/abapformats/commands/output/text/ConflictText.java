package dev.abapformats.commands.output.text;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.toolkit.text.JsonText;
import java.util.List;
import java.util.Optional;

/** Prints a conflict with its place and its three versions, under the labels that the sides have here. */
record ConflictText(Printer out, String ours, String theirs) {
    private static final int MOST_LINES = 12;

    /** @param verdict follows the message */
    void print(Conflict conflict, String verdict) {
        out.line();
        out.line(Style.BOLD.of((conflict.key() + " " + conflict.path()).strip() + ": "), conflict.message(), verdict);
        if (!conflict.file().isEmpty()) {
            out.line("  ", Style.DIM.of(label("at")), conflict.file() + ":" + conflict.line());
        }
        if (conflict.kind() != Conflict.Kind.BROKEN) {
            value(label("base"), conflict.base());
            value(label(ours), conflict.ours());
            value(label(theirs), conflict.theirs());
        }
    }

    private String label(String word) {
        return word + ": " + " ".repeat(Math.max(ours.length(), theirs.length()) - word.length());
    }

    /** A quoted line has a sign before it, so that a CI runner never takes it for a command. */
    private void value(String label, Optional<Value> value) {
        List<String> lines = value.map(
                        known -> known instanceof Text text && text.value().contains("\n")
                                ? text.value().lines().map(line -> "| " + line).toList()
                                : List.of(JsonText.compact(known)))
                .orElse(List.of("(none)"));
        String blank = " ".repeat(label.length());
        for (int i = 0; i < Math.min(lines.size(), MOST_LINES); i++) {
            out.line("  ", Style.DIM.of(i == 0 ? label : blank), lines.get(i));
        }
        if (lines.size() > MOST_LINES) {
            out.line("  ", blank, Style.DIM.of("and " + (lines.size() - MOST_LINES) + " more; --report FILE has all"));
        }
    }
}
