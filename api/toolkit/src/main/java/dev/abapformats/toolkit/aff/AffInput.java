package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An object that is being read. Each {@link AffPart} takes some of the files, by {@linkplain AffNames suffix}; those
 * that none takes stay in the remainder.
 */
public final class AffInput {
    private final ObjectKey key;
    private final FormatContext context;
    private final Map<String, String> names = new TreeMap<>();
    private final Map<String, ParsedFilename> parsed = new TreeMap<>();
    private final Map<String, Bytes> contents = new TreeMap<>();
    private final Map<String, Value> documents = new TreeMap<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final Map<String, String> sources = new TreeMap<>();
    private final Map<String, Struct> translations = new TreeMap<>();
    private Struct properties = Struct.EMPTY;

    AffInput(ObjectFiles files, FormatContext context) {
        this.key = files.key();
        this.context = context;
        files.files().forEach((name, content) -> {
            Optional<ParsedFilename> file = AffNames.parse(name);
            String suffix = file.isPresent()
                    ? EarlierEditions.suffix(key.type(), AffNames.suffix(file.get()))
                    : name.substring(name.indexOf('.', name.indexOf('.') + 1) + 1);
            String other = names.put(suffix, name);
            if (other != null) {
                String message = "This file and " + other + " are the same part of the object. Remove one of them.";
                throw new FormatException(
                        Diagnostic.error(Codes.DUPLICATE, message).in(name));
            }
            contents.put(suffix, content);
            file.ifPresent(known -> parsed.put(suffix, known));
        });
    }

    /** The object's type and name. */
    public ObjectKey key() {
        return key;
    }

    /** What the host gave for this call. */
    public FormatContext context() {
        return context;
    }

    /** What the names of the object's files say, by suffix. */
    public Map<String, ParsedFilename> files() {
        return Collections.unmodifiableMap(parsed);
    }

    /** Whether the object has a file. */
    public boolean has(String suffix) {
        return names.containsKey(suffix);
    }

    /** Whether the object has a file that it should have; if not, {@code validate} says so under the given code. */
    public boolean expects(String suffix, String code) {
        if (!has(suffix)) {
            String near = names.getOrDefault(
                    AffNames.METADATA, names.values().stream().findFirst().orElse(""));
            note(Diagnostic.error(code, "The file " + filename(suffix) + " is missing. Add it.")
                    .in(near));
        }
        return has(suffix);
    }

    /** A file's name as it is, or as it would be. */
    public String filename(String suffix) {
        return names.getOrDefault(suffix, AffNames.filename(key, suffix));
    }

    /** The language of the properties' texts. */
    public String originalLanguage() {
        String language = properties.text("header.originalLanguage");
        return language.isEmpty() ? context.repository().originalLanguage() : language;
    }

    /** The properties read so far. */
    public Struct properties() {
        return properties;
    }

    /** Sets members of the properties in a language, which is the original one or that of a translation. */
    public void put(String language, Struct members) {
        boolean isOriginal = language.isEmpty() || language.equals(originalLanguage());
        Map<String, Value> merged = new LinkedHashMap<>(
                (isOriginal ? properties : translations.getOrDefault(language, Struct.EMPTY)).members());
        merged.putAll(members.members());
        if (isOriginal) {
            properties = Struct.of(merged);
        } else {
            translations.put(language, Struct.of(merged));
        }
    }

    /** Sets members of the properties. */
    public void put(Struct members) {
        put("", members);
    }

    /** Sets a source. */
    public void putSource(String role, String text) {
        sources.put(role, text);
    }

    /** Takes a file as text with LF line ends. */
    public String text(String suffix) {
        String text = TextFiles.read(filename(suffix), content(suffix));
        documents.put(suffix, new Text(TextFiles.withFinalNewline(text)));
        return text;
    }

    /** Says how a file taken as text is laid out. Joined, the pieces are its text. */
    public void layout(String suffix, List<Piece> pieces) {
        documents.put(suffix, Piece.tree(pieces));
    }

    /** Takes a JSON file, and gives the members that are declared for it. The others are left over. */
    public Struct json(String suffix, Property declared) {
        Struct json = json(suffix);
        Struct content = json.without(EarlierEditions.VERSION);
        DeclaredJson members = new DeclaredJson(false);
        Struct known = members.arrange(declared, content, "");
        members.unknown().forEach((path, value) -> {
            leave(suffix, path, "JSON members that AFF does not define", value);
            int line = EarlierEditions.lineOf(
                    TextFiles.read(filename(suffix), content(suffix)), path.substring(path.lastIndexOf('.') + 1));
            note(Diagnostic.error(Codes.INVALID_VALUE, "AFF defines no such member. Check its spelling, or remove it.")
                    .in(filename(suffix), line)
                    .at(path));
        });
        for (Property member : declared.members().values()) {
            boolean isNeeded = member.is(Property.Trait.REQUIRED)
                    && member.kind() == Property.Kind.STRUCT
                    && !member.is(Property.Trait.EXTENSION);
            if (isNeeded && !content.members().containsKey(member.name())) {
                note(Diagnostic.error(
                                Codes.MISSING_METADATA, "The file lacks the member \"" + member.name() + "\". Add it.")
                        .in(filename(suffix), 1));
            }
        }
        Struct whole = members.unknown().isEmpty() ? known : new DeclaredJson(true).arrange(declared, content, "");
        documents.put(suffix, AffOutput.versioned(json.text(EarlierEditions.VERSION), whole));
        return known;
    }

    /** Takes a {@code .properties} file. Its comments are left over. */
    public List<TextEntry> entries(String suffix) {
        TextEntries file = TextEntries.parse(filename(suffix), text(suffix));
        layout(suffix, file.pieces());
        if (!file.comments().isEmpty()) {
            leave(suffix, "comments", "comments in text files", new Text(String.join("\n", file.comments())));
        }
        return file.entries();
    }

    /**
     * Takes the {@code i18n} files of a JSON file.
     *
     * @param prefix what the suffixes of all these files start with; empty for the object's own
     * @return the translations of {@code original} by language
     */
    public Map<String, Struct> translations(String prefix, Property declared, Struct original) {
        return TranslationFiles.read(this, prefix, declared, original);
    }

    /** Records authored content that the model has no place for. The file's layout carries it back. */
    public void leave(String suffix, String path, String what, Value value) {
        leftovers.add(new Leftover(Leftover.Kind.AUTHORED, filename(suffix), path, what, value));
    }

    /** Records a fault that does not stop the reading, for {@code validate} to report. */
    public void note(Diagnostic finding) {
        findings.add(finding);
    }

    /** Takes a JSON file as a whole, in today's dialect. */
    Struct json(String suffix) {
        String file = filename(suffix);
        String text = TextFiles.read(file, content(suffix));
        if (!(Json.parse(file, text) instanceof Struct json)
                || (json.get(EarlierEditions.VERSION).isEmpty()
                        && json.get("header").isEmpty())) {
            throw FormatException.malformed(
                    file, 1, "This is not an AFF file: it has neither formatVersion nor header.");
        }
        Struct current = EarlierEditions.current(
                key.type(), file, text, json, (path, value) -> leave(suffix, path, EarlierEditions.RETIRED, value));
        if (EarlierEditions.isOld(key.type(), json)) {
            note(Diagnostic.warning(
                            Codes.CONVENTION, "The file is in an earlier dialect of AFF. Convert it with --format aff.")
                    .in(file, 1));
        }
        documents.put(suffix, current);
        return current;
    }

    Bytes content(String suffix) {
        return Objects.requireNonNull(contents.get(suffix), suffix);
    }

    /** The file names by suffix. */
    Map<String, String> names() {
        return names;
    }

    /** The files taken so far by suffix, each as a tree. */
    Map<String, Value> documents() {
        return documents;
    }

    List<Leftover> leftovers() {
        return leftovers;
    }

    List<Diagnostic> findings() {
        return findings;
    }

    AbapObject object(String packageName) {
        return Vocabulary.canonical(
                new AbapObject(key, packageName, properties, sources, translations, Remainder.NONE));
    }
}
