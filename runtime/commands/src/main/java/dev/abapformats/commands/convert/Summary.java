package dev.abapformats.commands.convert;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells a person what a conversion did, what it lost, and what they can do about that. */
final class Summary {

    private static final int WIDTH = 100;
    private static final int MOST_LOSSES = 20;
    private static final int MOST_OTHERS = 5;
    private static final List<Status> CHANGES = List.of(Status.ADDED, Status.CHANGED, Status.MOVED, Status.REMOVED);

    private final Conversion result;
    private final Target target;
    private final boolean hasWayBack;
    private final Printer out;

    Summary(Conversion result, Target target, boolean hasWayBack, Printer out) {
        this.result = result;
        this.target = target;
        this.hasWayBack = hasWayBack;
        this.out = out;
    }

    void print(@Nullable Path report) {
        headline();
        if (target.isUpdate()) {
            changes();
        } else {
            types();
        }
        if (!result.copied().isEmpty()) {
            out.line(
                    result.applied() ? "Copied " : "Would copy ",
                    count(result.copied().size(), "other file"),
                    ".");
        }
        List<Diagnostic> losses = result.losses();
        causes(
                Style.YELLOW.of(target.isCarry() ? "Not held by " + result.targetFormat() + ", but carried:" : "Lost:"),
                losses,
                MOST_LOSSES);
        causes(Style.YELLOW.of("Warnings:"), select(d -> d.severity() == Severity.WARNING && !d.isLoss()), MOST_OTHERS);
        List<Diagnostic> assumed =
                select(d -> isNote(d) && !d.name().isEmpty() && d.code().equals(Codes.ASSUMED));
        causes(Style.BOLD.of("Assumed:"), assumed, MOST_OTHERS);
        List<String> notes = new ArrayList<>();
        select(d -> isNote(d) && d.name().isEmpty() && !d.code().equals(Codes.OMITTED)).stream()
                .limit(MOST_OTHERS)
                .forEach(note -> notes.add(note.message()));
        notes.addAll(advice(!losses.isEmpty(), !losses.isEmpty() || !assumed.isEmpty(), report));
        if (!notes.isEmpty()) {
            out.line();
            notes.forEach(out::line);
        }
    }

    private void headline() {
        int all = result.read() + result.count(Status.FAILED);
        String objects = (result.written() == all ? "" : result.written() + " of ") + count(all, "object");
        String formats = " from " + result.sourceFormat() + " to " + result.targetFormat();
        String folder = target.folder().orElseThrow().toString();
        out.line(Style.BOLD.of(
                (result.applied() ? "Converted " : "Would convert ") + objects + formats + " in " + folder + "."));
    }

    private void types() {
        Map<String, Integer> counts = new TreeMap<>();
        for (Outcome object : result.objects()) {
            if (object.status().isWritten()) {
                counts.merge(object.key().type(), 1, Integer::sum);
            }
        }
        StringBuilder line = new StringBuilder();
        counts.forEach((type, count) -> {
            if (line.length() > WIDTH - 12) {
                out.line(line);
                line.setLength(0);
            }
            line.append("  ").append(type).append(' ').append(count);
        });
        if (!line.isEmpty()) {
            out.line(line);
        }
    }

    private void changes() {
        List<List<Object>> rows = new ArrayList<>();
        StringJoiner totals = new StringJoiner(", ", "", ".");
        for (Status status : CHANGES) {
            String word = status.name().toLowerCase(Locale.ROOT);
            Style style = status == Status.ADDED ? Style.GREEN : status == Status.REMOVED ? Style.RED : Style.CYAN;
            result.objects().stream()
                    .filter(object -> object.status() == status)
                    .forEach(object -> rows.add(List.of(style.of(word), object.key())));
            totals.add(result.count(status) + " " + word);
        }
        totals.add(result.count(Status.UNCHANGED) + " unchanged");
        if (result.count(Status.KEPT) > 0) {
            totals.add(result.count(Status.KEPT) + " kept that only the target has");
        }
        out.table("  ", rows);
        out.line(totals);
    }

    /** A line for each cause, the commonest first, with the number of objects or files and one of them. */
    private void causes(Object title, List<Diagnostic> diagnostics, int most) {
        if (diagnostics.isEmpty()) {
            return;
        }
        Map<String, Set<String>> subjects = new TreeMap<>();
        for (Diagnostic d : diagnostics) {
            String subject = d.name().isEmpty() ? d.file() : d.type() + " " + d.name();
            subjects.computeIfAbsent(causeOf(d), cause -> new LinkedHashSet<>()).add(subject);
        }
        List<Map.Entry<String, Set<String>>> causes = new ArrayList<>(subjects.entrySet());
        causes.sort(Comparator.comparing(cause -> -cause.getValue().size()));
        List<List<Object>> rows = new ArrayList<>();
        for (Map.Entry<String, Set<String>> cause : causes.subList(0, Math.min(most, causes.size()))) {
            int size = cause.getValue().size();
            String first = cause.getValue().iterator().next();
            String example = first.isEmpty() ? "" : " (" + first + (size > 1 ? ", ...)" : ")");
            rows.add(List.of(size, cause.getKey() + example));
        }
        out.line();
        out.line(title);
        out.table("  ", rows);
        if (causes.size() > most) {
            out.line("  and ", count(causes.size() - most, "more cause"));
        }
    }

    /** A message's first sentence, less the start that the section's title has said already. */
    private String causeOf(Diagnostic diagnostic) {
        String message = diagnostic.message();
        int end = message.indexOf(". ");
        String cause = message.substring(0, end >= 0 ? end : message.length() - (message.endsWith(".") ? 1 : 0));
        if (diagnostic.code().equals(Codes.UNSUPPORTED_TYPE)) {
            return "whole objects: " + cause;
        }
        for (String start : List.of("Not converted to ", "Assumed for ")) {
            String said = start + result.targetFormat() + ": ";
            if (cause.startsWith(said)) {
                return cause.substring(said.length());
            }
        }
        return cause;
    }

    private List<String> advice(boolean lost, boolean hasDetails, @Nullable Path report) {
        List<String> advice = new ArrayList<>();
        if (lost && hasWayBack && !target.isCarry() && !result.sourceFormat().equals(result.targetFormat())) {
            advice.add(
                    "To keep what was lost for the way back to " + result.sourceFormat() + ", convert with --carry.");
        }
        if (report != null) {
            advice.add("The full report is in " + report + ".");
        } else if (hasDetails) {
            advice.add("--report FILE lists each object and value.");
        }
        if (result.count(Status.FAILED) > 0) {
            advice.add(count(result.count(Status.FAILED), "object") + " could not be converted; see the errors above.");
        }
        if (!result.applied()) {
            advice.add("Nothing was written, because of " + (target.isDryRun() ? "--dry-run." : "--strict."));
        }
        return advice;
    }

    private List<Diagnostic> select(Predicate<Diagnostic> wanted) {
        return result.diagnostics().stream().filter(wanted).toList();
    }

    private static boolean isNote(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.INFO && !diagnostic.isLoss();
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
