package dev.abapformats.commands.output.text;

import dev.abapformats.api.support.Plural;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Overview.Need;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells a person which packages use which, and what a repository needs from outside. */
public final class OverviewText {
    private OverviewText() {}

    /** Prints it. SAP's objects are only counted, unless all are to be listed. */
    public static void print(Overview overview, boolean listsAll, Printer out) {
        out.line(Style.BOLD.of(overview.packages().isEmpty() ? "No package uses another." : "Packages:"));
        out.table(
                "  ",
                overview.packages().stream()
                        .map(use -> List.of(
                                use.user(),
                                "uses",
                                use.used(),
                                Plural.count(use.objects().size(), "object")))
                        .toList());
        List<Need> missing = overview.outside().stream()
                .filter(need -> need.used().isMissing())
                .toList();
        out.line();
        out.line(missing.isEmpty() ? Style.BOLD.of("No customer's object is missing.") : Style.YELLOW.of("Missing:"));
        list(missing, out);
        List<Need> others = overview.outside().stream()
                .filter(need -> !need.used().isMissing())
                .toList();
        if (others.isEmpty()) {
            return;
        }
        out.line();
        out.line(Style.BOLD.of("From SAP or another namespace" + (listsAll ? ":" : " (--all lists them):")));
        if (listsAll) {
            list(others, out);
        } else {
            Map<String, Long> counts = others.stream()
                    .collect(Collectors.groupingBy(need -> need.used().title(), TreeMap::new, Collectors.counting()));
            out.table(
                    "  ",
                    counts.entrySet().stream()
                            .map(count -> List.<Object>of(count.getValue(), count.getKey()))
                            .toList());
        }
    }

    private static void list(List<Need> needs, Printer out) {
        out.table(
                "  ",
                needs.stream()
                        .map(need -> List.of(UsageText.labelOf(need.used()), usersOf(need)))
                        .toList());
    }

    private static String usersOf(Need need) {
        int more = need.users().size() - 1;
        return "used by " + need.users().getFirst() + (more == 0 ? "" : " and " + more + " more");
    }
}
