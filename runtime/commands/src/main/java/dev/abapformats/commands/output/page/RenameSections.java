package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.pages.Page.Group;
import dev.abapformats.commands.pages.Page.Section;
import dev.abapformats.commands.pages.Page.Tone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a page says about renaming: the table of names, and the places that were left as they are. */
final class RenameSections {
    private RenameSections() {}

    static Section names(List<NewName> names) {
        return new Section(
                "New names",
                "Each reference that is certain to mean one of these has the new name too.",
                CommonSections.largestFirst(
                        names.stream(),
                        NewName::isOutside,
                        (isOutside, same) -> new Group(
                                Tone.NOTE,
                                isOutside ? "Names that live elsewhere" : "Names of the repository",
                                Plural.count(same.size(), "name"),
                                "",
                                List.of("Kind", "Old name", "New name"),
                                same.stream()
                                        .map(name -> List.of(name.kind(), name.from(), name.to()))
                                        .toList())));
    }

    static Section leftToDo(List<Diagnostic> findings) {
        return new Section(
                "What renaming leaves to you",
                "The files and lines are those of the source.",
                CommonSections.largestFirst(
                        findings.stream().filter(RenameSections::tells),
                        finding -> finding.cause().words(),
                        (words, same) -> new Group(
                                same.getFirst().isDoubt() ? Tone.WARNING : Tone.NOTE,
                                words,
                                Plural.count(same.size(), "place"),
                                same.getFirst().cause().remedy(),
                                List.of("Object", "File", "Name"),
                                same.stream().map(RenameSections::row).toList())));
    }

    /** Whether a finding is told here, and so nowhere else. */
    static boolean tells(Diagnostic finding) {
        return finding.code().equals(Codes.OLD_NAME)
                || (finding.code().equals(Codes.RENAMED) && !finding.name().isEmpty());
    }

    /** The package of each object, by the keys and names that they have in the target. */
    static Map<ObjectKey, String> renamed(Map<ObjectKey, String> packages, List<NewName> names) {
        Map<List<String>, String> byOld = new HashMap<>();
        names.forEach(name -> byOld.put(List.of(name.kind(), name.from()), name.to()));
        Map<ObjectKey, String> renamed = new HashMap<>();
        packages.forEach((key, home) -> renamed.put(
                new ObjectKey(key.type(), byOld.getOrDefault(List.of(key.type(), key.name()), key.name())),
                byOld.getOrDefault(List.of("DEVC", home), home)));
        return renamed;
    }

    private static List<String> row(Diagnostic finding) {
        return List.of(
                CommonSections.keyOf(finding).map(ObjectKey::toString).orElse(""),
                finding.file() + (finding.line() > 0 ? ":" + finding.line() : ""),
                finding.detail());
    }
}
