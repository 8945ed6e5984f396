package dev.abapformats.abapgit.pull;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.language.Languages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules that a file {@code CODE.pull} has words for. */
public final class ElementRules {

    private static final String LANGUAGES = "I18N_LANGS.LANGU";
    private static final Map<String, String> VERSIONS =
            Map.of("", "standard", "X", "standard", "2", "keyUser", "5", "cloudDevelopment");

    private ElementRules() {}

    /** Notes each value that several of some rows have in the same elements. */
    public static void unique(Pull pull, String path, List<Struct> rows, String... elements) {
        Set<List<String>> seen = new HashSet<>();
        for (Struct row : rows) {
            List<String> key = Stream.of(elements).map(row::text).toList();
            if (!seen.add(key) && !String.join("", key).isEmpty()) {
                pull.repeats(
                        path,
                        row,
                        elements[elements.length - 1],
                        "Two rows have the same " + String.join(" and ", elements) + ": "
                                + String.join(" ", key).strip() + ". Remove or correct one of them.");
            }
        }
    }

    /** Notes an ABAP language version other than the one that the repository is set to. */
    public static void version(Pull pull, String path) {
        String wanted = pull.settings().text("ABAP_LANGUAGE_VERSION");
        String actual = VERSIONS.getOrDefault(pull.text(path), pull.text(path));
        if (VERSIONS.containsValue(wanted) && !wanted.equals(actual)) {
            pull.refuses(
                    path,
                    "",
                    "The ABAP language version is " + actual + ", but .abapgit.xml sets " + wanted + ".",
                    "Give the object the repository's ABAP language version, or change that in .abapgit.xml.");
        }
    }

    /** Notes that the file lacks the section that abapGit creates the object from. No later rule is applied. */
    public static void lacksSection(Pull pull, String section) {
        pull.fails(
                Codes.MISSING_METADATA,
                section,
                "",
                "The file lacks its main section, " + section + ". Serialize the object again.");
        pull.stop();
    }

    public static void name(Pull pull, String path, int longest) {
        String name = pull.object().key().name();
        String section = path.split("\\.", 2)[0];
        if (!pull.has(section)) {
            lacksSection(pull, section);
            return;
        }
        if (longest > 0 && name.length() > longest) {
            pull.fails(
                    Codes.INVALID_VALUE,
                    path,
                    "",
                    "The name has " + name.length() + " characters, where " + longest + " are allowed. Shorten it.");
        }
        needs(pull, path, "the object's name");
        owner(pull, path);
    }

    public static void owner(Pull pull, String path) {
        String name = pull.object().key().name();
        pull.texts(path).stream()
                .filter(named -> !named.equalsIgnoreCase(name))
                .findFirst()
                .ifPresent(named -> pull.fails(
                        Codes.NAME_MISMATCH,
                        path,
                        named,
                        "The file is named after " + name + " but describes " + named
                                + ". Correct one of the two names."));
    }

    public static void needs(Pull pull, String path, String what) {
        if (!pull.has(path)) {
            pull.refuses(path, "", "abapGit needs " + what + " here.", "Add " + path + " to the file.");
        }
    }

    public static void matches(Pull pull, String path, Pattern pattern, String words) {
        for (String text : pull.texts(path)) {
            if (!pattern.matcher(text).matches()) {
                pull.refuses(
                        path,
                        text,
                        "abapGit needs " + words + " here, not \"" + text + "\".",
                        "Put " + words + " into " + path + ".");
            }
        }
    }

    /** abapGit goes through the list of languages, and looks each one up among the texts. */
    public static void translated(Pull pull, String section) {
        List<String> listed = pull.texts(LANGUAGES);
        List<String> present = new ArrayList<>(pull.texts(section + ".item.DDLANGUAGE"));
        present.addAll(pull.texts(section + ".item.SPRAS"));
        for (String language : listed) {
            if (!present.contains(language)) {
                pull.refuses(
                        LANGUAGES,
                        language,
                        section + " has no row in the language " + language + ".",
                        "Add the missing translation, or remove its language from I18N_LANGS.");
            }
        }
        for (String language : present) {
            if (!listed.contains(language)) {
                pull.discards(
                        section,
                        Cause.of("pull-translations-unlisted", "translations that I18N_LANGS does not list")
                                .withRemedy("Add the language to I18N_LANGS."),
                        "They are in the language " + language + ".");
            }
        }
    }

    public static void activates(Pull pull, String path, Pattern isOn, String what) {
        if (!isOn.matcher(pull.text(path)).matches()) {
            pull.discards(
                    path,
                    Cause.of("pull-activates", "the inactive state of " + what)
                            .withRisk("A pull always switches it on, so code runs that did not.")
                            .withRemedy(
                                    "Switch the object off again after each pull, or leave it out of the repository."),
                    "");
        }
    }

    public static void among(Pull pull, String path, String others, String what) {
        if (!Set.copyOf(pull.texts(others)).containsAll(pull.texts(path))) {
            String section = path.split("\\.", 2)[0];
            pull.discards(section, causeOf(section, what), "");
        }
    }

    public static void needsAll(Pull pull, String section, String[] elements, String what) {
        List<String> missing = Stream.of(elements)
                .filter(element -> !pull.has(section + "." + element))
                .toList();
        if (!missing.isEmpty()) {
            pull.refuses(
                    section,
                    "",
                    "abapGit needs " + what + " here.",
                    "Add " + String.join(", ", missing) + " to " + section + ".");
        }
    }

    public static void inMainLanguage(Pull pull, String path) {
        if (!Languages.tagOfKey(pull.text(path)).equals(pull.mainLanguage())) {
            pull.refuses(
                    path,
                    "",
                    "abapGit needs the description in the main language, " + pull.mainLanguage()
                            + ". After a pull without it, the object can be neither compared nor staged.",
                    "Add a description in the main language.");
        }
    }

    public static void discards(Pull pull, String path, String what) {
        if (pull.has(path)) {
            pull.discards(path, causeOf(path, what), "");
        }
    }

    /** The cause for a line's words. A full stop may part them from a sentence on the risk, and a bar from the remedy. */
    private static Cause causeOf(String path, String line) {
        String[] halves = line.split(" \\| ", 2);
        String[] parts = halves[0].split("\\. ", 2);
        return Cause.of("pull-" + path.toLowerCase(Locale.ROOT).replaceAll("[._]", "-"), parts[0])
                .withRisk(parts.length > 1 ? parts[1] : "")
                .withRemedy(halves.length > 1 ? halves[1] : "");
    }
}
