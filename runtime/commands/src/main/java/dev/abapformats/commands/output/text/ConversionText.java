package dev.abapformats.commands.output.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import dev.abapformats.commands.output.LossWarning;
import dev.abapformats.commands.output.StrictNotes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a person what a conversion did, what it lost, and what they can do about that. */
public final class ConversionText {

    private static final int WIDTH = 100;
    private static final int MOST_LOSSES = 12;
    private static final int MOST_ADDED = 20;
    private static final int MOST_OTHERS = 5;
    private static final List<Status> CHANGES = List.of(Status.ADDED, Status.CHANGED, Status.MOVED, Status.REMOVED);

    private final Conversion result;
    private final Target target;
    private final FormatRegistry registry;
    private final Printer out;
    private final Map<String, Boolean> mapped = new HashMap<>();

    public ConversionText(Conversion result, Target target, FormatRegistry registry, Printer out) {
        this.result = result;
        this.target = target;
        this.registry = registry;
        this.out = out;
    }

    public void print(Optional<Path> report) {
        headline();
        if (target.isUpdate()) {
            changes();
        } else {
            types(object -> object.status().isWritten());
        }
        details(advice(report));
    }

    /** The same for the last commit of a history, which has its own word on the report and on what was written. */
    void printAsLastCommitOf(String head) {
        out.line(Style.BOLD.of(
                "The last commit of " + head + " has " + objects() + " from " + result.sourceFormat() + "."));
        types(object -> object.status().isWritten());
        details(adviceOnLosses());
    }

    private void details(List<String> advice) {
        if (!result.copied().isEmpty()) {
            out.line(
                    result.applied() ? "Copied " : "Would copy ",
                    Plural.count(result.copied().size(), "other file"),
                    ".");
        }
        eachObject(Style.BOLD.of("Added, since the selection needs them:"), Codes.DEPENDENCY);
        new RenameText(out).print(result.renamed(), result.diagnostics(), target.isDryRun());
        List<Diagnostic> losses = result.losses();
        CauseLines causes = new CauseLines(out);
        String carried = target.isCarry() ? ", but carried:" : ":";
        if (result.count(Status.GENERATED) > 0) {
            out.line("Generated from other objects, so they need no files:");
            types(object -> object.status() == Status.GENERATED);
        }
        Predicate<Outcome> isUnmapped = object ->
                object.status() == Status.UNSUPPORTED && !isMapped(object.key().type());
        if (result.objects().stream().anyMatch(isUnmapped)) {
            out.line();
            out.line(Style.YELLOW.of("Left out, with no mapping from " + result.sourceFormat() + " to "
                    + result.targetFormat() + carried));
            types(isUnmapped);
            losses.stream()
                    .filter(d -> d.code().equals(Codes.UNSUPPORTED_TYPE)
                            && !isMapped(d.type())
                            && !d.detail().isEmpty())
                    .map(d -> d.type() + ": " + d.detail())
                    .distinct()
                    .forEach(hint -> out.line("  ", hint));
        }
        causes.print(
                Style.YELLOW.of("Left out" + carried),
                select(d -> d.code().equals(Codes.UNSUPPORTED_TYPE) && isMapped(d.type())),
                MOST_LOSSES);
        causes.print(
                Style.YELLOW.of(target.isCarry() ? "Not held by " + result.targetFormat() + carried : "Lost:"),
                select(d -> d.isLoss() && !d.code().equals(Codes.UNSUPPORTED_TYPE)),
                MOST_LOSSES);
        causes.printRisks(losses);
        eachObject(Style.YELLOW.of("Removed, although needed:"), Codes.STILL_USED);
        causes.print(
                Style.YELLOW.of("Warnings:"),
                select(d -> d.severity() == Severity.WARNING
                        && !d.isLoss()
                        && !d.code().equals(Codes.STILL_USED)),
                MOST_OTHERS);
        causes.print(Style.BOLD.of("Assumed:"), assumed(), MOST_OTHERS);
        causes.print(
                Style.BOLD.of("Kept:"),
                select(d -> d.code().equals(Codes.KEPT) && !d.name().isEmpty()),
                MOST_OTHERS);
        List<String> notes = new ArrayList<>();
        select(d -> isNote(d) && d.name().isEmpty() && !d.code().equals(Codes.OMITTED)).stream()
                .limit(MOST_OTHERS)
                .forEach(note -> notes.add(note.message()));
        notes.addAll(advice);
        if (!notes.isEmpty()) {
            out.line();
            notes.forEach(out::line);
        }
    }

    private List<Diagnostic> assumed() {
        return select(d -> isNote(d) && !d.name().isEmpty() && d.code().equals(Codes.ASSUMED));
    }

    private String objects() {
        int all = result.read() - result.count(Status.GENERATED) + result.count(Status.FAILED);
        return (result.written() == all ? "" : result.written() + " of ") + Plural.count(all, "object");
    }

    private void headline() {
        String objects = objects();
        String formats = " from " + result.sourceFormat() + " to " + result.targetFormat();
        String folder = target.folder().orElseThrow().toString();
        String sentence = target.isUpdate()
                ? (result.applied() ? "Updated " : "Would update ") + folder + " with " + objects + formats
                : (result.applied() ? "Converted " : "Would convert ") + objects + formats + " in " + folder;
        out.line(Style.BOLD.of(sentence + "."));
    }

    private void types(Predicate<Outcome> wanted) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Outcome object : result.objects()) {
            if (wanted.test(object)) {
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
                    .limit(status == Status.ADDED ? MOST_ADDED : Long.MAX_VALUE)
                    .forEach(object -> rows.add(List.of(style.of(word), object.key())));
            if (status == Status.ADDED && result.count(status) > MOST_ADDED) {
                rows.add(List.of(style.of(word), "and " + (result.count(status) - MOST_ADDED) + " more"));
            }
            totals.add(result.count(status) + " " + word);
        }
        totals.add(result.count(Status.UNCHANGED) + " unchanged");
        if (result.count(Status.KEPT) > 0) {
            totals.add(result.count(Status.KEPT) + " kept that only the target has");
        }
        out.table("  ", rows);
        out.line(totals);
    }

    /** A line for each object that a code is about. */
    private void eachObject(Object title, String code) {
        List<Diagnostic> about = select(d -> d.code().equals(code) && !d.name().isEmpty());
        if (!about.isEmpty()) {
            out.line();
            out.line(title);
            out.table(
                    "  ",
                    about.stream()
                            .sorted(Comparator.comparing(Diagnostic::type).thenComparing(Diagnostic::name))
                            .map(d -> List.of(d.type() + " " + d.name(), d.message()))
                            .toList());
        }
    }

    private List<String> adviceOnLosses() {
        boolean lost = !result.losses().isEmpty();
        List<String> advice = new ArrayList<>();
        LossWarning.of(result, registry).ifPresent(advice::add);
        if (lost
                && hasWayBack()
                && !target.isCarry()
                && !target.isUpdate()
                && !result.sourceFormat().equals(result.targetFormat())) {
            advice.add(
                    "To keep what was lost for the way back to " + result.sourceFormat() + ", convert with --carry.");
        }
        return advice;
    }

    private List<String> advice(Optional<Path> report) {
        List<String> advice = adviceOnLosses();
        if (report.isPresent()) {
            advice.add("The full report is in " + report.get() + ".");
        } else if (!result.losses().isEmpty() || !assumed().isEmpty()) {
            advice.add("--report FILE lists each object and value.");
        }
        if (result.count(Status.FAILED) > 0) {
            advice.add(Plural.count(result.count(Status.FAILED), "object")
                    + " could not be converted; see the errors above.");
        }
        advice.addAll(StrictNotes.of(result, target));
        return advice;
    }

    private boolean hasWayBack() {
        return registry.getFormatPlugin(result.targetFormat())
                        .flatMap(FormatPlugin::reader)
                        .isPresent()
                && registry.getFormatPlugin(result.sourceFormat())
                        .flatMap(FormatPlugin::writer)
                        .isPresent();
    }

    /** Whether both formats map an object's type, so that the reason for leaving it out is its own. */
    private boolean isMapped(String type) {
        return mapped.computeIfAbsent(
                type,
                any -> Stream.of(result.sourceFormat(), result.targetFormat())
                        .allMatch(id -> registry.getFormatPlugin(id)
                                .filter(format -> format.supportedTypes().contains(type))
                                .isPresent()));
    }

    private List<Diagnostic> select(Predicate<Diagnostic> wanted) {
        return result.diagnostics().stream()
                .filter(wanted.and(d -> !RenameText.tells(d)))
                .toList();
    }

    private static boolean isNote(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.INFO && !diagnostic.isLoss();
    }
}
