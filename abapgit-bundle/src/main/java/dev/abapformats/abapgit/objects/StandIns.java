package dev.abapformats.abapgit.objects;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Comparator;
import java.util.List;

/** Translations that stand in for an original text which does not exist. */
final class StandIns {
    private static final String DESCRIPTION = "header.description";

    private StandIns() {}

    /**
     * The object with a description, if any language has one; the repository's language comes first. A gettext file
     * finds a translation by its original, so with those every other text gets one too.
     */
    static AbapObject addTo(AbapObject object, String mainLanguage, boolean usesGettext) {
        if (object.translations().isEmpty()) {
            return object;
        }
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        List<Struct> translations = object.translations().keySet().stream()
                .sorted(Comparator.comparing(tag -> !tag.equals(mainLanguage)))
                .map(object.translations()::get)
                .toList();
        Struct properties = object.properties();
        for (Struct translation : translations) {
            Struct texts = usesGettext
                    ? ShortTexts.forGettext(object.key().type(), translation)
                    : Struct.EMPTY.with(DESCRIPTION, translation.text(DESCRIPTION));
            properties = ShortTexts.filled(type, properties, texts);
        }
        return object.withProperties(properties);
    }
}
