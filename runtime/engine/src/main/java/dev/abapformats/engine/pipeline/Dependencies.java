package dev.abapformats.engine.pipeline;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.support.Plural;
import dev.abapformats.engine.references.Extraction;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Adds to a selection what it needs from the rest of its repository, or says that it leaves that behind. */
public final class Dependencies {
    private final Selection selection;
    private final List<ObjectKey> chosen;
    private final ReferenceIndex index;
    private final Consumer<Diagnostic> notes;

    public Dependencies(Selection selection, OpenRepository source, Monitor monitor, Consumer<Diagnostic> notes) {
        this.selection = selection;
        this.chosen = source.objects().stream()
                .filter(entry -> selection.chooses(entry.key(), entry.packageName(), source.facts()))
                .map(entry -> entry.key())
                .distinct()
                .toList();
        this.index = ReferenceIndex.of(source, ReferenceIndex.Detail.ALL, monitor);
        this.notes = notes;
    }

    /** The selection with all that it needs, but for the types that it excludes. Each such object gets a note. */
    public Selection added() {
        Extraction whole = Extraction.wholeOf(
                chosen, index, key -> !selection.excludedTypes().contains(key.type()));
        whole.added()
                .forEach((key, reason) -> notes.accept(Diagnostic.info(
                                Codes.DEPENDENCY,
                                reason.user().equals(key)
                                        ? "It completes " + reason.targets().getFirst() + "."
                                        : "It is used by " + reason.user() + ".")
                        .about(key)));
        List<ObjectKey> all = new ArrayList<>(chosen);
        all.addAll(whole.added().keySet());
        noteWhatStays(all);
        index.doubtAbout(all).ifPresent(notes);
        return selection.andObjects(whole.added().keySet());
    }

    private void noteWhatStays(List<ObjectKey> coming) {
        List<Link> links =
                coming.stream().flatMap(key -> index.linksOf(key).stream()).toList();
        Set<ObjectKey> known = new HashSet<>(coming);
        List<ObjectKey> excluded = newTargets(links, Link::isNeed, known);
        List<ObjectKey> possible = newTargets(links, _ -> true, known);
        if (!excluded.isEmpty()) {
            note("Needed, but of an excluded type: " + Link.listed(excluded) + ".");
        }
        if (!possible.isEmpty()) {
            note("Not added, since only a literal has the name: " + Link.listed(possible)
                    + ". Add with --name what is needed.");
        }
    }

    private static List<ObjectKey> newTargets(List<Link> links, Predicate<Link> wanted, Set<ObjectKey> known) {
        return links.stream()
                .filter(wanted)
                .flatMap(link -> link.targets().stream())
                .filter(known::add)
                .sorted()
                .toList();
    }

    /** Says how many needed objects neither come along nor are in the target. */
    void noteLeftBehind(Predicate<ObjectKey> targetHas) {
        List<ObjectKey> left = Extraction.needsOf(chosen, index, targetHas.negate()).added().keySet().stream()
                .toList();
        if (!left.isEmpty()) {
            note("The selection leaves behind " + Plural.count(left.size(), "object") + " that it needs, such as "
                    + left.getFirst() + ". To take them along, pass --with-dependencies.");
        }
    }

    private void note(String message) {
        notes.accept(Diagnostic.info(Codes.DEPENDENCY, message));
    }
}
