package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Xml;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;

/** Writes XML as abapGit does: a byte-order mark, one element a line, one blank a level. */
public final class XmlText {
    private static final String DECLARATION = "\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";

    private final StringBuilder out = new StringBuilder(DECLARATION);

    private final Set<String> cleared;

    private final boolean verbatim;

    private XmlText(Set<String> cleared, boolean verbatim) {
        this.cleared = cleared;
        this.verbatim = verbatim;
    }

    /** The file for a document in the form that {@link Xml#parse} gives. */
    public static Bytes of(Struct document) {
        return new XmlText(Set.of(), false).file(document);
    }

    /**
     * The file for a document that abapGit wrote. Its control characters stay, and the cleared elements get an end tag
     * even when they are empty.
     */
    public static Bytes verbatim(Struct document, Set<String> cleared) {
        return new XmlText(cleared, true).file(document);
    }

    /** An ABAP name as an element name. */
    public static String elementName(String name) {
        StringBuilder element = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '_' || (c < 128 && Character.isLetterOrDigit(c))) {
                element.append(c);
            } else {
                element.append(
                        c == '/' ? "_-" : "_--" + HexFormat.of().withUpperCase().toHexDigits((byte) c));
            }
        }
        return element.toString();
    }

    private Bytes file(Struct document) {
        children(document, 0);
        return Bytes.utf8(out.toString());
    }

    private void children(Struct parent, int depth) {
        for (Map.Entry<String, Value> member : parent.members().entrySet()) {
            String name = Xml.elementName(member.getKey());
            if (!name.startsWith("@")) {
                for (Value element : Xml.elements(member.getValue())) {
                    out.append(" ".repeat(depth));
                    node(name, element, depth);
                    out.append('\n');
                }
            }
        }
    }

    private void node(String name, Value value, int depth) {
        if (name.equals(Xml.COMMENT)) {
            out.append("<!--").append(value).append("-->");
        } else if (name.equals(Xml.TEXT)) {
            escape(value.toString());
        } else if (value instanceof Struct element) {
            element(name, element, depth);
        } else if (value.toString().isEmpty() && !cleared.contains(name)) {
            out.append('<').append(name).append("/>");
        } else {
            out.append('<').append(name).append('>');
            escape(value.toString());
            out.append("</").append(name).append('>');
        }
    }

    private void element(String name, Struct element, int depth) {
        out.append('<').append(name);
        boolean hasContent = false;
        for (Map.Entry<String, Value> member : element.members().entrySet()) {
            if (member.getKey().startsWith("@")) {
                out.append(' ').append(member.getKey().substring(1)).append("=\"");
                escape(member.getValue().toString());
                out.append('"');
            } else {
                hasContent = true;
            }
        }
        if (!hasContent) {
            out.append("/>");
            return;
        }
        out.append('>');
        if (element.members().containsKey(Xml.TEXT)) {
            mixed(element, depth);
        } else {
            out.append('\n');
            children(element, depth + 1);
            out.append(" ".repeat(depth));
        }
        out.append("</").append(name).append('>');
    }

    /** Beside text, indentation would become part of it. */
    private void mixed(Struct element, int depth) {
        for (Map.Entry<String, Value> member : element.members().entrySet()) {
            if (!member.getKey().startsWith("@")) {
                for (Value child : Xml.elements(member.getValue())) {
                    node(Xml.elementName(member.getKey()), child, depth + 1);
                }
            }
        }
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&apos;");
                default -> out.append(verbatim && c > 0 && c < ' ' ? c : Xml.permitted(c));
            }
        }
    }
}
