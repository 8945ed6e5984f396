package dev.abapformats.engine.references.locate;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What an object has at a path of its properties or translations, with the declaration of that. */
record ModelValue(ModelPath path, Value value, Shape shape) {
    private static final ModelPath TRANSLATIONS = ModelPath.ROOT.member("translations");

    static Optional<ModelValue> at(AbapObject object, ModelPath path) {
        List<ModelPath.Step> steps = path.steps();
        Shape type = Vocabulary.shapeOf(object.key().type());
        boolean isTranslated = steps.size() > 1 && path.overlaps(TRANSLATIONS);
        Optional<ModelValue> found = isTranslated
                ? Optional.ofNullable(object.translations().get(steps.get(1).name()))
                        .map(texts -> new ModelValue(new ModelPath(steps.subList(0, 2)), texts, type))
                : Optional.of(new ModelValue(ModelPath.ROOT, object.properties(), type));
        for (ModelPath.Step step : steps.subList(isTranslated ? 2 : 0, steps.size())) {
            found = found.flatMap(owner -> owner.part(step.name()));
        }
        return found;
    }

    boolean isScalar() {
        return !(value instanceof Struct) && !(value instanceof ValueList);
    }

    /** Whether this is all the texts of one language. */
    boolean isTranslation() {
        return path.steps().size() == 2 && path.overlaps(TRANSLATIONS);
    }

    boolean isKey(String member) {
        return !path.isRoot() && path.steps().getLast().isItem() && shape.keys().contains(member);
    }

    /** Its members or items. Keys come first, and of those the longest, since that is the rarest in a file. */
    Stream<ModelValue> parts() {
        Map<String, Value> parts = namedParts();
        return parts.keySet().stream()
                .sorted(Comparator.comparingInt(
                        name -> isKey(name) ? -1 - rarity(name, String.valueOf(parts.get(name))) : 0))
                .flatMap(name -> Optional.ofNullable(parts.get(name)).map(part -> child(name, part)).stream());
    }

    private int rarity(String member, String text) {
        return shape.member(member) instanceof Property key && key.kind() == Property.Kind.ENUM ? 0 : text.length();
    }

    /** The ways in which a file may spell this scalar, or the language of this translation. */
    List<String> spellings() {
        String text = isTranslation() ? path.steps().getLast().name() : value.toString();
        Stream<String> codes = Stream.empty();
        if (isTranslation() || (shape instanceof Property declared && declared.kind() == Property.Kind.LANGUAGE)) {
            codes = Stream.concat(Languages.keyOf(text).stream(), Languages.codeOf(text).stream());
        } else if (value.equals(Flag.TRUE)) {
            codes = Stream.of("X");
        } else if (shape instanceof Property declared) {
            codes = Stream.ofNullable(declared.choices().get(text));
        }
        return Stream.concat(text.lines().map(String::strip).limit(1), codes)
                .filter(spelling -> !spelling.isEmpty())
                .distinct()
                .toList();
    }

    private Optional<ModelValue> part(String name) {
        return Optional.ofNullable(namedParts().get(name)).map(part -> child(name, part));
    }

    private ModelValue child(String name, Value part) {
        return value instanceof ValueList
                ? new ModelValue(path.item(name), part, shape)
                : new ModelValue(path.member(name), part, shape.member(name));
    }

    private Map<String, Value> namedParts() {
        return switch (value) {
            case Struct struct -> struct.members();
            case ValueList list -> shape.itemsOf(list);
            default -> Map.of();
        };
    }
}
