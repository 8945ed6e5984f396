package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An element of a document that is to be sent. A system replaces a document and does not merge it, so all that is not
 * set here goes back as it came, in the same order. Names are found without their prefix; a new one that has none takes
 * its parent's.
 */
public final class Element {
    private static final Map<String, String> NAMESPACES = Map.of(
            "adtcore", "http://www.sap.com/adt/core",
            "abapsource", "http://www.sap.com/adt/abapsource",
            "dtel", "http://www.sap.com/adt/dictionary/dataelements");

    private final String name;
    private final Element root;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Element> children = new ArrayList<>();
    private String text = "";

    /** Where a new child goes: behind the one that was last asked for, since writers ask in the schema's order. */
    private int next = Integer.MAX_VALUE;

    private Element(String name, @Nullable Element parent, Value content) {
        this.name = name;
        this.root = parent == null ? this : parent.root;
        if (!(content instanceof Struct struct)) {
            text = content.toString();
            return;
        }
        struct.members().forEach((member, value) -> {
            String plain = Xml.elementName(member);
            if (plain.equals(Xml.TEXT)) {
                text += value;
            } else if (plain.startsWith("@")) {
                attributes.put(plain.substring(1), value.toString());
            } else if (!plain.equals(Xml.COMMENT)) {
                Xml.elements(value).forEach(child -> children.add(new Element(plain, this, child)));
            }
        });
    }

    /** An empty root element, whose prefix stands for a namespace below {@code http://www.sap.com/}. */
    public static Element root(String name, String namespace) {
        Element root = new Element(name, null, Struct.EMPTY);
        root.attributes.put("xmlns:" + root.prefix(), "http://www.sap.com/" + namespace);
        return root;
    }

    /** The root element of a file. */
    public static Element parse(String file, Bytes content) {
        return Xml.parse(file, Xml.decode(file, content)).members().entrySet().stream()
                .filter(member -> !member.getKey().startsWith("#"))
                .map(member -> new Element(member.getKey(), null, member.getValue()))
                .findFirst()
                .orElseThrow(() -> FormatException.malformed(file, 1, "The document has no root element."));
    }

    /** The element at a path such as {@code content/fixValues}. It is made if it is absent. */
    public Element at(String path) {
        Element found = this;
        for (String step : steps(path)) {
            Element parent = found;
            found = parent.child(step).orElseGet(() -> parent.add(step));
        }
        return found;
    }

    /** The children of a name. */
    public List<Element> all(String childName) {
        return children.stream().filter(child -> isNamed(child.name, childName)).toList();
    }

    /** Adds a child. */
    public Element add(String childName) {
        Element child = new Element(qualified(childName), this, Struct.EMPTY);
        int place = Math.min(next, children.size());
        children.add(place, child);
        next = place + 1;
        return child;
    }

    /** Removes the children of all other names. */
    public void keepOnly(String childName) {
        children.removeIf(child -> !isNamed(child.name, childName));
    }

    /** Lets new children go behind all others. */
    public void goToEnd() {
        next = children.size();
    }

    /** Removes some children of a name. New ones take the place of the first. */
    public void remove(String childName, Predicate<Element> unwanted) {
        child(childName).ifPresent(_ -> next--);
        children.removeIf(child -> isNamed(child.name, childName) && unwanted.test(child));
    }

    /** An element's text or, for a path such as {@code packageRef@name}, an attribute; empty if it is absent. */
    public Optional<String> find(String path) {
        String[] parts = path.split("@", 2);
        Optional<Element> found = Optional.of(this);
        for (String step : steps(parts[0])) {
            found = found.flatMap(parent -> parent.child(step));
        }
        return found.flatMap(element -> parts.length == 1
                ? Optional.of(element.text)
                : element.attribute(parts[1]).map(element.attributes::get));
    }

    /** Sets an element's text or an attribute. A name that starts with a colon has no namespace. */
    public Element set(String path, String value) {
        String[] parts = path.split("@", 2);
        Element element = at(parts[0]);
        if (parts.length == 1) {
            element.text = value;
        } else {
            element.attributes.put(element.attribute(parts[1]).orElseGet(() -> element.qualified(parts[1])), value);
        }
        return this;
    }

    /** Removes an attribute. */
    public void unset(String attributeName) {
        attribute(attributeName).ifPresent(attributes::remove);
    }

    /** The document that has this element as its root. */
    public String document() {
        return writeTo(new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>"))
                .toString();
    }

    private StringBuilder writeTo(StringBuilder xml) {
        xml.append('<').append(name);
        attributes.forEach((attribute, value) ->
                escape(xml.append(' ').append(attribute).append("=\""), value).append('"'));
        if (text.isEmpty() && children.isEmpty()) {
            return xml.append("/>");
        }
        escape(xml.append('>'), text);
        children.forEach(child -> child.writeTo(xml));
        return xml.append("</").append(name).append('>');
    }

    private static StringBuilder escape(StringBuilder xml, String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\t', '\n', '\r' -> xml.append("&#").append((int) c).append(';');
                default -> xml.append(Xml.permitted(c));
            }
        }
        return xml;
    }

    private Optional<Element> child(String childName) {
        for (int i = 0; i < children.size(); i++) {
            if (isNamed(children.get(i).name, childName)) {
                next = i + 1;
                return Optional.of(children.get(i));
            }
        }
        return Optional.empty();
    }

    private Optional<String> attribute(String attributeName) {
        return attributes.keySet().stream()
                .filter(own -> !own.startsWith("xmlns") && isNamed(own, attributeName))
                .findFirst();
    }

    private String qualified(String newName) {
        int colon = newName.indexOf(':');
        if (colon <= 0) {
            return (colon == 0 || prefix().isEmpty() ? "" : prefix() + ":") + newName.substring(colon + 1);
        }
        String prefix = newName.substring(0, colon);
        root.attributes.putIfAbsent("xmlns:" + prefix, Objects.requireNonNull(NAMESPACES.get(prefix)));
        return newName;
    }

    private String prefix() {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    private static boolean isNamed(String one, String other) {
        return Node.local(one).equals(Node.local(other));
    }

    private static String[] steps(String path) {
        return path.isEmpty() ? new String[0] : path.split("/");
    }
}
