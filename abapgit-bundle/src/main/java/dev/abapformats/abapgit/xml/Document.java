package dev.abapformats.abapgit.xml;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.tree.Shape;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One XML file of an object: abapGit's envelope around sections. */
public final class Document implements Shape {
    /** The only version of the envelope that abapGit accepts. */
    public static final String VERSION = "v1.0.0";

    private static final String ROOT = "abapGit";
    private static final String VALUES = ROOT + ".asx:abap.asx:values";

    private final View sections;

    /** A document whose sections are the members of a group, in the order that abapGit writes them. */
    public Document(View sections) {
        this.sections = sections;
    }

    /** The elements that the sections declare. */
    public List<View.Element> elements() {
        return sections.elements();
    }

    /**
     * A file as a tree.
     *
     * @throws FormatException if it is not abapGit's XML
     */
    public static Struct parse(String file, String text) {
        Struct document = Xml.parse(file, text);
        if (!document.members().containsKey(ROOT)) {
            throw FormatException.malformed(
                    file, 1, "The root element is not <abapGit>, so this is no object's metadata.");
        }
        return document;
    }

    /** Whether a file starts like abapGit's XML. Without its zero bytes, UTF-16 reads like any other encoding. */
    public static boolean isIn(Bytes content) {
        String head = StandardCharsets.ISO_8859_1
                .decode(content.buffer().limit(Math.min(content.size(), 256)))
                .toString();
        return head.replace("\0", "").contains("<" + ROOT + " ");
    }

    /** A document's sections. Those of the first versions stand directly in the root. */
    public static Struct sectionsOf(Struct document) {
        if (document.get(VALUES).isPresent()) {
            return document.struct(VALUES);
        }
        Map<String, Value> sections = new LinkedHashMap<>(document.struct(ROOT).members());
        Value envelope = sections.remove("asx:abap");
        if (envelope instanceof Struct inner) {
            sections.putAll(inner.members());
        }
        sections.keySet().removeIf(name -> name.startsWith("@"));
        sections.computeIfPresent(Xml.TEXT, (name, text) -> text.toString().isBlank() ? null : text);
        return Struct.of(sections);
    }

    /** The version that a document's root names. */
    public static String versionOf(Struct document) {
        return document.text(ROOT + ".@version");
    }

    /** Whether a document is from before March 2016, when the sections had no envelope. */
    public static boolean isOfFirstVersions(Struct document) {
        return versionOf(document).startsWith("v0.");
    }

    /** A document as {@link #write} gives it, but without the envelope if its version had none. */
    public static Struct inLayoutOfItsVersion(Struct document) {
        if (!isOfFirstVersions(document)) {
            return document;
        }
        Map<String, Value> root = new LinkedHashMap<>(document.struct(ROOT).members());
        root.remove("asx:abap");
        root.putAll(sectionsOf(document).members());
        return document.with(ROOT, Struct.of(root));
    }

    /** The {@code asx:abap} element around some values. */
    public static Struct envelope(Struct values) {
        return Struct.EMPTY
                .with("@xmlns:asx", "http://www.sap.com/abapxml")
                .with("@version", "1.0")
                .with("asx:values", values);
    }

    /** A document in the form that {@link #write} gives, so that the two can be compared. */
    public Struct normalise(Struct document) {
        if (sectionsOf(document).isEmpty()) {
            return document;
        }
        Value values = ViewShape.of(sections).normalise(sectionsOf(document));
        Map<String, Value> root = new LinkedHashMap<>();
        for (String attribute : List.of("@version", "@serializer", "@serializer_version")) {
            document.struct(ROOT).get(attribute).ifPresent(value -> root.put(attribute, value));
        }
        if (document.get(VALUES).isPresent()) {
            document.struct(ROOT).members().forEach(root::putIfAbsent);
        }
        root.put("asx:abap", envelope((Struct) values));
        return document.with(ROOT, Struct.of(root));
    }

    /** Adds a document's rows to the tables; {@code parent} has the cells that its sections are linked by. */
    public void read(Struct document, String objectName, Row parent, Tables tables) {
        new ViewReader(objectName, tables).readChildren(sections, sectionsOf(document), parent);
    }

    /** The document for an object, or without a type for a part of one. */
    public Struct write(Output output, String type, Row parent) {
        Struct root = Struct.EMPTY.with("@version", VERSION);
        if (!type.isEmpty()) {
            root = root.with("@serializer", "LCL_OBJECT_" + type).with("@serializer_version", VERSION);
        }
        return Struct.EMPTY.with(
                ROOT, root.with("asx:abap", envelope(new ViewWriter(output).children(sections, parent))));
    }

    /** Notes what the actual document holds and the written one does not. */
    public void noteUnmapped(String file, Struct written, Struct actual, Leftovers leftovers) {
        new Unmapped(file, leftovers).compare(sections, sectionsOf(written), sectionsOf(actual), "", "");
        for (Struct level : List.of(actual, actual.struct(ROOT))) {
            level.members().forEach((name, value) -> {
                if (!name.startsWith("@") && !name.equals(ROOT) && !name.equals("asx:abap")) {
                    leftovers.authored(file, Xml.elementName(name), "XML outside abapGit's sections", name, value);
                }
            });
        }
    }

    @Override
    public Shape member(String name) {
        return name.equals("asx:values") ? ViewShape.of(sections) : this;
    }
}
