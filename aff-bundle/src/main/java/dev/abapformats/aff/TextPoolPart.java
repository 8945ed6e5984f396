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
        input.files().forEach((suffix, file) -> {
            if (file.subObject() == null
                    && file.content().equals(content)
                    && !file.language().isEmpty()) {
                boolean isOriginal = file.language().equals(input.originalLanguage());
                List<Struct> items = new ArrayList<>();
                for (TextEntry entry : input.entries(suffix)) {
                    if (this != HEADINGS || !entry.value().isEmpty()) {
                        items.add(item(input, suffix, entry, isOriginal));
                    }
                }
                input.put(file.language(), Struct.EMPTY.with(list, ValueList.of(items)));
            }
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

    /** A translation repeats the annotations of the original, and the model has them once. */
    private Struct item(AffInput input, String suffix, TextEntry entry, boolean isOriginal) {
        Struct annotated = Struct.EMPTY;
        for (Map.Entry<String, String> annotation : entry.annotations().entrySet()) {
            if (annotation.getKey().equalsIgnoreCase(MAX_LENGTH)) {
                annotated = annotated.with("maxLength", length(input.filename(suffix), entry, annotation.getValue()));
            } else if (this == SELECTIONS && annotation.getKey().equalsIgnoreCase(REFERENCE)) {
                annotated = annotated.with("dictionaryReference", Flag.TRUE);
            } else {
                input.leave(
                        suffix,
                        entry.key() + "@" + annotation.getKey(),
                        "unknown annotations",
                        new Text(annotation.getValue()));
            }
        }
        return (isOriginal ? annotated : Struct.EMPTY).with(key, entry.key()).with(TEXT, entry.value());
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
            if (this == SYMBOLS && original.number("maxLength") > 0) {
                annotations.put(MAX_LENGTH, Integer.toString(original.number("maxLength")));
            }
            if (this == SELECTIONS && original.flag("dictionaryReference")) {
                annotations.put(REFERENCE, "");
            }
            boolean spaced = this == HEADINGS ? pieces.size() == 1 : !pieces.isEmpty();
            pieces.add(new TextEntry(name, item.text(TEXT), annotations, 0)
                    .toPiece(this == SELECTIONS ? NAME_WIDTH : 0, spaced));
        }
        return pieces;
    }
}
