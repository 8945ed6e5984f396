package dev.abapformats.toolkit.ddl;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.ddl.DdlToken.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Maps one annotation to properties of a table or field, both ways.
 *
 * @param name the name without {@code @}
 * @param takes the values it takes, in words
 * @param reader the properties with a value added; empty if the annotation does not take it
 * @param writer the value for some properties: absent if the annotation is not written, empty if it has no value
 */
record Annotation(
        String name,
        String takes,
        BiFunction<Struct, DdlToken, Optional<Struct>> reader,
        Function<Struct, Optional<String>> writer) {
    private static final String QUOTED = "a text in single quotes";

    static Annotation text(String name, String path) {
        return new Annotation(
                name,
                QUOTED,
                (owner, value) -> quoted(value).map(text -> owner.with(path, text)),
                owner -> filled(owner.text(path)).map(Literals::text));
    }

    /** The name of another object, which DDL has in lower case. */
    static Annotation objectName(String name, String path) {
        return new Annotation(
                name,
                QUOTED,
                (owner, value) -> quoted(value).map(text -> owner.with(path, value.upper())),
                owner -> filled(owner.text(path)).map(text -> Literals.text(text.toLowerCase(Locale.ROOT))));
    }

    static Annotation number(String name, String path) {
        return new Annotation(
                name,
                "a number",
                (owner, value) -> DdlCursor.numberIn(value).stream()
                        .mapToObj(number -> owner.with(path, Decimal.of(number)))
                        .findFirst(),
                owner -> Optional.of(owner.number(path))
                        .filter(number -> number > 0 && number < 1_000_000_000)
                        .map(String::valueOf));
    }

    /** A choice among constants, each given with its value. Of two with the same value, the first is written. */
    static Annotation choice(String name, String path, Value absent, List<Map.Entry<String, Value>> choices) {
        return new Annotation(
                name,
                choices.stream().map(Map.Entry::getKey).collect(Collectors.joining(", ", "one of ", "")),
                (owner, value) -> choices.stream()
                        .filter(choice -> choice.getKey().equalsIgnoreCase(spelling(value)))
                        .findFirst()
                        .map(choice -> owner.with(path, choice.getValue())),
                owner -> choices.stream()
                        .filter(choice ->
                                choice.getValue().equals(owner.get(path).orElse(absent)))
                        .findFirst()
                        .map(Map.Entry::getKey));
    }

    /** The field that holds an amount's currency or a quantity's unit. */
    static Annotation reference(String name, String kind) {
        return new Annotation(
                name,
                "'table.field'",
                (field, value) -> quoted(value)
                        .map(text -> value.upper().split("\\.", -1))
                        .filter(parts -> parts.length == 2)
                        .map(parts -> field.with("referenceTable", parts[0])
                                .with("referenceField", parts[1])
                                .with("referenceKind", kind)),
                field -> Optional.of(field.text("referenceTable") + "." + field.text("referenceField"))
                        .filter(target -> field.text("referenceKind").equals(kind)
                                && target.indexOf('.') == target.lastIndexOf('.'))
                        .map(target -> Literals.text(target.toLowerCase(Locale.ROOT))));
    }

    /** The same annotation, written only for some properties. */
    Annotation when(Predicate<Struct> applies) {
        return new Annotation(
                name, takes, reader, owner -> applies.test(owner) ? writer.apply(owner) : Optional.empty());
    }

    /** The same annotation, which is mandatory and gets this value where the properties have none. */
    Annotation orElse(String value) {
        return new Annotation(name, takes, reader, owner -> writer.apply(owner).or(() -> Optional.of(value)));
    }

    /** An annotation without a value has an empty symbol for one. */
    private static String spelling(DdlToken value) {
        return value.kind() == Kind.CHOICE ? "#" + value.value() : value.kind() == Kind.TEXT ? "'" : value.value();
    }

    private static Optional<String> quoted(DdlToken value) {
        return value.kind() == Kind.TEXT ? Optional.of(value.value()) : Optional.empty();
    }

    private static Optional<String> filled(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
