package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads and checks {@code i18n} files. */
final class TranslationFiles {
    private TranslationFiles() {}

    static Map<String, Struct> read(AffInput input, String prefix, Property declared, Struct original) {
        Map<String, Struct> translations = new TreeMap<>();
        suffixes(input, prefix).forEach((language, suffix) -> {
            if (language.equals(input.originalLanguage())) {
                return;
            }
            Draft texts = new Draft();
            for (TextEntry entry : input.entries(suffix)) {
                Optional<TextPath> path =
                        TextPath.parse(entry.key()).filter(it -> Translations.isDeclared(it, declared));
                if (path.isEmpty() || !Translations.put(texts, path.get(), entry.value(), declared, original)) {
                    input.leave(suffix, entry.key(), "translations whose key points nowhere", new Text(entry.value()));
                    dangling(input, suffix, entry);
                }
                entry.annotations()
                        .forEach((name, value) ->
                                input.leave(suffix, entry.key() + "@" + name, "unknown annotations", new Text(value)));
            }
            translations.put(language, texts.build());
        });
        return translations;
    }

    /** Checks the translations of a JSON file that has no vocabulary. */
    static void check(AffInput input, Struct json) {
        for (String suffix : suffixes(input, "").values()) {
            for (TextEntry entry : TextEntries.parse(input.filename(suffix), input.text(suffix))
                    .entries()) {
                if (TextPath.parse(entry.key())
                        .filter(path -> path.isTextIn(json))
                        .isEmpty()) {
                    dangling(input, suffix, entry);
                }
            }
        }
    }

    private static Map<String, String> suffixes(AffInput input, String prefix) {
        Map<String, String> byLanguage = new TreeMap<>();
        input.files().forEach((suffix, file) -> {
            if (!file.language().isEmpty()
                    && suffix.equals(prefix + Translations.CONTENT + "." + file.language() + ".properties")) {
                byLanguage.put(file.language(), suffix);
            }
        });
        return byLanguage;
    }

    private static void dangling(AffInput input, String suffix, TextEntry entry) {
        String message = "The key points at no text of the JSON file. Correct the key, or remove the line.";
        input.note(Diagnostic.warning(Codes.DANGLING_TRANSLATION, message)
                .in(input.filename(suffix), entry.line())
                .at(entry.key()));
    }
}
