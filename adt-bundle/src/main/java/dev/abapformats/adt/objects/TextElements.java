package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text symbols, selection texts and headings: lines of {@code KEY=text}, each below its annotations. */
final class TextElements {
    private static final Pattern MAX_LENGTH = Pattern.compile("@MaxLength:\\s*(\\d{1,9})\\s*");
    private static final String REFERENCE = "@DDICReference";

    /** What ADT shows for a parameter that has no selection text. */
    private static final String NO_TEXT = "?...";

    private static final int LONGEST_SELECTION_TEXT = 30;
    private static final List<String> HEADINGS =
            List.of("listHeader", "columnHeader_1", "columnHeader_2", "columnHeader_3", "columnHeader_4");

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
            List<Entry> entries = parse(pool, file, text.get(), input::leave);
            String list = listOf(pool);
            input.values().list(list, entries, (item, entry) -> readEntry(pool, item, entry));
            if (input.shown().hasForeignTexts()) {
                input.shown().markPartial(list);
            }
        }
    }

    /** What a file says, whatever the order and the layout. */
    static Set<?> entriesOf(String file, String text) {
        TextDocument pool =
                TextDocument.valueOf(file.substring(file.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
        return parse(pool, file, text, _ -> {}).stream()
                .map(entry -> new Entry(
                        entry.key(),
                        entry.isFromDictionary() ? "" : entry.text(),
                        pool == TextDocument.SYMBOLS ? entry.maxLength() : 0,
                        entry.isFromDictionary()))
                .collect(Collectors.toSet());
    }

    static String write(TextDocument pool, Struct properties) {
        List<Struct> items = properties.list(listOf(pool));
        return switch (pool) {
            case SYMBOLS -> items.stream().map(TextElements::symbol).collect(Collectors.joining("\n"));
            case SELECTIONS -> items.stream().map(TextElements::selection).collect(Collectors.joining("\n"));
            case HEADINGS -> {
                Map<String, String> texts = new HashMap<>();
                items.forEach(item -> texts.put(item.text("name"), textOf(item)));
                yield HEADINGS.stream()
                        .map(name ->
                                name + "=" + texts.getOrDefault(name, "") + (name.startsWith("list") ? "\n\n" : "\n"))
                        .collect(Collectors.joining());
            }
        };
    }

    /** A system refuses a symbol without a length. */
    private static String symbol(Struct item) {
        String text = textOf(item);
        return "@MaxLength:" + Math.max(item.number("maxLength"), Math.max(1, text.length())) + "\n" + item.text("id")
                + "=" + text + "\n";
    }

    private static String selection(Struct item) {
        String text = item.flag("dictionaryReference") ? NO_TEXT : textOf(item);
        return (item.flag("dictionaryReference") ? REFERENCE + "\n" : "") + "%-8s=".formatted(item.text("name"))
                + text.substring(0, Math.min(text.length(), LONGEST_SELECTION_TEXT)) + "\n";
    }

    /** A line end would start another entry. */
    private static String textOf(Struct item) {
        return item.text("text").replaceAll("[\\r\\n]", " ");
    }

    private static String listOf(TextDocument pool) {
        return switch (pool) {
            case SYMBOLS -> "textSymbols";
            case SELECTIONS -> "selectionTexts";
            case HEADINGS -> "headings";
        };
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

    private static List<Entry> parse(TextDocument pool, String file, String text, Consumer<List<Leftover>> leave) {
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
                leave.accept(List.of(new Leftover(
                        Leftover.Kind.AUTHORED, file, "line " + number, "unknown annotations", new Text(line))));
            } else if (!line.isBlank()) {
                throw FormatException.malformed(file, number, "The line should have the form KEY=text.");
            }
        }
        entries.removeIf(entry -> pool == TextDocument.HEADINGS
                ? entry.text().isEmpty()
                : pool == TextDocument.SELECTIONS && entry.text().equals(NO_TEXT) && !entry.isFromDictionary());
        return entries;
    }
}
