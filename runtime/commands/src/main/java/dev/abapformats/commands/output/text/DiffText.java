package dev.abapformats.commands.output.text;

import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.page.ReviewPage;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Wording;
import java.util.List;

/** A diff for a person. With {@code stat}, each object is one line. */
public record DiffText(Printer out, boolean stat) {

    public void print(Diff diff) {
        if (!diff.settings().isEmpty()) {
            out.line(Style.YELLOW.of("changed"), " ", Style.BOLD.of("repository settings"));
            diff.settings().forEach(change -> print(change, false));
        }
        printObjects(diff);
        if (diff.hasDifferences()) {
            out.line();
        }
        out.line(totals(diff));
        if (diff.ignored() > 0) {
            out.line("--ignore left out ", Plural.count(diff.ignored(), "difference"), ".");
        }
        new GapText(out, stat).print(diff);
    }

    void printObjects(Diff diff) {
        if (stat) {
            out.table(
                    "",
                    diff.objects().stream()
                            .map(object -> List.of(status(object), object.key(), Wording.extent(object.changes())))
                            .toList());
        } else {
            for (ObjectDiff object : diff.objects()) {
                out.line(status(object), " ", Style.BOLD.of(object.key()));
                Wording.shown(object)
                        .forEach(change -> print(change, object.changes().isEmpty()));
            }
        }
    }

    /** Of an object that came or went whole, it need not be said for each value. */
    private void print(Change change, boolean whole) {
        if (!change.patch().isEmpty()) {
            out.line("  ", change.path(), ":");
            for (String line : change.patch().split("\n")) {
                out.line(
                        "    ",
                        switch (line.charAt(0)) {
                            case '+' -> Style.GREEN.of(line);
                            case '-' -> Style.RED.of(line);
                            case '@' -> Style.CYAN.of(line);
                            default -> line;
                        });
            }
        } else if (change.before().isEmpty()) {
            print(
                    change.path() + (whole ? ":" : ": added"),
                    Style.GREEN,
                    change.after().orElseThrow());
        } else if (change.after().isEmpty()) {
            print(
                    change.path() + (whole ? ":" : ": removed"),
                    Style.RED,
                    change.before().get());
        } else {
            out.line(
                    "  ",
                    change.path(),
                    ": ",
                    Style.RED.of(Wording.spell(change.before().get())),
                    " → ",
                    Style.GREEN.of(Wording.spell(change.after().get())));
        }
    }

    private void print(String label, Style style, Value value) {
        List<String> lines = Wording.lines(value);
        if (lines.size() == 1) {
            out.line("  ", label, " ", style.of(lines.get(0)));
        } else {
            out.line("  ", label);
            lines.forEach(line -> out.line("    ", style.of(line)));
        }
    }

    private static Style.Styled status(ObjectDiff object) {
        Style style = switch (object.status()) {
            case ADDED -> Style.GREEN;
            case REMOVED -> Style.RED;
            case CHANGED -> Style.YELLOW;
        };
        return style.of(Wording.status(object));
    }

    private static String totals(Diff diff) {
        List<String> parts = ReviewPage.shares(diff).stream()
                .filter(share -> share.tone() != Page.Tone.PLAIN)
                .map(share -> share.count() + " " + share.label())
                .toList();
        if (parts.isEmpty() && diff.hasDifferences()) {
            return "Objects: " + diff.equal() + " equal.";
        }
        if (parts.isEmpty() && diff.equal() == 0) {
            return "No object was compared.";
        }
        return parts.isEmpty()
                ? "No differences in " + Plural.count(diff.equal(), "object") + "."
                : "Objects: " + String.join(", ", parts) + ", " + diff.equal() + " equal.";
    }
}
