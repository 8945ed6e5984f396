package dev.abapformats.ui.usage;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.support.Plural;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Position;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.api.usage.Use;
import dev.abapformats.ui.support.Phrases;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;

/**
 * What an object uses, or what uses it, in words.
 *
 * @param repository what the positions are relative to
 * @param groups none is empty
 * @param doubts what may make the answer incomplete
 */
record Answer(IContainer repository, String summary, List<Group> groups, List<String> doubts) {
    private static final String POSSIBLY = "Possibly, since a literal has the name";

    record Group(String title, List<Row> rows) {}

    /** @param positions never empty */
    record Row(String label, List<Position> positions) {}

    static Answer ofUses(IContainer repository, Usage usage) {
        Function<Use, String> label = use -> labelOf(use.used());
        Predicate<Use> isInside = use -> isCertain(use) && use.used().object().isPresent();
        Predicate<Use> isAbsent = use -> isCertain(use) && use.used().object().isEmpty();
        Stream<ObjectKey> objects = usage.uses().stream().filter(isInside).flatMap(use -> use.used().object().stream());
        return of(
                repository,
                usage,
                " uses " + count(objects) + " of the repository.",
                group("Missing", usage, isAbsent.and(use -> use.used().isMissing()), label),
                group("In the repository", usage, isInside, label),
                group("From outside", usage, isAbsent.and(use -> !use.used().isMissing()), label),
                group(POSSIBLY, usage, use -> !isCertain(use), label));
    }

    static Answer ofUsers(IContainer repository, Usage usage) {
        Function<Use, String> label = use ->
                use.user() + (use.used().isPart() ? " (uses " + use.used().name() + ")" : "");
        return of(
                repository,
                usage,
                " is used by "
                        + count(usage.uses().stream().filter(Answer::isCertain).map(Use::user)) + ".",
                group("Used by", usage, Answer::isCertain, label),
                group(POSSIBLY, usage, use -> !isCertain(use), label));
    }

    private static Answer of(IContainer repository, Usage usage, String predicate, Group... groups) {
        return new Answer(
                repository,
                labelOf(usage.subject()) + predicate,
                Stream.of(groups).filter(group -> !group.rows().isEmpty()).toList(),
                usage.diagnostics().stream().map(Phrases::of).toList());
    }

    private static Group group(String title, Usage usage, Predicate<Use> wanted, Function<Use, String> label) {
        return new Group(
                title,
                usage.uses().stream()
                        .filter(wanted)
                        .map(use -> new Row(label.apply(use), use.positions()))
                        .toList());
    }

    private static boolean isCertain(Use use) {
        return use.relation() != Use.Relation.POSSIBLE;
    }

    private static String count(Stream<ObjectKey> objects) {
        int count = (int) objects.distinct().count();
        return count == 0 ? "no object" : Plural.count(count, "object");
    }

    private static String labelOf(Named named) {
        return named.object()
                .map(key -> key + (named.isPart() ? " (" + named.name() + ")" : ""))
                .orElse(named.title() + " " + named.name());
    }
}
