package dev.abapformats.itests.merge.seeded;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.itests.merge.seeded.Node.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One of the lists that the tester edits.
 *
 * @param key the member that names an item
 * @param names the format of a new name, which takes a number
 * @param members the members that are edited; a number is one from 1 to 20
 * @param blank a new item, in JSON
 * @param inner a list in each item
 */
record ListForm(
        String path,
        String key,
        boolean isOrdered,
        String names,
        List<String> members,
        String blank,
        Optional<ListForm> inner) {
    private static final List<String> NUMBERS = List.of("length", "line");

    private static final ListForm ELEMENTS = of(
            "fields",
            "name",
            false,
            "E%d",
            "{'type': 'inputOutput', 'column': 1, 'visibleLength': 20, 'input': true}",
            "line",
            "length");
    private static final ListForm PARAMETERS = of("signature.importing", "name", true, "P%d", "{}", "typeName");

    static final Map<String, ListForm> BY_TYPE = Map.of(
            "TABL", of("fields", "name", true, "F%d", "{'dataType': 'CHAR'}", "length", "description"),
            "DOMA", of("fixedValues", "fixedValue", true, "%d", "{}", "description"),
            "MSAG", of("messages", "number", false, "9%02d", "{}", "text"),
            "PROG", new ListForm("screens", "number", false, "", List.of(), "{}", Optional.of(ELEMENTS)),
            "FUGR",
                    new ListForm(
                            "functions",
                            "name",
                            false,
                            "@_%d",
                            List.of("header.description"),
                            "{}",
                            Optional.of(PARAMETERS)));

    private static ListForm of(
            String path, String key, boolean isOrdered, String names, String blank, String... members) {
        return new ListForm(path, key, isOrdered, names, List.of(members), blank, Optional.empty());
    }

    static boolean isNumber(String member) {
        return NUMBERS.contains(member);
    }

    Node read(Struct parent) {
        Node list = empty();
        for (Struct item : parent.list(path)) {
            Node node = list.add(new Node(Kind.ITEM, item.text(key).isEmpty() ? item.text("include") : item.text(key)));
            node.item = item;
            node.number = item.text("includeNumber").isEmpty() ? 0 : Integer.parseInt(item.text("includeNumber"));
            node.isFrozen = names.isEmpty()
                    || item.flag("key")
                    || item.text(key).isEmpty()
                    || item.text("type").equals("okCode");
            members.forEach(
                    member -> item.get(member).map(Value::toString).ifPresent(value -> node.values.put(member, value)));
            inner.ifPresent(form -> node.add(form.read(item)));
        }
        return list;
    }

    private Node empty() {
        Node list = new Node(Kind.LIST, path);
        list.isOrdered = isOrdered;
        list.isFrozen = names.isEmpty();
        return list;
    }

    /** A new item, without values. */
    Node item(String name) {
        Node node = new Node(Kind.ITEM, name);
        node.item = Edits.json(blank);
        members.forEach(member -> node.values.put(member, ""));
        inner.ifPresent(form -> node.add(form.empty()));
        return node;
    }

    Struct write(Node list, Struct parent) {
        // A system keeps sorted what has no order of its own.
        return parent.with(
                path,
                ValueList.of(list.children.stream()
                        .sorted(Comparator.comparing(node -> isOrdered ? "" : node.name))
                        .map(this::itemOf)
                        .toList()));
    }

    private Struct itemOf(Node node) {
        Struct item = node.isFrozen ? node.item : node.item.with(key, node.name);
        for (Map.Entry<String, String> value : node.values.entrySet()) {
            item = isNumber(value.getKey())
                    ? item.with(value.getKey(), Decimal.of(Long.parseLong(value.getValue())))
                    : item.with(value.getKey(), value.getValue());
        }
        item = node.number > 0 ? item.with("includeNumber", "%02d".formatted(node.number)) : item;
        return inner.isPresent() ? inner.get().write(node.children.getFirst(), item) : item;
    }
}
