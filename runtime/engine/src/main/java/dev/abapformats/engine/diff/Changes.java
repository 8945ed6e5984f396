package dev.abapformats.engine.diff;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns differences of the model into changes that a person can read. */
final class Changes {
    private static final ObjectKey UNDECLARED = new ObjectKey("-", "-");

    private Changes() {}

    static List<PlacedChange> of(ObjectKey key, List<Difference> differences) {
        List<PlacedChange> changes = new ArrayList<>();
        for (Difference difference : differences) {
            switch (difference.area()) {
                case PROPERTY -> changes.add(of(Change.Kind.PROPERTY, difference.path(), forShowing(key, difference)));
                case TRANSLATION -> changes.addAll(translation(key, difference));
                case SOURCE -> {
                    String path = difference.scope() + (difference.path().isRoot() ? "" : ": " + difference.path());
                    changes.add(new PlacedChange(
                            ModelPath.ROOT.member(path), patch(Change.Kind.SOURCE, path, difference), difference));
                }
            }
        }
        return changes;
    }

    /** The differences of two structures that no vocabulary declares. */
    static List<PlacedChange> between(Change.Kind kind, Struct before, Struct after) {
        return ModelComparison.between(holding(UNDECLARED, before), holding(UNDECLARED, after)).stream()
                .map(difference -> of(kind, difference.path(), difference))
                .toList();
    }

    private static PlacedChange of(Change.Kind kind, ModelPath place, Difference difference) {
        boolean reordered = difference.kind() == Difference.Kind.REORDERED;
        String path = place + (reordered ? " (order)" : "");
        boolean isPatch = !reordered && (hasLines(difference.before()) || hasLines(difference.after()));
        return new PlacedChange(place, isPatch ? patch(kind, path, difference) : values(kind, path, difference));
    }

    private static Change values(Change.Kind kind, String path, Difference difference) {
        return new Change(
                kind, path, Optional.ofNullable(difference.before()), Optional.ofNullable(difference.after()), "");
    }

    private static Difference forShowing(ObjectKey key, Difference difference) {
        return Vocabulary.of(key.type())
                .flatMap(type -> type.find(difference.path().withoutItems()))
                .map(declared -> new Difference(
                        difference.kind(),
                        difference.area(),
                        difference.scope(),
                        difference.path(),
                        shown(difference.before(), declared),
                        shown(difference.after(), declared),
                        false))
                .orElse(difference);
    }

    /** The model leaves defaults out, but "false → true" says more than "added true". */
    private static @Nullable Value shown(@Nullable Value value, Property declared) {
        if (value != null) {
            return value instanceof Struct struct ? authored(struct, declared) : value;
        }
        Value standard = declared.valueIfAbsent();
        return standard instanceof Struct
                        || standard instanceof ValueList
                        || standard.toString().isEmpty()
                ? null
                : standard;
    }

    private static Struct authored(Struct values, Property declared) {
        Struct rest = values;
        for (Property member : declared.members().values()) {
            rest = member.is(Property.Trait.DERIVED) ? rest.without(member.name()) : rest;
        }
        return rest;
    }

    /** A language that came or went is shown text by text. */
    private static List<PlacedChange> translation(ObjectKey key, Difference difference) {
        List<Difference> texts = difference.path().isRoot()
                ? ModelComparison.between(holding(key, difference.before()), holding(key, difference.after()))
                : List.of(difference);
        ModelPath language = ModelPath.ROOT.member("translations").item(difference.scope());
        return texts.stream()
                .filter(text -> !text.derived())
                .map(text -> of(Change.Kind.TRANSLATION, language.resolve(text.path()), text))
                .toList();
    }

    private static AbapObject holding(ObjectKey key, @Nullable Value properties) {
        return AbapObject.of(key).withProperties(properties instanceof Struct struct ? struct : Struct.EMPTY);
    }

    private static boolean hasLines(@Nullable Value value) {
        return value instanceof ValueList
                || (value instanceof Text text && text.value().indexOf('\n') >= 0);
    }

    private static Change patch(Change.Kind kind, String path, Difference difference) {
        String hunks = UnifiedDiff.of(lines(difference.before()), lines(difference.after()));
        // Two texts that differ only in their last line end have the same lines.
        return hunks.isEmpty()
                ? values(kind, path, difference)
                : new Change(kind, path, Optional.empty(), Optional.empty(), hunks);
    }

    private static List<String> lines(@Nullable Value value) {
        if (value instanceof ValueList list) {
            return list.items().stream().map(JsonText::compact).toList();
        }
        if (value instanceof Text text) {
            String content = text.value();
            return List.of(
                    (content.endsWith("\n") ? content.substring(0, content.length() - 1) : content).split("\n", -1));
        }
        return value == null ? List.of() : List.of(JsonText.compact(value));
    }
}
