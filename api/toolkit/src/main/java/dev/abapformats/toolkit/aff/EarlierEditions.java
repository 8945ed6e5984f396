package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Brings JSON files and file names of earlier editions of AFF into today's form, and refuses later ones. */
final class EarlierEditions {
    static final String VERSION = "formatVersion";
    static final String RETIRED = "members of an earlier edition of AFF";

    private static final String SCHEMA = "$schema";
    private static final String LANGUAGE = "header.originalLanguage";
    private static final Map<String, String> SUFFIXES =
            Map.of("CLAS global.abap", "abap", "DDLS cds", "acds", "ENHO badi.json", "json");

    private EarlierEditions() {}

    static String suffix(String type, String suffix) {
        return SUFFIXES.getOrDefault(type + " " + suffix, suffix);
    }

    /** Domains and data elements were reshaped without a new version. */
    static boolean isOld(String type, Struct json) {
        return !json.members().containsKey(VERSION)
                || json.members().containsKey(SCHEMA)
                || json.get("header.masterLanguage").isPresent()
                || (type.equals("DOMA") && json.members().containsKey("dataType"))
                || (type.equals("DTEL")
                        && json.get("dataTypeInformation.category").isEmpty()
                        && !json.struct("dataTypeInformation").isEmpty());
    }

    /** The content of a JSON file as it would be written today, with the version and the header first. */
    static Struct current(String type, String file, String text, Struct json, BiConsumer<String, Value> retired) {
        Value version = json.members().getOrDefault(VERSION, new Text("1"));
        List<String> known = AffTypes.versions(type);
        if (!known.isEmpty() && !known.contains(version.toString())) {
            String message =
                    "formatVersion " + JsonText.compact(version) + " of " + type + " is not known; this release reads "
                            + String.join(" and ", known) + ". A newer release of abap-formats may read it.";
            throw new FormatException(
                    Diagnostic.error(Codes.UNSUPPORTED_VERSION, message).in(file, lineOf(text, VERSION)));
        }
        Struct result = isOld(type, json) ? new Upgrade(retired).apply(type, json) : json;
        if (!result.text(LANGUAGE).isEmpty()) {
            result = result.with(LANGUAGE, Languages.tagOfKey(result.text(LANGUAGE)));
        }
        Map<String, Value> ordered = new LinkedHashMap<>();
        ordered.put(VERSION, new Text(version.toString()));
        result.get("header").ifPresent(header -> ordered.put("header", header));
        result.members().forEach(ordered::putIfAbsent);
        return Struct.of(ordered);
    }

    /** The line in which a member's name first stands; 0 if it does not. */
    static int lineOf(String text, String member) {
        int at = text.indexOf('"' + member + '"');
        return at < 0 ? 0 : TextFiles.lineAt(text, at);
    }

    /** An enum value as it is spelled today; early files began it with a capital. */
    static Value choice(Property declared, Value value) {
        if (declared.kind() != Kind.ENUM
                || !(value instanceof Text text)
                || text.value().isEmpty()) {
            return value;
        }
        String lowered =
                Character.toLowerCase(text.value().charAt(0)) + text.value().substring(1);
        return declared.choices().containsKey(lowered) ? new Text(lowered) : value;
    }
}
