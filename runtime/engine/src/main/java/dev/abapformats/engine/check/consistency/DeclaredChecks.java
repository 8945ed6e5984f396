package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.check.consistency.Inconsistency.Weight;
import dev.abapformats.engine.check.consistency.Selector.Cell;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a type's {@code .checks} file says of how its parts fit together. Of {@code common/all.checks}, a type takes the
 * lines about properties that it has. A, B and C are {@link Selector}s.
 *
 * <pre>
 * error A names B: message    each value of A is one of B; the weight may also be warning or hint
 * error A extends B: message  each value of A ends with one of B
 * error A ends B: message     a value of A is the last of B
 * error A has member: message each row of A has this member
 * error A within 16: message  no value of A is longer
 * error A never: message      there is no such value
 * unique A words              no two objects have one such value; the words say what it is the name of
 * number A B last C           a system hands out the number that A and B hold, and notes the latest in C
 * together A B                the rows of A and B that have one value are one thing
 * sequence A                  the rows that have one value are known only by their positions
 * </pre>
 */
public final class DeclaredChecks {
    private static final Map<String, DeclaredChecks> LOADED = new ConcurrentHashMap<>();
    private static final List<String> COMMON = Resources.lines(ObjectTypes.class, "common/all.checks");

    /** The places that hold one kind of number, in the last column of each. */
    public record Series(List<Selector> holders, Optional<Selector> latest) {}

    /** Rows of several lists that make one thing where they have one value. */
    public record Group(List<Selector> rows, boolean isSequence) {}

    record UniqueName(Selector names, String what) {}

    private record Rule(
            Weight weight,
            String code,
            Selector subject,
            Function<AbapObject, Predicate<Cell>> holds,
            Function<Cell, String> message) {}

    private final List<Rule> rules = new ArrayList<>();
    private final List<UniqueName> uniqueNames = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    private DeclaredChecks(String type) {
        Vocabulary.of(type).ifPresent(declared -> {
            COMMON.stream()
                    .filter(line -> declared.members().containsKey(line.split("[ .]", 3)[1]))
                    .forEach(line -> parse(line, declared));
            ObjectTypes.of(type)
                    .orElseThrow()
                    .lines(ObjectTypes.class, ".checks")
                    .forEach(line -> parse(line, declared));
        });
    }

    public static DeclaredChecks of(String type) {
        return LOADED.computeIfAbsent(type, DeclaredChecks::new);
    }

    public List<Series> series() {
        return series;
    }

    public List<Group> groups() {
        return groups;
    }

    List<UniqueName> uniqueNames() {
        return uniqueNames;
    }

    void run(AbapObject object, Weight lightest, Consumer<Inconsistency> found) {
        for (Rule rule : rules) {
            List<Cell> cells =
                    rule.weight().compareTo(lightest) <= 0 ? rule.subject().in(object) : List.of();
            if (!cells.isEmpty()) {
                cells.stream()
                        .filter(rule.holds().apply(object).negate())
                        .forEach(cell -> found.accept(new Inconsistency(
                                rule.weight(),
                                rule.code(),
                                new Spot.InProperties(cell.path()),
                                rule.message().apply(cell))));
            }
        }
    }

    private void parse(String line, Property type) {
        String[] halves = line.split(": ", 2);
        List<String> words = List.of(halves[0].split(" "));
        Function<List<String>, List<Selector>> selectors =
                texts -> texts.stream().map(text -> Selector.parse(text, type)).toList();
        List<String> rest = words.subList(1, words.size());
        Selector first = Selector.parse(rest.getFirst(), type);
        switch (words.getFirst()) {
            case "unique" -> uniqueNames.add(new UniqueName(first, String.join(" ", rest.subList(1, rest.size()))));
            case "together" -> groups.add(new Group(selectors.apply(rest), false));
            case "sequence" -> groups.add(new Group(selectors.apply(rest), true));
            case "number" -> {
                int last = rest.indexOf("last");
                series.add(new Series(
                        selectors.apply(last < 0 ? rest : rest.subList(0, last)),
                        last < 0 ? Optional.empty() : Optional.of(Selector.parse(rest.getLast(), type))));
            }
            default -> {
                boolean isLength = words.get(2).equals("within");
                rules.add(new Rule(
                        Weight.valueOf(words.getFirst().toUpperCase(Locale.ROOT)),
                        isLength ? Codes.INVALID_VALUE : Codes.INCONSISTENT,
                        first,
                        test(words.get(2), words.getLast(), type),
                        cell -> halves[1].formatted(
                                isLength ? cell.value().getLast().length() : String.join(" ", cell.value()))));
            }
        }
    }

    private static Function<AbapObject, Predicate<Cell>> test(String verb, String argument, Property type) {
        return switch (verb) {
            case "never" -> _ -> _ -> false;
            case "has" -> _ -> cell -> cell.row().get(argument).isPresent();
            case "within" -> _ -> cell -> cell.value().getLast().length() <= Integer.parseInt(argument);
            case "names", "extends", "ends" -> {
                Selector others = Selector.parse(argument, type);
                yield object -> among(verb, others.in(object));
            }
            default -> throw new IllegalArgumentException("No check is called " + verb);
        };
    }

    private static Predicate<Cell> among(String verb, List<Cell> others) {
        Set<List<String>> values = others.stream().map(Cell::value).collect(Collectors.toSet());
        return switch (verb) {
            case "ends" -> cell -> cell.equals(others.getLast());
            case "extends" ->
                cell -> values.stream().anyMatch(value -> cell.value().getLast().endsWith(value.getLast()));
            default -> cell -> values.contains(cell.value());
        };
    }
}
