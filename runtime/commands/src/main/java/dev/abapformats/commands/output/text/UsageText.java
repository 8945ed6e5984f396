package dev.abapformats.commands.output.text;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.support.Plural;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Position;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.api.usage.Use;
import dev.abapformats.api.usage.Use.Relation;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Tells a person what an object uses, or where it is used. */
public final class UsageText {
    private final Usage usage;
    private final UnaryOperator<String> paths;
    private final Printer out;
    private final boolean isDirect;

    /** @param paths spells a file of the repository so that an editor can open it */
    public UsageText(Usage usage, UnaryOperator<String> paths, Printer out) {
        this.usage = usage;
        this.paths = paths;
        this.out = out;
        this.isDirect = usage.uses().stream().allMatch(use -> use.steps() == 1);
    }

    /** Each thing once, at its first use. */
    public void printUses() {
        Set<String> seen = new HashSet<>(Set.of(labelOf(usage.subject())));
        List<Use> certain = firsts(use -> use.relation() != Relation.POSSIBLE && seen.add(labelOf(use.used())));
        List<Use> inside =
                certain.stream().filter(use -> use.used().object().isPresent()).toList();
        Set<ObjectKey> objects = new HashSet<>();
        inside.forEach(use -> objects.add(use.used().object().orElseThrow()));
        usage.subject().object().ifPresent(objects::remove);
        out.line(Style.BOLD.of(labelOf(usage.subject()) + " uses " + objectsOrNone(objects.size())
                + " of the repository" + (inside.isEmpty() ? "." : ":")));
        printUsed(inside);
        section(
                Style.YELLOW.of("Missing:"),
                certain.stream().filter(use -> use.used().isMissing()).toList());
        section(
                Style.BOLD.of("From outside:"),
                certain.stream()
                        .filter(use ->
                                use.used().object().isEmpty() && !use.used().isMissing())
                        .toList());
        section(
                Style.BOLD.of("Possibly, since a literal has the name:"),
                firsts(use -> use.relation() == Relation.POSSIBLE && seen.add(labelOf(use.used()))));
    }

    private void section(Object title, List<Use> uses) {
        if (!uses.isEmpty()) {
            out.line();
            out.line(title);
            printUsed(uses);
        }
    }

    private void printUsed(List<Use> uses) {
        out.table(
                "  ",
                uses.stream()
                        .map(use -> List.of(
                                labelOf(use.used()), use.steps() == 1 ? "" : "by " + use.user(), firstPlaceOf(use)))
                        .toList());
    }

    /** Every place of a direct use. Of the users that are further away, each stands once. */
    public void printUsers() {
        Set<ObjectKey> seen = new HashSet<>(
                usage.subject().isPart()
                        ? Set.of()
                        : usage.subject().object().stream().toList());
        List<Use> certain =
                firsts(use -> use.relation() != Relation.POSSIBLE && (seen.add(use.user()) || use.steps() == 1));
        long users = certain.stream().map(Use::user).distinct().count();
        String absent = usage.subject().object().isPresent() ? "" : ", which is not in the repository,";
        out.line(Style.BOLD.of(
                labelOf(usage.subject()) + absent + " is used by " + objectsOrNone(users) + (users == 0 ? "." : ":")));
        printUsers(certain);
        List<Use> possible =
                firsts(use -> use.relation() == Relation.POSSIBLE && (seen.add(use.user()) || use.steps() == 1));
        if (!possible.isEmpty()) {
            out.line();
            out.line(Style.BOLD.of("Possibly, since a literal has the name:"));
            printUsers(possible);
        }
    }

    private void printUsers(List<Use> uses) {
        List<List<Object>> rows = new ArrayList<>();
        for (Use use : uses) {
            String what = use.used().equals(usage.subject()) ? "" : "uses " + labelOf(use.used());
            if (isDirect) {
                use.positions().forEach(position -> rows.add(List.of(use.user(), what, placeOf(position))));
            } else {
                rows.add(List.of(use.user(), what, firstPlaceOf(use)));
            }
        }
        out.table("  ", rows);
    }

    private List<Use> firsts(Predicate<Use> isNew) {
        return usage.uses().stream().filter(isNew).toList();
    }

    private static String objectsOrNone(long count) {
        return count == 0 ? "no object" : Plural.count(count, "object");
    }

    /** An object by its key; a part with the object that holds it; and what is absent by what is known of its kind. */
    static String labelOf(Named named) {
        if (named.object().isEmpty()) {
            return named.title() + " " + named.name();
        }
        return named.object().get() + (named.isPart() ? " (" + named.name() + ")" : "");
    }

    private String firstPlaceOf(Use use) {
        int more = use.positions().size() - 1;
        return placeOf(use.positions().getFirst()) + (more == 0 ? "" : " and " + more + " more");
    }

    private String placeOf(Position position) {
        return new Position(paths.apply(position.file()), position.line(), position.column()).toString();
    }
}
