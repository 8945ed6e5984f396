package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.Xml;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What abapGit does for every type, before and after the type's own importer.
 *
 * @param type the type's declaration
 */
record CommonRules(XmlType type) implements PullRule {
    private static final Pattern SERIALIZER = Pattern.compile("(?:LCL|ZCL_ABAPGIT)_OBJECT_(\\w{4})");

    @Override
    public void check(Pull pull) {
        checkSerializer(pull);
        type.rolesBySuffix().forEach((suffix, role) -> {
            if (role.equals(AbapObject.MAIN) && !pull.object().sources().containsKey(role)) {
                pull.needsFile(suffix, "", "");
            }
        });
        // The other types are read in the main language, so reading them back tells the same.
        String own = pull.object().originalLanguage();
        if (type.namesLanguage()
                && type.mainLanguage().tables().isEmpty()
                && Languages.isKnown(own)
                && !own.equals(pull.mainLanguage())) {
            pull.discards(
                    "header.originalLanguage",
                    Cause.of("original-language", "an original language other than the repository's")
                            .withRemedy(
                                    "Keep such objects in a repository with their own main language, or change their original language."),
                    "The object is in " + own + ", and abapGit relabels it as " + pull.mainLanguage() + ".");
        }
        checkTranslations(pull);
    }

    /** The root element, not the file's name, says which class imports the object. */
    private static void checkSerializer(Pull pull) {
        String type = pull.object().key().type();
        Matcher named = SERIALIZER.matcher(pull.document().text("abapGit.@serializer"));
        if (named.matches() && !named.group(1).equals(type)) {
            pull.fails(
                    Codes.NAME_MISMATCH,
                    "",
                    "",
                    "The file is named after the type " + type + " but has the serializer of " + named.group(1)
                            + ". Correct one of the two.");
        }
    }

    /** With USE_LXE, abapGit takes the gettext files of the listed languages, and no translation from the XML. */
    private static void checkTranslations(Pull pull) {
        Struct settings = pull.settings();
        if (settings.isEmpty()) {
            return;
        }
        String main = Languages.codeOf(pull.mainLanguage()).orElse("");
        List<String> listed = Xml.elements(settings.get("I18N_LANGUAGES.LAISO").orElse(null)).stream()
                .map(code -> code.toString().toLowerCase(Locale.ROOT))
                // abapGit drops the main language, and a code that no installed language can have.
                .filter(code -> code.equals("*") || (code.length() == 2 && !code.equalsIgnoreCase(main)))
                .toList();
        boolean usesGettext = !settings.text("USE_LXE").isEmpty() && !listed.isEmpty();
        for (String suffix : pull.suffixes()) {
            boolean isGettext = suffix.startsWith("i18n.") && suffix.endsWith(".po");
            if (isGettext && !Pull.readsGettext(pull.object().key().type())) {
                pull.in(suffix)
                        .discards(
                                "",
                                Cause.of("translations", "gettext files of this type")
                                        .withRemedy(
                                                "Translate these again in SE63, or bring the texts over with a language transport."),
                                "abapGit exports them, but has no step that installs them.");
            } else if (isGettext
                    && !(usesGettext && (listed.contains("*") || listed.contains(suffix.split("\\.")[1])))) {
                pull.in(suffix)
                        .discards(
                                "",
                                Cause.of("pull-gettext-unlisted", "gettext files that .abapgit.xml does not ask for")
                                        .withRemedy(
                                                "Set USE_LXE in .abapgit.xml, and list the language in I18N_LANGUAGES."),
                                "");
            }
        }
        for (String key : usesGettext || listed.isEmpty() || listed.contains("*")
                ? List.<String>of()
                : pull.texts("I18N_LANGS.LANGU")) {
            String code = Languages.codeOf(Languages.tagOfKey(key)).orElse(key);
            if (!listed.contains(code.toLowerCase(Locale.ROOT))) {
                pull.discards(
                        "I18N_LANGS",
                        Cause.of("pull-language-unlisted", "translations in a language that .abapgit.xml does not list")
                                .withRemedy("Add the language to I18N_LANGUAGES in .abapgit.xml."),
                        "They are in " + code + ".");
            }
        }
        for (String section : List.of("I18N_LANGS", "I18N_TPOOL")) {
            if (usesGettext && pull.has(section)) {
                pull.discards(
                        section,
                        Cause.of(
                                        "pull-translations-beside-gettext",
                                        "translations in the XML of a repository that uses gettext files")
                                .withRemedy("Move these texts into the gettext files."),
                        "");
            }
        }
    }
}
