package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;

/**
 * A text pool in the original language that stands among the translations. A pull installs it like any other, so it is
 * the original; a rewrite leaves it where it was.
 */
public final class MisplacedTextPool {
    private static final String HINT = "textPoolAmongTranslations";
    private static final String TABLE = "TEXTPOOLT";
    private static final String NOT_THE_MAIN_LANGUAGE = "other";

    private MisplacedTextPool() {}

    /** Adds the steps to a type that has the section I18N_TPOOL. */
    public static XmlType allowedIn(XmlType type) {
        return type.afterReading(input -> read(input, type.languageIn(input.tables())))
                .beforeWriting(MisplacedTextPool::write);
    }

    private static void read(Input input, String ownLanguage) {
        String original = ownLanguage.isEmpty()
                ? Languages.keyOf(input.repository().originalLanguage()).orElse("")
                : ownLanguage;
        List<String> languages = input.tables().rows(TABLE).stream()
                .filter(row -> row.is("PROGRAM", SapTables.mainProgram(input.key())))
                .map(row -> row.get("LANG"))
                .toList();
        if (languages.contains(original) && !languages.contains("")) {
            input.hints().set(HINT, Flag.TRUE);
        }
    }

    private static void write(Output output) {
        if (!output.hints().flag(HINT)) {
            return;
        }
        String program = SapTables.mainProgram(output.writing().object().key());
        for (Row row : output.rows(TABLE)) {
            if (row.is("PROGRAM", program) && output.isMain(row)) {
                String key = row.get("LANG");
                row.language("LANG", NOT_THE_MAIN_LANGUAGE).set("LANG", key);
            }
        }
    }
}
