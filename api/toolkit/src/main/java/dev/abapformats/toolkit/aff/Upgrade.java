package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Resources;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Applies the rules of {@code dialect.txt} to one JSON file. */
final class Upgrade {
    private static final List<String> RULES = Resources.lines(Upgrade.class, "dialect.txt");

    private final BiConsumer<String, Value> retired;

    /** @param retired is given the path and value of each member that today's files have no place for */
    Upgrade(BiConsumer<String, Value> retired) {
        this.retired = retired;
    }

    Struct apply(String type, Struct old) {
        Struct json = old;
        for (String rule : RULES) {
            List<String> words = List.of(rule.split(" "));
            if (words.get(0).equals("*") || words.get(0).equals(type)) {
                json = apply(json, words.get(1), words.get(2), words.subList(3, words.size()));
            }
        }
        return json;
    }

    private Struct apply(Struct json, String verb, String path, List<String> arguments) {
        return switch (verb) {
            case "move" -> moved(json, path, arguments.get(0));
            case "imply" -> implied(json, path, arguments.get(0).split("=", -1));
            case "value" -> changed(json, path, value -> respelled(value, arguments));
            case "retire" ->
                changed(json, path, value -> {
                    retired.accept(path, value);
                    return Optional.empty();
                });
            default -> json.without(path);
        };
    }

    private static Struct moved(Struct json, String from, String to) {
        Optional<Value> value = json.get(from);
        return value.isEmpty() || json.get(to).isPresent()
                ? json
                : json.without(from).with(to, value.get());
    }

    private static Struct implied(Struct json, String path, String[] other) {
        return json.get(path).isPresent() && json.get(other[0]).isEmpty() ? json.with(other[0], other[1]) : json;
    }

    private static Optional<Value> respelled(Value value, List<String> spellings) {
        for (String spelling : spellings) {
            String[] pair = spelling.split("=", -1);
            if (pair[0].equals(value.toString())) {
                return pair[1].isEmpty() ? Optional.empty() : Optional.of(new Text(pair[1]));
            }
        }
        return Optional.of(value);
    }

    private static Struct changed(Struct json, String path, Function<Value, Optional<Value>> change) {
        String[] steps = path.split("\\.", 2);
        Value member = json.members().get(steps[0]);
        if (member == null) {
            return json;
        }
        if (steps.length == 1) {
            return change.apply(member).map(value -> json.with(path, value)).orElseGet(() -> json.without(path));
        }
        UnaryOperator<Value> inner =
                value -> value instanceof Struct struct ? changed(struct, steps[1], change) : value;
        return json.with(
                steps[0],
                member instanceof ValueList list
                        ? new ValueList(list.items().stream().map(inner).toList())
                        : inner.apply(member));
    }
}
