package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.AdtReader;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An object that is being read from its documents. */
final class Input {
    private final ObjectFiles files;
    private final FormatContext context;
    private final Values values;
    private final Shown shown = new Shown();
    private final Map<String, String> untaken = new TreeMap<>();
    private final Map<String, Node> documents = new LinkedHashMap<>();
    private final Map<String, String> sources = new TreeMap<>();
    private final List<Leftover> leftovers = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private Struct parsed = Struct.EMPTY;

    Input(ObjectFiles files, FormatContext context) {
        this.files = files;
        this.context = context;
        this.values = new Values(Vocabulary.of(files.key().type()).orElseThrow());
        files.files().keySet().forEach(file -> untaken.put(Names.decode(file), file));
    }

    ObjectKey key() {
        return files.key();
    }

    String name() {
        return files.key().name();
    }

    FormatContext context() {
        return context;
    }

    Values values() {
        return values;
    }

    Shown shown() {
        return shown;
    }

    /** The faults that did not stop the reading. */
    List<Diagnostic> faults() {
        return faults;
    }

    String language() {
        String own = values.stated().text("header.originalLanguage");
        return own.isEmpty() ? context.repository().originalLanguage() : own;
    }

    /** The names of what has a file of a kind, sorted. */
    List<String> namesOf(Kind kind) {
        return files.files().keySet().stream()
                .filter(file -> Kind.ofFile(file).equals(Optional.of(kind)))
                .map(file -> Names.decode(file.substring(0, file.lastIndexOf('.'))))
                .distinct()
                .sorted()
                .toList();
    }

    /** Takes a file as text with LF line ends. */
    Optional<String> text(String file) {
        return take(file).map(content -> TextFiles.read(file, content));
    }

    /** Takes a main source. Only an include can be empty, so any other that is has not arrived. */
    Optional<String> source(Kind kind, String name) {
        boolean mayBeEmpty = kind == Kind.INCLUDE || kind == Kind.GROUP_INCLUDE;
        return text(kind.sourceFile(name)).filter(source -> mayBeEmpty || !source.isBlank());
    }

    /** Takes the metadata of the object or of one of its parts. */
    Optional<Node> document(Kind kind, String name) {
        String file = kind.metadataFile(name);
        return take(file).map(content -> {
            Node node = Node.parse(file, content);
            String named = node.text("@name");
            if (!named.equalsIgnoreCase(name)) {
                throw FormatException.malformed(
                        file,
                        1,
                        "This is no ADT document of " + name + ": its <" + node.name() + "> names "
                                + (named.isEmpty() ? "nothing" : named) + ".");
            }
            if (node.text("@version").equals("inactive")) {
                context.report(Diagnostic.warning(PartialFormat.NOT_READ, "Not read: the active version.")
                        .withDetail("The inactive one stands in for it.")
                        .in(file));
            }
            documents.put(file, node);
            return node;
        });
    }

    /** Sets a source that was read. */
    void putSource(String role, String text) {
        sources.put(role, text);
        shown.addRole(role);
    }

    /** Sets properties that follow from a source. {@link Shown} has its own way to tell what a source can say. */
    void putParsed(Struct properties) {
        parsed = properties;
    }

    void leave(List<Leftover> more) {
        leftovers.addAll(more);
    }

    /** Reports a part that the system may have. The first sentence is the same for all objects. */
    void notRead(String what, String place) {
        context.report(Diagnostic.warning(PartialFormat.NOT_READ, "Not read: " + what + ".")
                .at(place));
    }

    AbapObject object() {
        documents.forEach((file, node) -> leftovers.addAll(Surplus.of(file, node)));
        files.files().forEach((file, content) -> {
            if (untaken.containsValue(file)) {
                leftovers.add(new Leftover(
                        Leftover.Kind.AUTHORED, file, file, "documents that are no known part of the object", content));
            }
        });
        Map<String, Value> properties = new LinkedHashMap<>(values.stated().members());
        parsed.members().forEach(properties::put);
        Remainder remainder = new Remainder(AdtReader.ID, shown.toData(values.stated()), leftovers);
        return Vocabulary.canonical(
                new AbapObject(files.key(), files.packageName(), Struct.of(properties), sources, Map.of(), remainder));
    }

    /** Eclipse may leave characters unescaped that a URL may not have. */
    private Optional<Bytes> take(String file) {
        return Optional.ofNullable(untaken.remove(Names.decode(file))).map(files.files()::get);
    }
}
