package dev.abapformats.engine.projection;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A format with one main language may keep each text of an object, and call another language the original. */
final class LanguageSwap {
    private LanguageSwap() {}

    /** The differences, in which a text that only changed between original and translation is none. */
    static List<Difference> between(AbapObject object, AbapObject readBack) {
        Optional<Property> declared = Vocabulary.of(object.key().type());
        return declared.isPresent()
                        && !object.originalLanguage().equals(readBack.originalLanguage())
                        && readBack.translations().containsKey(object.originalLanguage())
                ? ModelComparison.between(
                        allTranslated(object, declared.get()), allTranslated(readBack, declared.get()))
                : ModelComparison.between(withoutStandIn(object, readBack), readBack);
    }

    /** An only description that arrives as the original is assumed there, and not lost as a translation. */
    private static AbapObject withoutStandIn(AbapObject object, AbapObject readBack) {
        String path = "header.description";
        String standIn = readBack.description();
        if (standIn.isEmpty() || !object.description().isEmpty()) {
            return object;
        }
        Map<String, Struct> translations = new TreeMap<>(object.translations());
        translations.replaceAll((tag, texts) -> texts.text(path).equals(standIn)
                        && readBack.translations()
                                .getOrDefault(tag, Struct.EMPTY)
                                .text(path)
                                .isEmpty()
                ? texts.with(path, "")
                : texts);
        return Vocabulary.canonical(object.withTranslations(translations));
    }

    private static AbapObject allTranslated(AbapObject object, Property declared) {
        Map<String, Struct> translations = new TreeMap<>(object.translations());
        translations.put(object.originalLanguage(), part(object.properties(), declared, true));
        return object.withProperties(part(object.properties(), declared, false)).withTranslations(translations);
    }

    /** Either the texts or all else, each with the keys of the items that they sit in. */
    private static Struct part(Struct values, Property declared, boolean wantsTexts) {
        Map<String, Value> kept = new LinkedHashMap<>();
        values.members().forEach((name, value) -> {
            Property member = declared.members().get(name);
            boolean isText = member != null && member.is(Property.Trait.TRANSLATABLE);
            if (member != null && !isText && value instanceof Struct struct) {
                kept.put(name, part(struct, member, wantsTexts));
            } else if (member != null && !isText && !member.keys().isEmpty() && value instanceof ValueList list) {
                kept.put(
                        name,
                        ValueList.of(list.structs().stream()
                                .map(item -> part(item, member, wantsTexts))
                                .toList()));
            } else if (isText == wantsTexts || declared.keys().contains(name)) {
                kept.put(name, value);
            }
        });
        return Struct.of(kept);
    }
}
