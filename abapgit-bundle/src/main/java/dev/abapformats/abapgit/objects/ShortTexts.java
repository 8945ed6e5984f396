package dev.abapformats.abapgit.objects;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Walks the translatable texts of an object, other than long texts, which abapGit always keeps in the XML. */
final class ShortTexts {
    static final String LONG_TEXTS = "longTexts";

    private ShortTexts() {}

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

    /** Adds each text with its translation, or an empty one. Equal texts share the first translation found. */
    static void pair(Property property, Struct original, Struct translation, Map<String, String> pairs) {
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
                pairs.merge(text.value(), translation.text(name), (first, next) -> first.isEmpty() ? next : first);
            }
        });
    }
}
