package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Element;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts the properties of an object, or of an item of one of its lists, into a document: the way back of {@link Values}.
 * In a document that a system gave, only what differs is touched, so that it keeps what the model has no word for.
 */
final class ValueWriter {
    /** The places where ADT spells a choice with SAP's code. Elsewhere it has a word. */
    private static final Pattern CODED = Pattern.compile(
            "@(source_origin|sourceOrigin|srvdSourceType|languageVersion)|binding@category|translation@value"
                    + "|buffering/\\w+|sizeCategory|storageType|loadUnit");

    private final Property declared;
    private final Struct wanted;
    private final Optional<Struct> present;

    /** @param present what the document says; empty if it is to be filled in whole */
    ValueWriter(Property declared, Struct wanted, Optional<Struct> present) {
        this.declared = declared;
        this.wanted = wanted;
        this.present = present;
    }

    /** A property's value as text, which is its default if it is absent. */
    String text(String path) {
        return valueIn(wanted, path).toString();
    }

    boolean declares(String path) {
        return declared.find(path).isPresent();
    }

    List<Struct> items(String path) {
        return wanted.list(path);
    }

    /** Whether the document has to be changed for any of some properties. Derived values are the system's affair. */
    boolean differs(String... paths) {
        return present.isEmpty()
                || Stream.of(paths).anyMatch(path -> {
                    Property property = property(path);
                    return !Values.authored(valueIn(wanted, path), property)
                            .equals(Values.authored(valueIn(present.get(), path), property));
                });
    }

    /**
     * Sets the values that differ.
     *
     * @param pairs as {@link Values#take} has them
     */
    ValueWriter put(Element element, String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            String place = words[i];
            Property property = property(words[i + 1]);
            Value value = valueIn(wanted, words[i + 1]);
            boolean goesWithoutSaying = element.find(place).isEmpty()
                    && place.contains("@")
                    && property.isDefault(value)
                    && property.kind() != Property.Kind.FLAG
                    && !property.is(Property.Trait.REQUIRED);
            if (differs(words[i + 1]) && !goesWithoutSaying) {
                element.set(place, spell(place, property, value.toString()));
            }
        }
        return this;
    }

    /** Replaces the children of a name with one for each item of a list, if the list differs. */
    void list(String path, Element parent, String childName, BiConsumer<ValueWriter, Element> writer) {
        if (differs(path)) {
            parent.remove(childName, _ -> true);
            items(path).forEach(item -> writer.accept(item(path, item), parent.add(childName)));
        }
    }

    /** A writer for all values of an item of a list. */
    ValueWriter item(String path, Struct item) {
        return new ValueWriter(property(path), item, Optional.empty());
    }

    /** SAP's code for a choice. */
    String code(String path) {
        return property(path).choices().getOrDefault(text(path), text(path));
    }

    private Value valueIn(Struct properties, String path) {
        return properties.get(path).orElseGet(property(path)::valueIfAbsent);
    }

    private Property property(String path) {
        return declared.find(path).orElseThrow();
    }

    private static String spell(String place, Property property, String value) {
        return switch (property.kind()) {
            case LANGUAGE -> Languages.codeOf(value).orElse(value);
            case ENUM ->
                CODED.matcher(place).matches()
                        ? property.choices().getOrDefault(value, value)
                        : Values.adtWord(property, value);
            default -> value;
        };
    }
}
