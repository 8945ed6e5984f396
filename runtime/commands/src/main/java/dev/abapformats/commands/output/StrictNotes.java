package dev.abapformats.commands.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a strict run accepted and refused, by the ids that {@code --accept} takes. */
public final class StrictNotes {
    private StrictNotes() {}

    /** The last sentences of a summary. They also say why nothing was written. */
    public static List<String> of(Conversion result, Target target) {
        List<String> notes = new ArrayList<>(of(result.diagnostics(), target.accepted(), target::refuses));
        if (!result.applied()) {
            notes.add("Nothing was written, because of " + (target.isDryRun() ? "--dry-run." : "--strict."));
        }
        return notes;
    }

    /** Names every id, since a summary has room only for the commonest causes. */
    public static List<String> of(List<Diagnostic> findings, Set<String> accepted, Predicate<Diagnostic> refuses) {
        List<String> notes = new ArrayList<>();
        String taken = ids(findings, found -> accepted.contains(found.cause().id()));
        String refused = ids(findings, refuses.and(found -> found.severity() != Severity.ERROR));
        if (!taken.isEmpty()) {
            notes.add("Lost, and accepted: " + taken);
        }
        if (!refused.isEmpty()) {
            notes.add("If you can do without what --strict refuses, add: --accept " + refused);
        }
        return notes;
    }

    private static String ids(List<Diagnostic> findings, Predicate<Diagnostic> wanted) {
        return findings.stream()
                .filter(found ->
                        found.isLoss() || found.isDoubt() || found.code().equals(Codes.DATA_LOSS))
                .filter(wanted)
                .map(found -> found.cause().id())
                .distinct()
                .sorted()
                .collect(Collectors.joining(","));
    }
}
