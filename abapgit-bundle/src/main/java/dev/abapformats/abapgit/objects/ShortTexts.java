package dev.abapformats.abapgit.objects;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Walks the translatable texts of an object, other than long texts, which abapGit always keeps in the XML. */
final class ShortTexts {
    static final String LONG_TEXTS = "longTexts";

    /** The tables of the Class Builder stay in the XML in all languages, though a gettext file repeats them. */
    private static final Set<String> CLASS_TEXTS = Set.of("header", "descriptions", LONG_TEXTS);

    private ShortTexts() {}

    /** The part of a translation that abapGit keeps in the XML, and installs from there, even beside a gettext file. */
    static Struct forXml(String type, Struct translation) {
        Map<String, Value> kept = new LinkedHashMap<>(translation.members());
        kept.keySet().retainAll(type.equals("CLAS") || type.equals("INTF") ? CLASS_TEXTS : Set.of(LONG_TEXTS));
        return Struct.of(kept);
    }

    /** The part of a translation that only a gettext file holds. */
    static Struct forGettext(String type, Struct translation) {
        Map<String, Value> kept = new LinkedHashMap<>(translation.members());
        kept.keySet().removeAll(forXml(type, translation).members().keySet());
        return Struct.of(kept);
    }

    /** Some values with the texts that only the others have. Items are matched by their keys, and none is added. */
    static Struct filled(Property property, Struct values, Struct others) {
        Struct result = values;
        for (Map.Entry<String, Value> other : others.members().entrySet()) {
            String name = other.getKey();
            Property member =
                    name.equals(LONG_TEXTS) ? null : property.members().get(name);
            if (member == null) {
                continue;
            }
            if (other.getValue() instanceof Struct struct) {
                result = result.with(name, filled(member, values.struct(name), struct));
            } else if (other.getValue() instanceof ValueList list
                    && values.members().get(name) instanceof ValueList own) {
                Map<String, Value> items = member.itemsOf(list);
                result = result.with(
                        name,
                        ValueList.of(member.itemsOf(own).entrySet().stream()
                                .map(item -> item.getValue() instanceof Struct first
                                                && items.get(item.getKey()) instanceof Struct second
                                        ? filled(member, first, second)
                                        : item.getValue())
                                .toList()));
            } else if (member.is(Property.Trait.TRANSLATABLE)
                    && values.text(name).isEmpty()) {
                result = result.with(name, other.getValue());
            }
        }
        return result;
    }

    /** A translation in which each text is what a function gives for the original; empty means untranslated. */
    static Struct translate(Property property, Struct original, UnaryOperator<String> dictionary) {
        Map<String, Value> translated = new LinkedHashMap<>();
        original.members().forEach((name, value) -> {
            Property member =
                    name.equals(LONG_TEXTS) ? null : property.members().get(name);
            if (member == null) {
                return;
            }
            if (property.keys().contains(name)) {
                translated.put(name, value);
            } else if (value instanceof Struct struct) {
                translated.put(name, translate(member, struct, dictionary));
            } else if (value instanceof ValueList list && !member.keys().isEmpty()) {
                translated.put(
                        name,
                        ValueList.of(list.structs().stream()
                                .map(item -> translate(member, item, dictionary))
                                .toList()));
            } else if (value instanceof Text text && member.is(Property.Trait.TRANSLATABLE)) {
                translated.put(name, new Text(dictionary.apply(text.value())));
            }
        });
        return Struct.of(translated);
    }

    /** Adds each text with its distinct translations, of which there may be none. */
    static void pair(Property property, Struct original, Struct translation, Map<String, Set<String>> pairs) {
        original.members().forEach((name, value) -> {
            Property member =
                    name.equals(LONG_TEXTS) ? null : property.members().get(name);
            if (member == null) {
                return;
            }
            if (value instanceof Struct struct) {
                pair(member, struct, translation.struct(name), pairs);
            } else if (value instanceof ValueList list) {
                Map<String, Value> others = member.itemsOf(ValueList.of(translation.list(name)));
                member.itemsOf(list).forEach((key, item) -> {
                    if (item instanceof Struct struct) {
                        pair(member, struct, others.get(key) instanceof Struct other ? other : Struct.EMPTY, pairs);
                    }
                });
            } else if (value instanceof Text text && member.is(Property.Trait.TRANSLATABLE)) {
                Set<String> found = pairs.computeIfAbsent(text.value(), _ -> new LinkedHashSet<>());
                if (!translation.text(name).isEmpty()) {
                    found.add(translation.text(name));
                }
            }
        });
    }
}
