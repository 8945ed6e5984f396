package dev.abapformats.itests.merge.seeded;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.itests.merge.seeded.Node.Kind;
import dev.abapformats.toolkit.abap.SignatureBlock;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Turns an object into a tree of the parts that the tester edits, and back.
 *
 * @param isSample whether it is one of the {@link Samples}, whose screens and statuses are edited too
 */
record ObjectTree(AbapObject object, boolean isSample) {
    static final String ROWS = "rows";
    static final String ELEMENTS = "elements";
    static final String BODY = "body";
    static final String FLOW = "screen/0100";
    private static final String MAIN = AbapObject.MAIN;

    private String type() {
        return object.key().type();
    }

    private boolean hasList() {
        return ListForm.BY_TYPE.containsKey(type()) && (isSample || !type().equals("PROG"));
    }

    /** The tree of a version of this object. */
    Node read(AbapObject version) {
        Node root = new Node(Kind.FRAME, version.key().name());
        if (hasList()) {
            root.add(ListForm.BY_TYPE.get(type()).read(version.properties()));
        }
        switch (type()) {
            case "CLAS", "INTF", "PROG" ->
                root.add(CodeTree.read(MAIN, version.sources().get(MAIN)));
            case "DDLS" -> root.add(lines(version.sources().get(MAIN)));
            case "TABU" -> root.add(rows(version.properties()));
            case "FUGR" ->
                root.children
                        .getFirst()
                        .children
                        .forEach(function -> function.add(body(version.sources().get("function/" + function.name))));
            default -> {}
        }
        if (isSample && type().equals("PROG")) {
            root.add(CodeTree.read(FLOW, version.sources().get(FLOW)));
            StatusTree.read(version.properties().struct("guiStatus"), root);
            root.number = Integer.parseInt(version.properties().text("guiStatus.lastMenu"));
        }
        return root;
    }

    AbapObject write(Node root) {
        Struct properties = hasList()
                ? ListForm.BY_TYPE.get(type()).write(root.children.getFirst(), object.properties())
                : object.properties();
        Map<String, String> sources = new HashMap<>(object.sources());
        switch (type()) {
            case "CLAS", "INTF", "PROG" -> sources.put(MAIN, CodeTree.write(root.child(MAIN)));
            case "DDLS" -> sources.put(MAIN, CodeTree.write(root.child(ELEMENTS)));
            case "TABU" ->
                properties = properties.with(
                        ROWS,
                        ValueList.of(root.child(ROWS).children.stream()
                                .sorted(Comparator.comparing(row -> row.name))
                                .map(ObjectTree::row)
                                .toList()));
            case "FUGR" -> {
                sources.keySet().removeIf(role -> role.startsWith("function/"));
                for (Struct function : properties.list("functions")) {
                    String name = function.text("name");
                    sources.put(
                            "function/" + name,
                            "FUNCTION " + name.toLowerCase(Locale.ROOT) + ".\n" + SignatureBlock.render(function)
                                    + CodeTree.write(
                                            root.children.getFirst().child(name).child(BODY)) + "ENDFUNCTION.\n");
                }
            }
            default -> {}
        }
        if (isSample && type().equals("PROG")) {
            sources.put(FLOW, CodeTree.write(root.child(FLOW)));
            properties = properties.with("guiStatus", StatusTree.write(root));
        }
        return object.withProperties(properties).withSources(sources);
    }

    private static Node body(String source) {
        return CodeTree.read(
                BODY,
                source.lines()
                        .filter(line -> !line.matches("(END)?FUNCTION.*|\\*\".*"))
                        .collect(Collectors.joining("\n")));
    }

    private static Node lines(String source) {
        Node elements = new Node(Kind.FRAME, ELEMENTS);
        elements.isOrdered = true;
        source.lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> elements.add(new Node(Kind.LINE, line + "\n")).isFrozen = !line.endsWith(","));
        return elements;
    }

    private static Node rows(Struct content) {
        Node rows = new Node(Kind.LIST, ROWS);
        for (Struct row : content.list(ROWS)) {
            Map<String, String> cells = new HashMap<>();
            row.list("cells").forEach(cell -> cells.put(cell.text("column"), cell.text("value")));
            rows.add(new Node(Kind.ITEM, row.text("key").split("'")[1])).values.putAll(cells);
        }
        return rows;
    }

    private static Struct row(Node row) {
        List<Struct> cells = List.of("TITLE", "NOTE").stream()
                .map(column -> Edits.json("{'column': '%s', 'value': '%s'}".formatted(column, row.values.get(column))))
                .toList();
        return Struct.EMPTY.with("key", "ID = '" + row.name + "'").with("cells", ValueList.of(cells));
    }
}
