package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Translations in gettext files, which pair each original text with its translation and know no places. */
public final class PoFiles {
    /** The option that chooses these files, and the member of the repository's remainder that does. */
    public static final String SETTING = "translations";

    private static final String HINT = "po";
    private static final String INLINE = "inline";
    private static final String PREFIX = "i18n.";
    private static final String EXTENSION = ".po";
    private static final PoEntry HEADER = new PoEntry(
            List.of("#, fuzzy"),
            "",
            "MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n");

    private PoFiles() {}

    /** Whether new translations go into gettext files, by the user's option or the repository's own setting. */
    public static boolean areWanted(FormatContext context) {
        return context.option(SETTING)
                .orElse(context.repository().remainder().dataFor(AbapGit.FORMAT).text(SETTING))
                .equals("po");
    }

    /** Takes an object's gettext files, and adds their translations to those of its XML. */
    static AbapObject read(Parts parts, AbapObject object, Draft hints, Leftovers leftovers) {
        AbapObject result = object;
        object.translations().keySet().forEach(tag -> hints.child(INLINE).set(tag, Flag.TRUE));
        for (Parts.Part part : parts.rest()) {
            String suffix = part.suffix();
            if (suffix.startsWith(PREFIX)
                    && suffix.endsWith(EXTENSION)
                    && suffix.length() > PREFIX.length() + EXTENSION.length()) {
                parts.take(suffix);
                String tag =
                        Languages.tagOfCode(suffix.substring(PREFIX.length(), suffix.length() - EXTENSION.length()));
                List<PoEntry> entries = PoText.parse(part.name(), TextFiles.read(part.name(), part.content()));
                hints.add(HINT, tag)
                        .set("language", tag)
                        .set(
                                "entries",
                                ValueList.of(entries.stream().map(PoEntry::data).toList()));
                result = translated(result, tag, entries, part.name(), leftovers);
            }
        }
        return result;
    }

    private static AbapObject translated(
            AbapObject object, String tag, List<PoEntry> entries, String file, Leftovers leftovers) {
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        Struct inline = object.translations().getOrDefault(tag, Struct.EMPTY);
        Map<String, Set<String>> known = new HashMap<>();
        ShortTexts.pair(type, object.properties(), inline, known);
        Map<String, String> pairs = new HashMap<>();
        for (PoEntry entry : entries) {
            if (entry.original().isEmpty() || entry.translation().isEmpty()) {
                continue;
            }
            pairs.put(entry.original(), entry.translation());
            if (!known.containsKey(entry.original())) {
                leftovers.authored(
                        file,
                        PREFIX + tag,
                        "translations of screens and other unmapped texts",
                        entry.original(),
                        new Text(entry.translation()));
            }
        }
        Struct texts = ShortTexts.translate(type, object.properties(), text -> pairs.getOrDefault(text, ""));
        Map<String, Struct> translations = new TreeMap<>(object.translations());
        translations.put(tag, withLongTexts(ShortTexts.filled(type, texts, inline), inline));
        return Vocabulary.canonical(object.withTranslations(translations));
    }

    /** The object without the translations that go into gettext files. */
    static AbapObject inlinePart(AbapObject object, Struct hints, boolean areWanted) {
        Set<String> languages = files(object, hints, areWanted).keySet();
        if (languages.isEmpty()) {
            return object;
        }
        Map<String, Struct> inline = new TreeMap<>();
        object.translations()
                .forEach((tag, texts) -> inline.put(
                        tag,
                        languages.contains(tag) ? ShortTexts.forXml(object.key().type(), texts) : texts));
        return Vocabulary.canonical(object.withTranslations(inline));
    }

    static void write(AbapObject object, Struct hints, boolean areWanted, Map<String, Bytes> into) {
        files(object, hints, areWanted).forEach((tag, earlier) -> {
            Map<String, String> pairs = pairsOf(object, object.translations().getOrDefault(tag, Struct.EMPTY));
            List<PoEntry> entries = new ArrayList<>(earlier.isEmpty() ? List.of(HEADER) : List.of());
            for (PoEntry entry : earlier) {
                String text = pairs.remove(entry.original());
                entries.add(text == null ? entry : new PoEntry(entry.comments(), entry.original(), text));
            }
            pairs.forEach((original, text) -> {
                if ((earlier.isEmpty() || !text.isEmpty()) && PoText.canHold(original) && PoText.canHold(text)) {
                    entries.add(new PoEntry(List.of(), original, text));
                }
            });
            String code = FileName.encode(Languages.codeOf(tag).orElse(tag));
            into.put(
                    new FileName(object.key(), PREFIX + code + EXTENSION).toString(),
                    Bytes.utf8(PoText.write(entries)));
        });
    }

    private static Struct withLongTexts(Struct texts, Struct from) {
        return from.get(ShortTexts.LONG_TEXTS)
                .map(list -> texts.with(ShortTexts.LONG_TEXTS, list))
                .orElse(texts);
    }

    /**
     * Each original with the one translation that a pull puts in all its places. Of several, the shortest fits them all;
     * and where the XML holds them, none is better than one that overwrites the others.
     */
    private static Map<String, String> pairsOf(AbapObject object, Struct translation) {
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        Map<String, Set<String>> all = new LinkedHashMap<>();
        Map<String, Set<String>> needed = new HashMap<>();
        ShortTexts.pair(type, object.properties(), translation, all);
        ShortTexts.pair(
                type, object.properties(), ShortTexts.forGettext(object.key().type(), translation), needed);
        Map<String, String> pairs = new LinkedHashMap<>();
        all.forEach((original, texts) -> pairs.put(
                original,
                (texts.size() == 1 ? texts : needed.getOrDefault(original, Set.of()))
                        .stream().min(Comparator.comparingInt(String::length)).orElse("")));
        return pairs;
    }

    /** The languages that get a file, each with the entries that it had. */
    private static Map<String, List<PoEntry>> files(AbapObject object, Struct hints, boolean areWanted) {
        Map<String, List<PoEntry>> files = new TreeMap<>();
        if (!object.translations().isEmpty() && areWanted) {
            object.translations().forEach((tag, texts) -> {
                if (!hints.struct(INLINE).flag(tag)
                        && !texts.without(ShortTexts.LONG_TEXTS).isEmpty()) {
                    files.put(tag, List.of());
                }
            });
        }
        for (Struct file : hints.list(HINT)) {
            files.put(
                    file.text("language"),
                    file.list("entries").stream().map(PoEntry::of).toList());
        }
        return files;
    }
}
