package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns rows into elements. */
final class ViewWriter {
    private final Output output;
    private final RowGroups groups;

    ViewWriter(Output output) {
        this.output = output;
        groups = new RowGroups(output);
    }

    /** The children of a view's element for one row. */
    Struct children(View view, Row row) {
        Map<String, Value> children = new LinkedHashMap<>();
        for (Member member : view.members.values()) {
            if (member instanceof Column column) {
                put(children, column.name(), new Text(column.textFor(row)));
            } else if (member instanceof View inner && inner.isWanted.test(output)) {
                write(inner, row, children);
            }
        }
        return Struct.of(children);
    }

    private void write(View view, Row parent, Map<String, Value> into) {
        if (view.form == View.Form.GROUP) {
            put(into, view.name(), element(view, parent));
            return;
        }
        Map<String, List<Value>> sections = new LinkedHashMap<>();
        for (Row row : view.query.select(output, groups, parent)) {
            String name = view.suffix == null ? view.name() : view.name() + XmlText.elementName(view.suffix.apply(row));
            sections.computeIfAbsent(name, key -> new ArrayList<>()).add(element(view, row));
        }
        for (Map.Entry<String, List<Value>> section : sections.entrySet()) {
            put(
                    into,
                    section.getKey(),
                    view.form == View.Form.ROWS
                            ? Struct.of(Map.of(view.rowName, new ValueList(section.getValue())))
                            : section.getValue().get(0));
        }
    }

    private Value element(View view, Row row) {
        view.onWrite.accept(output, row);
        if (view.scalar != null) {
            return new Text(view.scalar.textFor(row));
        }
        Struct children = children(view, row);
        return children.isEmpty() ? new Text("") : children;
    }

    private static void put(Map<String, Value> children, String name, Value value) {
        if (!(value instanceof Text text && text.value().isEmpty())) {
            children.put(name, value);
        }
    }
}
