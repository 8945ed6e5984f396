package dev.abapformats.aff;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.aff.AffInput;
import dev.abapformats.toolkit.aff.AffOutput;
import dev.abapformats.toolkit.aff.AffPart;
import dev.abapformats.toolkit.aff.Piece;
import dev.abapformats.toolkit.aff.TextEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The {@code .properties} files of a text pool, one of each kind per language. */
enum TextPoolPart implements AffPart {
    /** Text symbols, each with its maximum length. */
    SYMBOLS("texts", "textSymbols", "id"),
    /** Selection texts, whose names are padded. */
    SELECTIONS("selections", "selectionTexts", "name"),
    /** The list header and the four column headers, which are always all there. */
    HEADINGS("headings", "headings", "name");

    private static final String MAX_LENGTH = "MaxLength";
    private static final String REFERENCE = "DDICReference";
    private static final String TEXT = "text";
    private static final String LENGTH = "maxLength";
    private static final String FROM_DICTIONARY = "dictionaryReference";
    /** What stands for a text that comes from the dictionary. */
    private static final String PLACEHOLDER = ".";

    private static final int NAME_WIDTH = 8;
    private static final List<String> HEADING_NAMES =
            List.of("listHeader", "columnHeader_1", "columnHeader_2", "columnHeader_3", "columnHeader_4");

    private final String content;
    private final String list;
    private final String key;

    TextPoolPart(String content, String list, String key) {
        this.content = content;
        this.list = list;
        this.key = key;
    }

    @Override
    public void read(AffInput input) {
        Map<String, String> suffixes = new TreeMap<>();
        input.files().forEach((suffix, file) -> {
            if (file.subObject() == null
                    && file.content().equals(content)
                    && !file.language().isEmpty()) {
                suffixes.put(file.language(), suffix);
            }
        });
        String original = suffixes.remove(input.originalLanguage());
        if (original != null) {
            input.put(Struct.EMPTY.with(list, ValueList.of(items(input, original))));
        }
        Map<String, Struct> originals = byKey(input.properties());
        suffixes.forEach((language, suffix) -> {
            List<Struct> items = new ArrayList<>();
            for (Struct item : items(input, suffix)) {
                // A translation repeats the annotations of the original, and the model has them once.
                boolean isSameLength = item.number(LENGTH)
                        == originals.getOrDefault(item.text(key), Struct.EMPTY).number(LENGTH);
                items.add((isSameLength ? item.without(LENGTH) : item).without(FROM_DICTIONARY));
            }
            input.put(language, Struct.EMPTY.with(list, ValueList.of(items)));
        });
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        Map<String, Struct> originals = byKey(object.properties());
        output.entries(content, output.originalLanguage(), pieces(originals, originals));
        object.translations().forEach((language, texts) -> {
            if (!language.equals(output.originalLanguage())) {
                output.entries(content, language, pieces(byKey(texts), originals));
            }
        });
    }

    private List<Struct> items(AffInput input, String suffix) {
        return input.entries(suffix).stream()
                .filter(entry -> this != HEADINGS || !entry.value().isEmpty())
                .map(entry -> item(input, suffix, entry))
                .toList();
    }

    private Struct item(AffInput input, String suffix, TextEntry entry) {
        Struct annotated = Struct.EMPTY;
        for (Map.Entry<String, String> annotation : entry.annotations().entrySet()) {
            if (annotation.getKey().equalsIgnoreCase(MAX_LENGTH)) {
                annotated = annotated.with(LENGTH, length(input.filename(suffix), entry, annotation.getValue()));
            } else if (this == SELECTIONS && annotation.getKey().equalsIgnoreCase(REFERENCE)) {
                annotated = annotated.with(FROM_DICTIONARY, Flag.TRUE);
            } else {
                input.leave(
                        suffix,
                        entry.key() + "@" + annotation.getKey(),
                        "unknown annotations",
                        new Text(annotation.getValue()));
            }
        }
        boolean isPlaceholder = annotated.flag(FROM_DICTIONARY) && entry.value().equals(PLACEHOLDER);
        return annotated.with(key, entry.key()).with(TEXT, isPlaceholder ? "" : entry.value());
    }

    private static Decimal length(String file, TextEntry entry, String digits) {
        try {
            return Decimal.of(Integer.parseInt(digits));
        } catch (NumberFormatException e) {
            throw FormatException.malformed(
                    file, entry.line() - 1, "@MaxLength needs a number, but has \"" + digits + "\".");
        }
    }

    private Map<String, Struct> byKey(Struct properties) {
        Map<String, Struct> items = new LinkedHashMap<>();
        for (Struct item : properties.list(list)) {
            items.putIfAbsent(item.text(key), item);
        }
        return items;
    }

    private List<Piece> pieces(Map<String, Struct> items, Map<String, Struct> originals) {
        Set<String> names = new LinkedHashSet<>(this == HEADINGS && !items.isEmpty() ? HEADING_NAMES : List.of());
        names.addAll(items.keySet());
        List<Piece> pieces = new ArrayList<>();
        for (String name : names) {
            Struct item = items.getOrDefault(name, Struct.EMPTY);
            Struct original = originals.getOrDefault(name, item);
            Map<String, String> annotations = new LinkedHashMap<>();
            int length = (item.number(LENGTH) > 0 ? item : original).number(LENGTH);
            String text = item.text(TEXT);
            if (this == SYMBOLS && length > 0) {
                annotations.put(MAX_LENGTH, Integer.toString(length));
            }
            if (this == SELECTIONS && original.flag(FROM_DICTIONARY)) {
                annotations.put(REFERENCE, "");
                text = text.isEmpty() ? PLACEHOLDER : text;
            }
            boolean spaced = this == HEADINGS ? pieces.size() == 1 : !pieces.isEmpty();
            pieces.add(new TextEntry(name, text, annotations, 0).toPiece(this == SELECTIONS ? NAME_WIDTH : 0, spaced));
        }
        return pieces;
    }
}
