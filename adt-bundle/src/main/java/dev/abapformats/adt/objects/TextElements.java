package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text symbols, selection texts and headings: lines of {@code KEY=text}, each below its annotations. */
final class TextElements {
    private static final Pattern MAX_LENGTH = Pattern.compile("@MaxLength:\\s*(\\d{1,9})\\s*");
    private static final String REFERENCE = "@DDICReference";

    /** What ADT shows for a parameter that has no selection text. */
    private static final String NO_TEXT = "?...";

    private record Entry(String key, String text, int maxLength, boolean isFromDictionary) {}

    private TextElements() {}

    static void read(Input input, Kind kind) {
        for (TextDocument pool : TextDocument.of(kind)) {
            String file = Names.file(input.name(), pool.word());
            Optional<String> text = input.text(file);
            if (text.isEmpty()) {
                input.notRead("text elements", "");
                continue;
            }
            List<Entry> entries = parse(input, file, text.get());
            String list = switch (pool) {
                case SYMBOLS -> "textSymbols";
                case SELECTIONS -> "selectionTexts";
                case HEADINGS -> "headings";
            };
            entries.removeIf(entry -> pool == TextDocument.HEADINGS
                    ? entry.text().isEmpty()
                    : pool == TextDocument.SELECTIONS && entry.text().equals(NO_TEXT) && !entry.isFromDictionary());
            input.values().list(list, entries, (item, entry) -> readEntry(pool, item, entry));
            if (input.shown().hasForeignTexts()) {
                input.shown().markPartial(list);
            }
        }
    }

    private static void readEntry(TextDocument pool, Values item, Entry entry) {
        item.set(pool == TextDocument.SYMBOLS ? "id" : "name", entry.key());
        // The text of a reference is the dictionary's, not the program's.
        if (!entry.isFromDictionary()) {
            item.set("text", entry.text());
        }
        if (pool == TextDocument.SELECTIONS) {
            item.set("dictionaryReference", Flag.of(entry.isFromDictionary()));
        } else if (entry.maxLength() > 0) {
            item.set("maxLength", Decimal.of(entry.maxLength()));
        }
    }

    private static List<Entry> parse(Input input, String file, String text) {
        List<Entry> entries = new ArrayList<>();
        int maxLength = 0;
        boolean isFromDictionary = false;
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            Matcher length = MAX_LENGTH.matcher(line);
            int equals = line.indexOf('=', 1);
            if (length.matches()) {
                maxLength = Integer.parseInt(length.group(1));
            } else if (line.strip().equals(REFERENCE)) {
                isFromDictionary = true;
            } else if (equals > 0) {
                entries.add(new Entry(
                        line.substring(0, equals).strip(), line.substring(equals + 1), maxLength, isFromDictionary));
                maxLength = 0;
                isFromDictionary = false;
            } else if (line.startsWith("@")) {
                input.leave(List.of(new Leftover(
                        Leftover.Kind.AUTHORED, file, "line " + number, "unknown annotations", new Text(line))));
            } else if (!line.isBlank()) {
                throw FormatException.malformed(file, number, "The line should have the form KEY=text.");
            }
        }
        return entries;
    }
}
