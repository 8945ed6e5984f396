package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An element of an ADT document. Names have no prefix, since releases differ in those. It remembers which values were
 * taken, so that the others can be reported.
 */
public final class Node {
    private static final String TEXT = "";

    private final String name;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<Node> children = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private Node(String name, Value content) {
        this.name = name;
        if (!(content instanceof Struct struct)) {
            values.put(TEXT, content.toString());
            return;
        }
        struct.members().forEach((member, value) -> {
            String local = local(Xml.elementName(member));
            if (member.equals(Xml.TEXT)) {
                values.put(TEXT, value.toString());
            } else if (member.startsWith("@") && !member.startsWith("@xml")) {
                values.put(local, value.toString());
            } else if (!member.startsWith("@") && !member.startsWith("#")) {
                Xml.elements(value).forEach(child -> children.add(new Node(local, child)));
            }
        });
    }

    /** The root element of a file. */
    public static Node parse(String file, Bytes content) {
        return new Node("", Xml.parse(file, Xml.decode(file, content)))
                .children.stream()
                        .findFirst()
                        .orElseThrow(() -> FormatException.malformed(file, 1, "The document has no root element."));
    }

    /** A name without its prefix. */
    static String local(String name) {
        return name.substring(Math.max(name.lastIndexOf(':'), name.indexOf('@')) + 1);
    }

    public String name() {
        return name;
    }

    /** The elements at a path such as {@code content/fixValues/fixValue}. */
    public List<Node> all(String path) {
        List<Node> found = List.of(this);
        for (String step : path.isEmpty() ? new String[0] : path.split("/")) {
            found = found.stream()
                    .flatMap(node -> node.children.stream())
                    .filter(node -> node.name.equals(local(step)))
                    .toList();
        }
        return found;
    }

    /** The elements of a name at any depth. */
    public List<Node> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted).stream())
                .toList();
    }

    /** Takes an element's text or, for a path such as {@code packageRef@name}, an attribute; empty if it is absent. */
    public Optional<String> find(String path) {
        return take(path, Optional::of);
    }

    /** The same, with an empty text for an absent value. */
    public String text(String path) {
        return find(path).orElse("");
    }

    /** Takes a value, if a function can make sense of it. */
    public <T> Optional<T> take(String path, Function<String, Optional<T>> meaning) {
        int at = path.indexOf('@');
        String member = at < 0 ? TEXT : local(path.substring(at + 1));
        for (Node node : all(at < 0 ? path : path.substring(0, at))) {
            Optional<T> value = Optional.ofNullable(node.values.get(member)).flatMap(meaning);
            if (value.isPresent()) {
                node.taken.add(member);
                return value;
            }
        }
        return Optional.empty();
    }

    /** Gives the path and text of each value that was not taken and is not empty. */
    public void forEachLeft(BiConsumer<String, String> receiver) {
        forEachLeft("", receiver);
    }

    private void forEachLeft(String path, BiConsumer<String, String> receiver) {
        values.forEach((member, value) -> {
            if (!taken.contains(member) && !value.isBlank()) {
                receiver.accept(member.equals(TEXT) ? path : path + "@" + member, value);
            }
        });
        children.forEach(child -> child.forEachLeft(path.isEmpty() ? child.name : path + "/" + child.name, receiver));
    }
}
