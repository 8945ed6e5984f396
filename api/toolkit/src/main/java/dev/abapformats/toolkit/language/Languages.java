package dev.abapformats.toolkit.language;

import dev.abapformats.toolkit.text.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Maps between the model's BCP 47 tags, SAP's one-character keys and its two-character codes. A key that SAP does not
 * define gets a private tag, {@code x-sap-} and its code point, so that its texts are never dropped.
 */
public final class Languages {
    private static final String PRIVATE = "x-sap-";
    private static final int KEY_OF_00 = 0xB210;
    private static final Map<String, Language> BY_KEY = new HashMap<>();
    private static final Map<String, Language> BY_CODE = new HashMap<>();
    private static final Map<String, Language> BY_TAG = new HashMap<>();

    private record Language(String code, String key, String tag) {}

    static {
        for (String line : Resources.lines(Languages.class, "languages.txt")) {
            List<String> words = List.of(line.split(" "));
            String key =
                    words.get(1).length() == 1 ? words.get(1) : Character.toString(Integer.parseInt(words.get(1), 16));
            Language language = new Language(words.get(0), key, words.get(2));
            BY_KEY.putIfAbsent(key, language);
            BY_CODE.putIfAbsent(language.code(), language);
            BY_TAG.put(lower(language.tag()), language);
            for (String alias : words.subList(3, words.size())) {
                BY_TAG.putIfAbsent(lower(alias), language);
            }
        }
    }

    private Languages() {}

    /** The tag for a one-character key; empty for an empty key. Two-character codes and tags are accepted too. */
    public static String tagOfKey(String key) {
        if (key.length() != 1) {
            return canonical(key);
        }
        Language language = BY_KEY.get(key);
        return language != null ? language.tag() : PRIVATE + Integer.toHexString(key.charAt(0));
    }

    /** The one-character key for a tag, however it is spelled. */
    public static Optional<String> keyOf(String tag) {
        if (isPrivate(tag)) {
            return Optional.of(Character.toString(Integer.parseInt(tag.substring(PRIVATE.length()), 16)));
        }
        return find(tag).map(Language::key);
    }

    /** The two-character code for a tag, such as {@code 6N} for {@code en-GB}. */
    public static Optional<String> codeOf(String tag) {
        return find(tag).map(Language::code);
    }

    /** The tag for a two-character code in either case; the code itself if SAP has no such language. */
    public static String tagOfCode(String code) {
        Language language = BY_CODE.get(code.toUpperCase(Locale.ROOT));
        return language != null ? language.tag() : canonical(code);
    }

    /** The model's spelling of a tag: {@code en} for {@code EN} and {@code en-US}. An unknown tag stays as it is. */
    public static String canonical(String tag) {
        return isPrivate(tag) ? lower(tag) : find(tag).map(Language::tag).orElse(tag);
    }

    /** Whether SAP defines the language. */
    public static boolean isKnown(String tag) {
        return find(tag).isPresent()
                || (isPrivate(tag) && spellsCode(keyOf(tag).orElseThrow().charAt(0)));
    }

    /** The keys of newer languages are computed from their codes, so a later release has some that our list lacks. */
    private static boolean spellsCode(char key) {
        int offset = key - KEY_OF_00 + '0';
        return offset >= 0 && ("" + (char) ('0' + offset / 96) + (char) (offset % 96)).matches("[0-9A-Z]{2}");
    }

    private static boolean isPrivate(String tag) {
        return tag.regionMatches(true, 0, PRIVATE, 0, PRIVATE.length())
                && tag.substring(PRIVATE.length()).matches("[0-9a-fA-F]{1,4}");
    }

    private static Optional<Language> find(String tag) {
        Language language = BY_TAG.get(lower(tag).replace('_', '-'));
        return Optional.ofNullable(language != null ? language : BY_CODE.get(tag.toUpperCase(Locale.ROOT)));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
