package dev.abapformats.commands.output.text;

import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Diff.Extent;
import dev.abapformats.api.operations.Diff.Gap;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names what a diff could not compare. With {@code stat}, many objects are only counted by type. */
record GapText(Printer out, boolean stat) {
    private static final int FEW = 8;

    void print(Diff diff) {
        if (diff.gaps().isEmpty()) {
            return;
        }
        out.line("Not comparable between ", diff.oldFormat(), " and ", diff.newFormat(), ":");
        diff.gaps().stream()
                .collect(Collectors.groupingBy(Gap::extent, TreeMap::new, Collectors.toList()))
                .forEach(this::print);
    }

    private void print(Extent extent, List<Gap> gaps) {
        String objects = Plural.count(gaps.size(), "object");
        String title = switch (extent) {
            case PART -> Plural.count(gaps.stream().mapToInt(Gap::values).sum(), "value") + " in " + objects;
            case WHOLE -> objects + " on both sides";
            case ONLY_OLD -> objects + " only in A";
            case ONLY_NEW -> objects + " only in B";
        };
        if (gaps.size() <= FEW && (stat || extent != Extent.PART)) {
            out.line(
                    "  ",
                    title,
                    ": ",
                    gaps.stream().map(gap -> gap.key().toString()).collect(Collectors.joining(", ")));
        } else if (stat) {
            out.line("  ", title, ": ", byType(gaps));
        } else {
            out.line("  ", title, ":");
            out.table(
                    "    ",
                    gaps.stream()
                            .map(gap -> List.of(gap.key(), String.join("; ", gap.parts())))
                            .toList());
        }
    }

    private static String byType(List<Gap> gaps) {
        Map<String, Integer> counts = new TreeMap<>();
        gaps.forEach(gap -> counts.merge(gap.key().type(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(type -> type.getValue() + " " + type.getKey())
                .collect(Collectors.joining(", "));
    }
}
