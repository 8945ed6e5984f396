package dev.abapformats.commands.plugins;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Map;
import java.util.TreeMap;

/** What a format does with the objects of one type. */
enum TypeSupport {
    MAPPED("mapped"),
    KEPT("kept in this format only"),
    NONE("not in this format");

    private final String words;

    TypeSupport(String words) {
        this.words = words;
    }

    /** For the types of the model and those that the format names, sorted. */
    static Map<String, TypeSupport> byType(FormatPlugin plugin) {
        Map<String, TypeSupport> types = new TreeMap<>();
        for (String type : Vocabulary.types()) {
            types.put(type, plugin.getHandler(type).isPresent() ? KEPT : NONE);
        }
        for (String type : plugin.supportedTypes()) {
            types.put(type, MAPPED);
        }
        return types;
    }

    String words() {
        return words;
    }
}
