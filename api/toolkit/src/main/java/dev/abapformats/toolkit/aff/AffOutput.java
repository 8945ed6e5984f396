package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The files of an object that is being written, by {@linkplain AffNames suffix}. */
public final class AffOutput {
    private final FormatContext context;
    private final String originalLanguage;
    private final Map<String, Value> documents = new TreeMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final List<Diagnostic> assumptions = new ArrayList<>();

    AffOutput(AbapObject object, FormatContext context) {
        this.context = context;
        String own = object.originalLanguage();
        this.originalLanguage = own.length() > 1 ? own : context.repository().originalLanguage();
    }

    /** What the host gave for this call. */
    public FormatContext context() {
        return context;
    }

    /** The language of the properties' texts. */
    public String originalLanguage() {
        return originalLanguage;
    }

    /** Records a value that had to be guessed, and that reading the files back will not reveal as a guess. */
    public void assume(String path, String message) {
        Diagnostic guess = Diagnostic.warning(Codes.ASSUMED, message).at(path);
        String topic = "values that AFF needs, guessed from names since the repository lacks their objects";
        assumptions.add(
                guess.because(new Cause("required-value", topic, guess.cause().words(), "", "")));
    }

    /** Adds a text file. */
    public void text(String suffix, String text) {
        documents.put(suffix, new Text(TextFiles.withFinalNewline(TextFiles.withLf(text))));
    }

    /** Adds a text file that the model generates. */
    public void layout(String suffix, List<Piece> pieces) {
        documents.put(suffix, Piece.tree(pieces));
        shapes.put(suffix, Piece.SHAPE);
    }

    /** Adds {@code <stem>.<language>.properties}, unless it would be empty or the tag cannot stand in a file name. */
    public void entries(String stem, String language, List<Piece> pieces) {
        if (!pieces.isEmpty() && AffNames.isSafe(language)) {
            layout(stem + "." + Languages.canonical(language.toLowerCase(Locale.ROOT)) + ".properties", pieces);
        }
    }

    /** Adds a JSON file that passes SAP's schema: what does not fit is cut or left out, and what is missing assumed. */
    public void json(String suffix, Property declared, Struct value) {
        documents.put(suffix, versioned("1", new SchemaFit(originalLanguage).object(declared, value)));
        shapes.put(suffix, declared);
    }

    /**
     * Adds the {@code i18n} file of a JSON file.
     *
     * @param prefix what the suffixes of both start with; empty for the object's own
     */
    public void translation(String prefix, Property declared, String language, Struct texts) {
        if (!language.equals(originalLanguage)) {
            entries(prefix + Translations.CONTENT, language, Translations.pieces(declared, texts));
        }
    }

    static Struct versioned(String version, Struct json) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put(EarlierEditions.VERSION, new Text(version));
        members.putAll(json.members());
        return Struct.of(members);
    }

    /** The files by suffix, each as a tree. */
    Map<String, Value> documents() {
        return documents;
    }

    List<Diagnostic> assumptions() {
        return assumptions;
    }

    Shape shape() {
        return suffix -> shapes.getOrDefault(suffix, Shape.UNKNOWN);
    }

    /** The content of the file that a tree stands for. */
    static Bytes render(Value document) {
        if (document instanceof Bytes bytes) {
            return bytes;
        }
        if (document instanceof ValueList pieces) {
            return Bytes.utf8(TextFiles.withFinalNewline(
                    Piece.join(pieces, new StringBuilder()).toString()));
        }
        return Bytes.utf8(document instanceof Text text ? text.value() : JsonText.pretty(document));
    }
}
