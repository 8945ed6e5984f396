package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The shape of a view's element, or of the rows in it.
 *
 * @param view the view
 * @param isRow whether this is the shape of the list of rows rather than of the element around it
 */
record ViewShape(View view, boolean isRow) implements Shape {
    static ViewShape of(View view) {
        return new ViewShape(view, view.form != View.Form.ROWS);
    }

    @Override
    public Shape member(String name) {
        if (!isRow) {
            return name.equals(view.rowName) ? new ViewShape(view, true) : Shape.UNKNOWN;
        }
        return view.member(name) instanceof View inner ? of(inner) : Shape.UNKNOWN;
    }

    @Override
    public List<String> keys() {
        return view.scalar != null ? List.of(Xml.TEXT) : keysOf(view, "");
    }

    @Override
    public boolean isGroup() {
        return view.form != View.Form.STRUCTURE;
    }

    /** The element with its rows always in a list, and its children in their declared order if all are declared. */
    Value normalise(Value element) {
        if (!(element instanceof Struct struct)) {
            return element;
        }
        Map<String, Value> children = new LinkedHashMap<>();
        if (isRow
                && view.hasKnownOrder
                && view.form != View.Form.GROUP
                && view.members.keySet().containsAll(struct.members().keySet())) {
            for (String name : view.members.keySet()) {
                Value child = struct.members().get(name);
                if (child != null) {
                    children.put(name, child);
                }
            }
        } else {
            children.putAll(struct.members());
        }
        for (Map.Entry<String, Value> child : children.entrySet()) {
            if (member(child.getKey()) instanceof ViewShape inner) {
                child.setValue(isRow ? inner.normalise(child.getValue()) : inner.normaliseRows(child.getValue()));
            }
        }
        return Struct.of(children);
    }

    private Value normaliseRows(Value rows) {
        List<Value> list = new ArrayList<>();
        for (Value row : Xml.elements(rows)) {
            list.add(normalise(row));
        }
        return new ValueList(list);
    }

    private static List<String> keysOf(View view, String prefix) {
        List<String> keys = new ArrayList<>();
        for (Member member : view.members.values()) {
            if (member instanceof Column column && column.use() == Column.Use.KEY) {
                keys.add(prefix + column.name());
            } else if (member instanceof View group && group.form == View.Form.GROUP) {
                keys.addAll(keysOf(group, prefix + group.name() + "."));
            }
        }
        return keys;
    }
}
