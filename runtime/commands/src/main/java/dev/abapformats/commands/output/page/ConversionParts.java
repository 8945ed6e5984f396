package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.StrictNotes;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Subject;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Pages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the pages of a conversion and of a merge have in common. */
final class ConversionParts {
    private static final Map<Status, Tone> CHANGES = Map.of(
            Status.ADDED, Tone.GOOD, Status.CHANGED, Tone.NOTE, Status.MOVED, Tone.NOTE, Status.REMOVED, Tone.WARNING);

    static final String CHANGES_TITLE = "What changes in the target";

    private ConversionParts() {}

    static List<Subject> subjects(Source source, Target target, Conversion result) {
        return List.of(
                new Subject(source.toString(), result.sourceFormat()),
                new Subject(target.folder().orElseThrow().toString(), result.targetFormat()));
    }

    static List<String> notes(Conversion result, Target target) {
        List<String> notes = new ArrayList<>();
        result.diagnostics().stream()
                .filter(note -> note.severity() == Severity.INFO
                        && note.name().isEmpty()
                        && !note.isLoss()
                        && !RenameSections.tells(note)
                        && !note.code().equals(Codes.OMITTED))
                .forEach(note -> notes.add(note.message()));
        if (target.isCarry() && !result.losses().isEmpty()) {
            notes.add("What " + result.targetFormat()
                    + " does not hold is carried in .abap-formats/ for the way back. No system imports it from there.");
        }
        notes.addAll(StrictNotes.of(result, target));
        return notes;
    }

    static List<Section> sections(Conversion result, Target target, Map<ObjectKey, String> packages, Pages pages) {
        Causes causes = new Causes(
                result.diagnostics().stream()
                        .filter(finding -> !RenameSections.tells(finding))
                        .toList(),
                packages,
                pages::wordsFor);
        return CommonSections.filled(
                new Section(
                        "What failed",
                        "These could not be converted.",
                        CommonSections.byCode(result.diagnostics(), Severity.ERROR)),
                new Section(
                        "What is left out",
                        "Bring these objects over with a transport request, or create them again in the target system.",
                        causes.leftOut()),
                new Section("What is lost", "These objects arrive without some of their content.", causes.lost()),
                new Section(
                        "What was assumed",
                        "The target needs these values, and the source does not have them.",
                        causes.assumed()),
                RenameSections.leftToDo(result.diagnostics()),
                RenameSections.names(result.renamed()),
                new Section("Warnings", "These did not stop the run.", causes.warnings()),
                new Section("What is kept", "Only the target has these, and they stay.", causes.kept()),
                new Section(
                        CHANGES_TITLE,
                        "All other objects stay as they are.",
                        target.isUpdate() ? changes(result) : List.of()));
    }

    private static List<Group> changes(Conversion result) {
        return CommonSections.largestFirst(
                result.objects().stream().filter(object -> CHANGES.containsKey(object.status())),
                Outcome::status,
                (status, same) -> new Group(
                        CHANGES.getOrDefault(status, Tone.PLAIN),
                        CommonSections.capitalized(status.name().toLowerCase(Locale.ROOT)),
                        Plural.count(same.size(), "object"),
                        "",
                        List.of("Object"),
                        same.stream()
                                .map(object -> List.of(object.key().toString()))
                                .toList()));
    }
}
