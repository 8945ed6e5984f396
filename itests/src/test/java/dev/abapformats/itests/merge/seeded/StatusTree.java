package dev.abapformats.itests.merge.seeded;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.itests.merge.seeded.Node.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GUI statuses as a user sees them: each with its keys, its buttons and its menu, whatever numbers join these. */
final class StatusTree {
    static final String STATUSES = "statuses";
    static final String FUNCTIONS = "codes";
    static final String KEYS = "keys";

    private final Map<String, Set<String>> rows = new TreeMap<>();

    private StatusTree() {}

    static void read(Struct gui, Node root) {
        Node functions = root.add(new Node(Kind.LIST, FUNCTIONS));
        gui.list("functions")
                .forEach(function -> functions
                        .add(new Node(Kind.ITEM, function.text("code")))
                        .values
                        .put("text", function.text("text")));
        Node statuses = root.add(new Node(Kind.LIST, STATUSES));
        for (Struct row : gui.list("statuses")) {
            String set = row.text("functionKeys");
            Node status = statuses.add(new Node(Kind.ITEM, row.text("code")));
            status.number = Integer.parseInt(set);
            status.values.put("description", row.text("description"));
            status.values.put("buttons", join(where(gui, "toolbarButtons", "functionKeys", set), "key"));
            status.values.put(
                    "menu",
                    join(
                            where(gui, "menuBarEntries", "menuBar", row.text("menuBar"))
                                    .flatMap(entry -> where(gui, "menuEntries", "menu", entry.text("menu"))),
                            "code"));
            Node keys = status.add(new Node(Kind.LIST, KEYS));
            where(gui, "functionKeys", "set", set).forEach(key -> {
                Node node = keys.add(new Node(Kind.ITEM, key.text("key")));
                node.uses = key.text("function");
                node.values.put("function", node.uses);
            });
        }
    }

    private static Stream<Struct> where(Struct gui, String list, String member, String value) {
        return gui.list(list).stream().filter(row -> row.text(member).equals(value));
    }

    private static String join(Stream<Struct> entries, String member) {
        return entries.map(entry -> entry.text(member)).collect(Collectors.joining(" "));
    }

    static Struct write(Node root) {
        StatusTree tree = new StatusTree();
        for (Node function : root.child(FUNCTIONS).children) {
            tree.row(
                    "functions",
                    "'code': '%s', 'variant': '001', 'textType': 'S', 'text': '%s'",
                    function.name,
                    function.values.get("text"));
        }
        List<Node> statuses = root.child(STATUSES).children;
        statuses.forEach(tree::status);
        String last = "%06d"
                .formatted(Math.max(
                        root.number,
                        statuses.stream()
                                .mapToInt(status -> status.number)
                                .max()
                                .orElse(0)));
        Struct gui =
                Struct.EMPTY.with("lastMenuBar", last).with("lastMenu", last).with("lastFunctionKeys", last);
        for (Map.Entry<String, Set<String>> list : tree.rows.entrySet()) {
            gui = gui.with(
                    list.getKey(),
                    ValueList.of(list.getValue().stream().map(Edits::json).toList()));
        }
        return gui;
    }

    private void status(Node status) {
        String number = "%06d".formatted(status.number);
        row(
                "statuses",
                "'code': '%s', 'type': 'normal', 'description': '%s', 'menuBar': '%3$s', 'functionKeys': '%3$s', 'toolbar': '0001'",
                status.name,
                status.values.get("description"),
                number);
        row("parts", "'kind': 'menuBar', 'code': '%s', 'type': 'D', 'description': 'Bar'", number);
        row("parts", "'kind': 'functionKeys', 'code': '%s', 'type': 'D', 'description': 'Keys'", number);
        row(
                "parts",
                "'kind': 'toolbar', 'code': '%s', 'toolbar': '0001', 'type': 'D', 'description': 'Buttons'",
                number);
        row("menuBarEntries", "'menuBar': '%1$s', 'position': '01', 'menu': '%1$s'", number);
        row("menus", "'code': '%s', 'textType': 'S', 'text': 'Edit'", number);
        int position = 0;
        for (String code : status.values.get("menu").split(" ")) {
            row(
                    "menuEntries",
                    "'menu': '%s', 'position': '%02d', 'type': 'function', 'code': '%s', 'variant': '001'",
                    number,
                    ++position,
                    code);
        }
        position = 0;
        for (String key : status.values.get("buttons").split(" ")) {
            row(
                    "toolbarButtons",
                    "'functionKeys': '%s', 'toolbar': '0001', 'position': '%02d', 'key': '%s'",
                    number,
                    ++position,
                    key);
        }
        for (Node key : status.child(KEYS).children) {
            row(
                    "functionKeys",
                    "'set': '%s', 'key': '%s', 'function': '%s', 'variant': '001'",
                    number,
                    key.name,
                    key.values.get("function"));
            row("activeFunctions", "'status': '%s', 'code': '%s'", status.name, key.values.get("function"));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void row(String list, String members, Object... values) {
        rows.computeIfAbsent(list, _ -> new TreeSet<>()).add("{" + members.formatted(values) + "}");
    }
}
