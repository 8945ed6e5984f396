package dev.abapformats.engine.references.scan;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a type's file {@code CODE.refers}, which says that a property names an object.
 *
 * <pre>
 * valueTable.name table                 a path and a {@link SymbolKind}; {@code @name} is the object's own name
 * baseTable TABL extends                a {@link Role} other than {@code uses}
 * typeName DOMA if category=domain      only if a member beside it has one of these values, or with != none of them
 * name by type                          the object type is the value of a member beside it
 * name table as (.+)-.+                 the name is the first group, and other values name nothing
 * use screens                           the lines of common/screens.refers
 * </pre>
 *
 * @param path the names of the members, lists included; none for the object's name
 * @param kind the code of a kind, or empty
 * @param kindMember the member that holds the kind, or empty
 */
public record ReferenceRule(
        List<String> path, String kind, String kindMember, Role role, Optional<Condition> condition, Pattern form) {
    private static final String EXTENSION = ".refers";
    private static final Pattern WHOLE = Pattern.compile("(.+)");

    /** A type may have its kind of typing before it, and a component behind it. */
    private static final Pattern TYPING = Pattern.compile("(?:.* )?([\\w/]+)(?:[-=~]\\S*)?");

    private static final Map<String, List<ReferenceRule>> BY_TYPE = new ConcurrentHashMap<>();

    /** That a member has one of some values, or none of them. An absent member has the empty one. */
    public record Condition(String member, List<String> values, boolean isWanted) {
        static Condition parse(String text) {
            String[] sides = text.split("!?=", 2);
            return new Condition(sides[0], List.of(sides[1].split(",", -1)), !text.contains("!="));
        }

        boolean holdsIn(Struct parent) {
            return values.contains(parent.get(member).map(Value::toString).orElse("")) == isWanted;
        }
    }

    /** The rules of a type; none if it has no vocabulary. */
    public static List<ReferenceRule> of(String type) {
        return BY_TYPE.computeIfAbsent(
                type,
                _ -> parse(ObjectTypes.of(type)
                        .map(known -> known.lines(ObjectTypes.class, EXTENSION))
                        .orElse(List.of())));
    }

    private static List<ReferenceRule> parse(List<String> lines) {
        List<ReferenceRule> rules = new ArrayList<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            if (words.getFirst().equals("use")) {
                rules.addAll(parse(Resources.lines(ObjectTypes.class, "common/" + words.get(1) + EXTENSION)));
            } else {
                rules.add(parseLine(words));
            }
        }
        return List.copyOf(rules);
    }

    private static ReferenceRule parseLine(List<String> words) {
        boolean isByMember = words.get(1).equals("by");
        String kind = isByMember ? "" : words.get(1);
        Role role = Role.USES;
        Optional<Condition> condition = Optional.empty();
        Pattern form = !isByMember && SymbolKind.of(kind).isType() ? TYPING : WHOLE;
        for (int i = isByMember ? 3 : 2; i < words.size(); i++) {
            switch (words.get(i)) {
                case "if" -> condition = Optional.of(Condition.parse(words.get(++i)));
                case "as" -> form = Pattern.compile(words.get(++i));
                default -> role = Role.valueOf(words.get(i).toUpperCase(Locale.ROOT));
            }
        }
        List<String> path = words.getFirst().equals("@name")
                ? List.of()
                : List.of(words.getFirst().split("\\."));
        return new ReferenceRule(path, kind, isByMember ? words.get(2) : "", role, condition, form);
    }

    /** The reference that a value is, given the structure that holds it. */
    Optional<Reference> referenceIn(String value, Struct parent, IntFunction<Place> place) {
        String code = kind.isEmpty() ? parent.text(kindMember) : kind;
        if (code.isBlank() || (condition.isPresent() && !condition.get().holdsIn(parent))) {
            return Optional.empty();
        }
        Matcher name = form.matcher(NameSyntax.upper(value));
        return name.matches()
                        && !name.group(1).isBlank()
                        && !(SymbolKind.of(code).isType() && AbapTypes.isBuiltIn(name.group(1)))
                ? Optional.of(
                        new Reference(new Symbol(SymbolKind.of(code), name.group(1)), role, place.apply(name.start(1))))
                : Optional.empty();
    }
}
