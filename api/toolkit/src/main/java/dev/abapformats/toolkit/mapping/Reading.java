package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object on its way from rows and sources to the model. */
public final class Reading {
    private final AbapObject bare;
    private final String language;
    private final Tables tables;
    private final FormatContext context;
    private final Draft properties = new Draft();
    private final Map<String, Draft> translations = new TreeMap<>();
    private @Nullable ClassOutline outline;

    /**
     * Starts a reading.
     *
     * @param bare the object with its key, package and sources
     * @param language the SAP key of its original language; empty for the repository's
     */
    public Reading(AbapObject bare, String language, Tables tables, FormatContext context) {
        this.bare = bare;
        this.language = language.isEmpty() ? context.repository().originalLanguage() : Languages.tagOfKey(language);
        this.tables = tables;
        this.context = context;
        properties.set("header.originalLanguage", this.language);
    }

    /** The object with nothing but its key, package and sources. */
    public AbapObject bare() {
        return bare;
    }

    /** The object's name. */
    public String name() {
        return bare.key().name();
    }

    /** The rows to read. */
    public Tables tables() {
        return tables;
    }

    /** The host's context. */
    public FormatContext context() {
        return context;
    }

    /** The properties read so far. */
    public Draft properties() {
        return properties;
    }

    /** Whether a language key stands for the original language, as an empty one does. */
    public boolean isOriginal(String languageKey) {
        return languageKey.isEmpty() || Languages.tagOfKey(languageKey).equals(language);
    }

    /** Where the texts of a language go: the properties, or a translation. */
    public Draft texts(String languageKey) {
        return isOriginal(languageKey)
                ? properties
                : translations.computeIfAbsent(Languages.tagOfKey(languageKey), tag -> new Draft());
    }

    /**
     * A language's item of a list whose single key is {@code keyPath}. The item is added to the properties too, so that
     * no translation points nowhere.
     */
    public Draft item(String languageKey, String list, String keyPath, String key) {
        properties.item(list, key).set(keyPath, key);
        return texts(languageKey).item(list, key).set(keyPath, key);
    }

    /** What the main source declares. */
    public ClassOutline outline() {
        if (outline == null) {
            outline = ClassOutline.of(bare.sources().getOrDefault(AbapObject.MAIN, ""));
        }
        return outline;
    }

    AbapObject build() {
        Map<String, Struct> texts = new TreeMap<>();
        for (Map.Entry<String, Draft> translation : translations.entrySet()) {
            texts.put(translation.getKey(), translation.getValue().build());
        }
        return Vocabulary.canonical(bare.withProperties(properties.build()).withTranslations(texts));
    }
}
