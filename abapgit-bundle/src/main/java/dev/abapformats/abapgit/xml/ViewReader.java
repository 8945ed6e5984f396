package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.Map;

/** Turns elements into rows. */
final class ViewReader {
    private final String objectName;
    private final Tables tables;

    ViewReader(String objectName, Tables tables) {
        this.objectName = objectName;
        this.tables = tables;
    }

    void read(View view, Value element, Row parent) {
        for (Value item : view.rowsIn(element)) {
            Struct cells = item instanceof Struct struct ? struct : Struct.EMPTY;
            Row row = view.query.start(parent);
            if (view.scalar != null && item instanceof Text text) {
                row.set(view.scalar.cell(), text.value());
            }
            readCells(view, cells, row);
            view.onRead.accept(objectName, row);
            view.query.store(row, tables);
            readChildren(view, cells, row);
        }
    }

    void readChildren(View view, Struct element, Row row) {
        for (Member member : view.members.values()) {
            if (member instanceof View inner) {
                readChild(view, inner, element, row);
            }
        }
    }

    private void readChild(View parent, View view, Struct element, Row row) {
        for (Map.Entry<String, Value> child : element.members().entrySet()) {
            if (view.equals(parent.member(child.getKey()))) {
                if (view.form != View.Form.GROUP) {
                    read(view, child.getValue(), row);
                } else if (child.getValue() instanceof Struct group) {
                    readChildren(view, group, row);
                }
            }
        }
    }

    private static void readCells(View view, Struct element, Row row) {
        for (Member member : view.members.values()) {
            if (member instanceof Column column) {
                column.read(element, row);
            } else if (member instanceof View group && group.form == View.Form.GROUP) {
                readCells(group, element.struct(group.name()), row);
            }
        }
    }
}
