package dev.abapformats.ui.wizard;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.support.Plural;
import dev.abapformats.ui.support.Phrases;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a conversion or a merge would do, in words.
 *
 * @param groups what most needs the user's eye comes first; none is empty
 */
record Preview(String summary, List<Group> groups) {
    /** @param isWarning whether the user should look before going on */
    record Group(String title, boolean isWarning, List<String> lines) {}

    static Preview of(Conversion result) {
        int all = result.read() + result.count(Outcome.Status.FAILED);
        int converted = result.written() + result.count(Outcome.Status.GENERATED);
        return of(
                converted + " of " + Plural.count(all, "object") + " convert from " + result.sourceFormat() + " to "
                        + result.targetFormat() + ".",
                result,
                List.of());
    }

    static Preview of(Merge merge) {
        Conversion result = merge.update();
        int changed = (int) result.objects().stream()
                .filter(object -> object.status().isChange())
                .count();
        String summary = "The merge changes " + Plural.count(changed, "object") + ".";
        if (!merge.conflicts().isEmpty()) {
            summary += merge.preference() == Preference.NONE
                    ? " An object with a conflict stays as it is."
                    : " Conflicts are settled as you chose.";
        }
        return of(summary, result, merge.conflicts().stream().map(Preview::line).toList());
    }

    boolean hasWarnings() {
        return groups.stream().anyMatch(Group::isWarning);
    }

    private static Preview of(String summary, Conversion result, List<String> conflicts) {
        Stream<Group> groups = Stream.of(
                new Group("Removed from the target", true, objects(result, Outcome.Status.REMOVED)),
                new Group("Conflicts", true, conflicts),
                new Group("Errors", true, findings(result, finding -> finding.severity() == Severity.ERROR)),
                new Group("Lost", true, findings(result, Diagnostic::isLoss)),
                new Group("Other warnings", true, findings(result, Preview::isOtherWarning)),
                new Group(
                        "Assumed",
                        false,
                        findings(result, finding -> finding.code().equals(Codes.ASSUMED))),
                new Group("Notes", false, findings(result, Preview::isNote)),
                new Group("Added", false, objects(result, Outcome.Status.ADDED)),
                new Group("Changed", false, objects(result, Outcome.Status.CHANGED)),
                new Group("Moved", false, objects(result, Outcome.Status.MOVED)),
                new Group("Kept, although the source lacks them", false, objects(result, Outcome.Status.KEPT)),
                new Group("Unchanged", false, objects(result, Outcome.Status.UNCHANGED)));
        return new Preview(
                summary, groups.filter(group -> !group.lines().isEmpty()).toList());
    }

    private static boolean isOtherWarning(Diagnostic finding) {
        return finding.severity() == Severity.WARNING && isOther(finding);
    }

    private static boolean isNote(Diagnostic finding) {
        return finding.severity() == Severity.INFO && isOther(finding);
    }

    private static boolean isOther(Diagnostic finding) {
        return !finding.isLoss() && !finding.code().equals(Codes.ASSUMED);
    }

    private static List<String> objects(Conversion result, Outcome.Status status) {
        return result.objects().stream()
                .filter(object -> object.status() == status)
                .map(object -> object.key().toString())
                .toList();
    }

    private static List<String> findings(Conversion result, Predicate<Diagnostic> wanted) {
        return result.diagnostics().stream().filter(wanted).map(Phrases::of).toList();
    }

    private static String line(Conflict conflict) {
        return (conflict.key() + " " + conflict.path()).strip() + ": " + conflict.message();
    }
}
