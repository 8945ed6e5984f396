package dev.abapformats.pages.words;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One line about a value of the model. A structure has one for its simple members, and one for each item of its lists.
 *
 * @param lead what the line is about, such as "importing parameter ISBN"; empty for the value itself
 */
public record Facts(String lead, List<Fact> facts) {

    /** A flag that is set has only its label, and a value that stands alone has none. */
    public record Fact(String label, String value) {}

    /** The lines for the value at a step. */
    public static List<Facts> of(Value value, Step step) {
        List<Facts> lines = new ArrayList<>();
        collect("", value, step, lines);
        return lines;
    }

    /** The lines for a value, as text. */
    public static String text(Value value, Step step) {
        return of(value, step).stream().map(Facts::text).collect(Collectors.joining("\n"));
    }

    private String text() {
        return (lead.isEmpty() || facts.isEmpty() ? lead : lead + " – ")
                + facts.stream()
                        .map(fact -> fact.label.isEmpty() || fact.value.isEmpty()
                                ? fact.label + fact.value
                                : fact.label + ": " + fact.value)
                        .collect(Collectors.joining(" · "));
    }

    private static void collect(String lead, Value value, Step step, List<Facts> lines) {
        switch (value) {
            case Struct line
            when step.path().endsWith("longTexts.lines") ->
                lines.add(alone("", "%-3s%s".formatted(line.text("format"), line.text("line"))));
            case Struct struct -> members(lead, struct, step, lines);
            case ValueList list
            when list.items().stream().noneMatch(Struct.class::isInstance) ->
                lines.add(alone(lead, list.items().stream().map(Value::toString).collect(Collectors.joining(", "))));
            case ValueList list ->
                Objects.<Shape>requireNonNullElse(step.declared(), Shape.UNKNOWN)
                        .itemsOf(list)
                        .forEach((key, item) ->
                                collect(join(lead, step.item(key).words()), item, step.item(key), lines));
            default -> lines.add(alone(lead, spell(value, step)));
        }
    }

    private static void members(String lead, Struct struct, Step step, List<Facts> lines) {
        List<Fact> facts = new ArrayList<>();
        List<Facts> below = new ArrayList<>();
        gather("", struct, step, lead, facts, below);
        if (!facts.isEmpty() || (step.isItem() && !lead.isEmpty())) {
            lines.add(new Facts(lead, facts));
        }
        lines.addAll(below);
    }

    private static void gather(
            String group, Struct struct, Step step, String lead, List<Fact> facts, List<Facts> below) {
        List<String> keys =
                step.isItem() && step.declared() != null ? step.declared().keys() : List.of();
        // An include among a table's fields has no name, and only its other keys say what it is.
        boolean isNamed = !keys.isEmpty() && struct.members().containsKey(keys.getFirst());
        struct.members().forEach((name, value) -> {
            Step member = step.member(name);
            if ((isNamed && keys.contains(name)) || isDerived(member)) {
                return;
            }
            String label = join(group, member.label());
            switch (value) {
                case Struct inner -> gather(label, inner, member, lead, facts, below);
                case ValueList list
                when list.items().stream().anyMatch(Struct.class::isInstance) ->
                    collect(join(lead, group), list, member, below);
                case Flag.TRUE -> facts.add(new Fact(label, ""));
                default -> facts.add(new Fact(label, text(value, member)));
            }
        });
    }

    private static boolean isDerived(Step step) {
        return step.declared() != null && step.declared().is(Property.Trait.DERIVED);
    }

    private static String spell(Value value, Step step) {
        if (value instanceof Flag flag) {
            return flag == Flag.TRUE ? "yes" : "no";
        }
        boolean isChoice = step.declared() != null && step.declared().kind() == Property.Kind.ENUM;
        String text = value.toString();
        return text.isEmpty() ? "\"\"" : isChoice ? Labels.spaced(text) : text;
    }

    private static Facts alone(String lead, String value) {
        return new Facts(lead, List.of(new Fact("", value)));
    }

    private static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + " › " + inner;
    }
}
