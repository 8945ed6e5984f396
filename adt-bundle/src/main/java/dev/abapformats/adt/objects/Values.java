package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Node;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The properties of an object, or of an item of one of its lists, as far as a document states them. A value that is
 * empty or at its default is kept, since that it was read matters: see {@link Shown}.
 */
final class Values {
    /** ADT's words for choices, where they are neither the model's words nor SAP's codes. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("category behaviorPool", "behaviorClass"),
            Map.entry("category testClass", "testclassAbapUnit"),
            Map.entry("category predefinedAbapType", "predefinedType"),
            Map.entry("category refToPredefinedAbapType", "referenceToPredefinedType"),
            Map.entry("category refToDictionaryType", "referenceDictionaryType"),
            Map.entry("category refToClifType", "referenceClasIntType"),
            Map.entry("programStatus system", "systemProgram"),
            Map.entry("programStatus test", "testProgram"),
            Map.entry("programStatus customerProduction", "customerProductionProgram"),
            Map.entry("programStatus SAPStandardProduction", "sapProductionProgram"),
            Map.entry("status system", "systemProgram"),
            Map.entry("status test", "testProgram"),
            Map.entry("status customerProduction", "customerProgram"),
            Map.entry("status SAPStandardProduction", "sapProgram"),
            Map.entry("basicDirection false", "leftToRight"),
            Map.entry("basicDirection true", "rightToLeft"),
            Map.entry("accessType notSpecified", "any"),
            Map.entry("definition keyComponents", "components"));

    private final Property declared;
    private Struct stated = Struct.EMPTY;

    Values(Property declared) {
        this.declared = declared;
    }

    Struct stated() {
        return stated;
    }

    boolean declares(String path) {
        return declared.find(path).isPresent();
    }

    /**
     * Takes values from an element, converting each as the vocabulary says. One that is absent is not stated, and one
     * that the vocabulary has no word for stays in the element.
     *
     * @param pairs a path in the element and a path in the properties, and so on, parted by white space
     */
    Values take(Node node, String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            String path = words[i + 1];
            Property property = declared.find(path).orElseThrow();
            node.take(words[i], text -> convert(property, text)).ifPresent(value -> set(path, value));
        }
        return this;
    }

    Values set(String path, Value value) {
        stated = stated.with(path, value);
        return this;
    }

    Values set(String path, String text) {
        return set(path, new Text(text));
    }

    /** Sets a choice by its word or its code, unless there is no such choice. */
    void choose(String path, String word) {
        convert(declared.find(path).orElseThrow(), word).ifPresent(value -> set(path, value));
    }

    /** States that the object has none of these values. */
    Values clear(String... paths) {
        for (String path : paths) {
            set(path, declared.find(path).orElseThrow().valueIfAbsent());
        }
        return this;
    }

    /** States a list, with an item for each of some things. */
    <T> Values list(String path, List<T> things, BiConsumer<Values, T> reader) {
        List<Struct> items = new ArrayList<>();
        for (T thing : things) {
            Values item = new Values(declared.find(path).orElseThrow());
            reader.accept(item, thing);
            items.add(item.stated);
        }
        return set(path, ValueList.of(items));
    }

    /** ADT's word for a choice. */
    static String adtWord(Property property, String choice) {
        String prefix = property.name() + " ";
        return SYNONYMS.entrySet().stream()
                .filter(synonym -> synonym.getKey().startsWith(prefix)
                        && synonym.getValue().equals(choice))
                .map(synonym -> synonym.getKey().substring(prefix.length()))
                .findFirst()
                .orElse(choice);
    }

    /** A value without the members that are derived or at their default. */
    static Value authored(Value value, Property declared) {
        if (declared.is(Property.Trait.DERIVED)) {
            return declared.valueIfAbsent();
        }
        return switch (value) {
            case ValueList list ->
                ValueList.of(list.items().stream()
                        .map(item -> authored(item, declared))
                        .toList());
            case Struct struct -> {
                Map<String, Value> kept = new LinkedHashMap<>(struct.members());
                kept.replaceAll((name, member) -> declared.find(name)
                        .map(inner -> authored(member, inner))
                        .orElse(member));
                yield declared.canonical(Struct.of(kept));
            }
            default -> value;
        };
    }

    private static Optional<Value> convert(Property property, String text) {
        return switch (property.kind()) {
            case FLAG -> text.matches("true|false") ? Optional.of(Flag.of(text.equals("true"))) : Optional.empty();
            case NUMBER ->
                text.matches("\\d{0,18}") ? Optional.of(Decimal.of(Long.parseLong("0" + text))) : Optional.empty();
            case LANGUAGE -> Optional.of(new Text(Languages.tagOfKey(text)));
            case ENUM ->
                property.name().equals("abapLanguageVersion") && text.equals("X")
                        ? Optional.of(new Text("standard"))
                        : choice(property, SYNONYMS.getOrDefault(property.name() + " " + text, text));
            default -> Optional.of(new Text(text));
        };
    }

    private static Optional<Value> choice(Property property, String word) {
        String unpadded = word.replaceFirst("^0+", "");
        return property.choices().entrySet().stream()
                .filter(choice -> choice.getKey().equalsIgnoreCase(word)
                        || choice.getValue().equals(word))
                .findFirst()
                .or(() -> property.choices().entrySet().stream()
                        .filter(choice -> choice.getValue().equals(unpadded))
                        .findFirst())
                .map(choice -> new Text(choice.getKey()));
    }
}
