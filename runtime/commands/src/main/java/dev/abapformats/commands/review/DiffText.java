package dev.abapformats.commands.review;

import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.toolkit.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A diff for a person. */
record DiffText(Printer out) {
    private static final int NAMES_SHOWN = 8;
    private static final Pattern BARE = Pattern.compile("[\\w/$.+-]+");

    void print(Diff diff, boolean stat) {
        if (stat) {
            out.table("", diff.objects().stream().map(DiffText::statRow).toList());
        } else {
            for (ObjectDiff object : diff.objects()) {
                out.line(status(object), " ", Style.BOLD.of(object.key()));
                object.changes().forEach(this::print);
            }
        }
        if (!diff.objects().isEmpty()) {
            out.line();
        }
        out.line(totals(diff));
        printGaps(diff);
    }

    private void print(Change change) {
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
            out.line("  ", change.path(), ": added ", Style.GREEN.of(spell(change.after())));
        } else if (change.after().isEmpty()) {
            out.line("  ", change.path(), ": removed ", Style.RED.of(spell(change.before())));
        } else {
            out.line(
                    "  ",
                    change.path(),
                    ": ",
                    Style.RED.of(spell(change.before())),
                    " → ",
                    Style.GREEN.of(spell(change.after())));
        }
    }

    /** A single word needs no quotes. */
    private static String spell(Optional<Value> value) {
        return value.map(v ->
                        v instanceof Text text && BARE.matcher(text.value()).matches()
                                ? text.value()
                                : JsonText.compact(v))
                .orElse("");
    }

    private static Style.Styled status(ObjectDiff object) {
        return switch (object.status()) {
            case ADDED -> Style.GREEN.of("added");
            case REMOVED -> Style.RED.of("removed");
            case CHANGED -> Style.YELLOW.of(object.isMoved() && object.changes().size() == 1 ? "moved" : "changed");
        };
    }

    private static List<Object> statRow(ObjectDiff object) {
        List<String> parts = new ArrayList<>();
        int values = 0;
        int added = 0;
        int removed = 0;
        for (Change change : object.changes()) {
            if (change.kind() == Change.Kind.PACKAGE) {
                parts.add(spell(change.before()) + " → " + spell(change.after()));
            } else if (change.patch().isEmpty()) {
                values++;
            }
            for (String line : change.patch().split("\n")) {
                added += line.startsWith("+") ? 1 : 0;
                removed += line.startsWith("-") ? 1 : 0;
            }
        }
        if (values > 0) {
            parts.add(Words.count(values, "value"));
        }
        if (added + removed > 0) {
            parts.add("+" + added + " -" + removed + " lines");
        }
        return List.of(status(object), object.key(), String.join(", ", parts));
    }

    private static String totals(Diff diff) {
        List<String> parts = new ArrayList<>();
        Map<String, Long> counts = diff.objects().stream()
                .collect(Collectors.groupingBy(object -> status(object).text(), Collectors.counting()));
        for (String status : List.of("added", "removed", "moved", "changed")) {
            if (counts.containsKey(status)) {
                parts.add(counts.get(status) + " " + status);
            }
        }
        long unreadable = diff.diagnostics().stream()
                .filter(fault -> !fault.type().isEmpty())
                .map(fault -> fault.type() + " " + fault.name())
                .distinct()
                .count();
        if (unreadable > 0) {
            parts.add(unreadable + " unreadable");
        }
        if (parts.isEmpty() && diff.equal() == 0) {
            return "No object was compared.";
        }
        return parts.isEmpty()
                ? "No differences in " + Words.count(diff.equal(), "object") + "."
                : "Objects: " + String.join(", ", parts) + ", " + diff.equal() + " equal.";
    }

    private void printGaps(Diff diff) {
        if (diff.gaps().isEmpty()) {
            return;
        }
        out.line("Not comparable between ", diff.oldFormat(), " and ", diff.newFormat(), ":");
        for (Extent extent : Extent.values()) {
            List<Gap> gaps =
                    diff.gaps().stream().filter(gap -> gap.extent() == extent).toList();
            if (!gaps.isEmpty()) {
                String objects = Words.count(gaps.size(), "object");
                out.line(
                        "  ",
                        switch (extent) {
                            case PART ->
                                Words.count(gaps.stream().mapToInt(Gap::values).sum(), "value") + " in " + objects;
                            case WHOLE -> objects + " on both sides";
                            case ONLY_OLD -> objects + " only in A";
                            case ONLY_NEW -> objects + " only in B";
                        },
                        ": ",
                        names(gaps));
            }
        }
    }

    /** A few objects are named, and many are counted by type. */
    private static String names(List<Gap> gaps) {
        if (gaps.size() <= NAMES_SHOWN) {
            return gaps.stream().map(gap -> gap.key().toString()).collect(Collectors.joining(", "));
        }
        Map<String, Integer> byType = new TreeMap<>();
        gaps.forEach(gap -> byType.merge(gap.key().type(), 1, Integer::sum));
        return byType.entrySet().stream()
                .map(type -> type.getValue() + " " + type.getKey())
                .collect(Collectors.joining(", "));
    }
}
