package dev.abapformats.commands.pages;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.TerminalText;
import dev.abapformats.toolkit.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How every form of output words a difference. */
public final class Wording {
    private static final Pattern BARE = Pattern.compile("[\\w/$.+-]+");
    private static final int LONG_VALUE = 120;

    private Wording() {}

    /** "added", "removed", "moved" or "changed". */
    public static String status(ObjectDiff object) {
        return object.isMoved() && object.changes().size() == 1
                ? "moved"
                : object.status().name().toLowerCase(Locale.ROOT);
    }

    /** The changes of an object, or all that it holds if it came or went. */
    public static List<Change> shown(ObjectDiff object) {
        return object.status() == ObjectDiff.Status.CHANGED
                ? object.changes().stream().map(Lookalikes::reveal).toList()
                : object.content();
    }

    /** How much there is to read, such as "2 values, +3 -1 lines". */
    public static String extent(List<Change> changes) {
        List<String> parts = new ArrayList<>();
        int values = 0;
        long added = 0;
        long removed = 0;
        for (Change change : changes) {
            if (change.kind() == Change.Kind.PACKAGE) {
                parts.add(values(change));
            } else if (change.patch().isEmpty()) {
                values++;
            }
            added += change.patch().lines().filter(line -> line.startsWith("+")).count();
            removed +=
                    change.patch().lines().filter(line -> line.startsWith("-")).count();
        }
        if (values > 0) {
            parts.add(Plural.count(values, "value"));
        }
        if (added + removed > 0) {
            parts.add("+" + added + " -" + removed + " lines");
        }
        return String.join(", ", parts);
    }

    /** A value on one line. A single word needs no quotes. */
    public static String spell(Value value) {
        return value instanceof Text text && BARE.matcher(text.value()).matches()
                ? text.value()
                : JsonText.compact(value);
    }

    /** A value without JSON's punctuation, with a line for each item of its lists. */
    public static String outline(Value value) {
        return String.join("\n", Outline.lines(value));
    }

    /** The {@linkplain #spell spelling} of a value, or the lines of its outline if it is a large structure. */
    public static List<String> lines(Value value) {
        String spelled = spell(value);
        List<String> outline =
                value instanceof Struct && spelled.length() > LONG_VALUE ? Outline.lines(value) : List.of();
        return outline.size() > 1 ? outline : List.of(spelled);
    }

    /** One line with its control characters, and those that turn the direction of text, spelled out. */
    public static String visible(String line) {
        return TerminalText.safe(line);
    }

    private static String values(Change change) {
        return change.before().map(Wording::spell).orElse("") + " → "
                + change.after().map(Wording::spell).orElse("");
    }
}
