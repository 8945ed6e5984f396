package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.page.FateCounts.Fate;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Subject;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The page that answers "can this be imported?". */
public final class ValidationPage {
    private static final Fate SOUND = new Fate(Tone.GOOD, "without findings");
    private static final Fate WARNED = new Fate(Tone.WARNING, "with warnings");
    private static final Fate FAULTY = new Fate(Tone.BAD, "with errors");

    private ValidationPage() {}

    /**
     * The page, with some notes under its verdict.
     *
     * @param name the source as the user gave it
     * @param isSifted whether the findings are only those that a baseline lacks
     */
    public static Page of(String name, Validation validation, boolean isSifted, List<String> notes) {
        Fate sound = isSifted ? new Fate(Tone.GOOD, "without new findings") : SOUND;
        List<Diagnostic> findings = validation.diagnostics();
        Set<ObjectKey> faulty = CommonSections.keysOf(findings, finding -> finding.severity() == Severity.ERROR);
        Set<ObjectKey> found = CommonSections.keysOf(findings, finding -> finding.severity() != Severity.INFO);
        FateCounts shares = new FateCounts(sound, WARNED, FAULTY);
        shares.add(sound, Math.max(0, validation.objects() - found.size()));
        found.stream().sorted().forEach(key -> shares.add(faulty.contains(key) ? FAULTY : WARNED, key));
        return new Page(
                "Validation",
                List.of(new Subject(name, validation.format())),
                verdict(validation, isSifted ? "new " : "", notes),
                shares.list(),
                List.of(),
                CommonSections.filled(
                        new Section(
                                "Errors",
                                "These would break an import.",
                                CommonSections.byCode(findings, Severity.ERROR)),
                        new Section(
                                "Warnings",
                                "An import goes through, but these deserve a look.",
                                CommonSections.byCode(findings, Severity.WARNING)),
                        new Section("Notes", "Worth knowing.", CommonSections.byCode(findings, Severity.INFO))),
                Optional.empty());
    }

    private static Verdict verdict(Validation validation, String fresh, List<String> notes) {
        int errors = validation.count(Severity.ERROR);
        int warnings = validation.count(Severity.WARNING);
        String found = errors + warnings == 0
                ? "No " + fresh + "findings"
                : Plural.count(errors, fresh + "error") + " and " + Plural.count(warnings, fresh + "warning");
        return new Verdict(
                errors > 0 ? Tone.BAD : warnings > 0 ? Tone.WARNING : Tone.GOOD,
                found + " in " + Plural.count(validation.objects(), "object"),
                Stream.concat(notes.stream(), Stream.of("ABAP syntax is not checked."))
                        .toList());
    }
}
