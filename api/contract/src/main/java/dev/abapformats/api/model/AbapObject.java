package dev.abapformats.api.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A repository object in no particular format.
 *
 * <p>Property names and enum values are those of SAP's ABAP file formats, extended where these have none. A value at
 * its default is left out. Parts of an object, such as a function group's modules, are lists in its properties, and
 * their code is in {@code sources} under roles such as {@code function/Z_READ}.
 *
 * @param key type and name
 * @param packageName the package that holds the object, or empty if unknown; a package holds itself
 * @param properties the metadata, with all texts in the original language
 * @param sources source text by role, such as {@link #MAIN}; lines end in LF
 * @param translations by BCP 47 language tag, a sparse copy of {@code properties} that has only translated texts and
 *     the keys of the list items they sit in
 * @param remainder what the object's format holds beyond all that
 */
public record AbapObject(
        ObjectKey key,
        String packageName,
        Struct properties,
        Map<String, String> sources,
        Map<String, Struct> translations,
        Remainder remainder) {

    /** The role of an object's principal source. */
    public static final String MAIN = "main";

    /** Copies the maps, sorting them by key. */
    public AbapObject {
        sources = Collections.unmodifiableMap(new TreeMap<>(sources));
        translations = Collections.unmodifiableMap(new TreeMap<>(translations));
    }

    /** An object with nothing but a key, to build on with the {@code with} methods. */
    public static AbapObject of(ObjectKey key) {
        return new AbapObject(key, "", Struct.EMPTY, Map.of(), Map.of(), Remainder.NONE);
    }

    /** The short text, or empty. */
    public String description() {
        return properties.text("header.description");
    }

    /** The BCP 47 tag of the language that the object was written in, or empty. */
    public String originalLanguage() {
        return properties.text("header.originalLanguage");
    }

    /** Whether the object is all remainder, so that only the format it came from can write it. */
    public boolean isOpaque() {
        return properties.isEmpty() && sources.isEmpty() && !remainder.format().isEmpty();
    }

    /** A copy in another package. */
    public AbapObject withPackage(String name) {
        return new AbapObject(key, name, properties, sources, translations, remainder);
    }

    /** A copy with other properties. */
    public AbapObject withProperties(Struct replacement) {
        return new AbapObject(key, packageName, replacement, sources, translations, remainder);
    }

    /** A copy with a text at a path of its properties. */
    public AbapObject withProperty(String path, String text) {
        return withProperties(properties.with(path, text));
    }

    /** A copy with other sources. */
    public AbapObject withSources(Map<String, String> replacement) {
        return new AbapObject(key, packageName, properties, replacement, translations, remainder);
    }

    /** A copy with one source added or replaced. */
    public AbapObject withSource(String role, String text) {
        Map<String, String> changed = new TreeMap<>(sources);
        changed.put(role, text);
        return withSources(changed);
    }

    /** A copy with other translations. */
    public AbapObject withTranslations(Map<String, Struct> replacement) {
        return new AbapObject(key, packageName, properties, sources, replacement, remainder);
    }

    /** A copy with another remainder. */
    public AbapObject withRemainder(Remainder replacement) {
        return new AbapObject(key, packageName, properties, sources, translations, replacement);
    }
}
