package dev.abapformats.abapgit.types;

import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a declaration, which may start with conditions: {@code if NAME} for something that has content, {@code if
 * NAME=PATTERN} for a text that matches, and {@code unless} for the opposite.
 *
 * @param statement the line without them
 */
record Guarded(List<Condition> conditions, String statement) {
    record Condition(boolean expected, String name, Optional<Pattern> pattern) {}

    static Guarded parse(String line) {
        List<Condition> conditions = new ArrayList<>();
        String rest = line;
        while (rest.startsWith("if ") || rest.startsWith("unless ")) {
            String[] words = rest.split(" +", 3);
            String[] test = words[1].split("=", 2);
            conditions.add(new Condition(
                    words[0].equals("if"),
                    test[0],
                    Stream.of(test).skip(1).findFirst().map(Pattern::compile)));
            rest = words[2];
        }
        return new Guarded(conditions, rest);
    }

    boolean holds(Predicate<String> has, Function<String, String> text) {
        for (Condition condition : conditions) {
            boolean found = condition
                    .pattern()
                    .map(pattern ->
                            pattern.matcher(text.apply(condition.name())).matches())
                    .orElseGet(() -> has.test(condition.name()));
            if (found != condition.expected()) {
                return false;
            }
        }
        return true;
    }

    boolean holds(Row row) {
        return holds(row::has, row::get);
    }
}
