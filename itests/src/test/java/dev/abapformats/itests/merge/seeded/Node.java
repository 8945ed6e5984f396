package dev.abapformats.itests.merge.seeded;

import dev.abapformats.api.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A part of an object. It keeps its id through renames and moves, so the oracle knows what a merge must work out. */
final class Node {
    enum Kind {
        /** A part that is never edited itself: the object, a source, a class or a section. */
        FRAME,
        LIST,
        ITEM,
        CHAIN,
        STRUCTURE,
        DECLARATION,
        PROCEDURE,
        /** A statement, whose text is its name. */
        LINE
    }

    final Kind kind;
    final Map<String, String> values = new TreeMap<>();
    final List<Node> children = new ArrayList<>();
    String name;
    int id;
    boolean isOrdered;
    boolean isFrozen;
    /** The name of another part that this one needs. */
    String uses = "";

    // The rest is for writing the part, and is not judged.
    String head = "";
    String tail = "";
    Struct item = Struct.EMPTY;
    int number;

    Node(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    Node add(Node child) {
        children.add(child);
        return child;
    }

    Node child(String wanted) {
        return children.stream()
                .filter(child -> child.name.equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    Node copy() {
        Node copy = new Node(kind, name);
        copy.values.putAll(values);
        children.forEach(child -> copy.add(child.copy()));
        copy.id = id;
        copy.isOrdered = isOrdered;
        copy.isFrozen = isFrozen;
        copy.uses = uses;
        copy.head = head;
        copy.tail = tail;
        copy.item = item;
        copy.number = number;
        return copy;
    }

    Stream<Node> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
    }
}
