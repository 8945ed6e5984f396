package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.tree.Shape;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names what a file holds beyond what the views write. */
final class Unmapped {
    private static final Map<String, String> WORDS = Map.of(
            "CUA", "some attributes of GUI statuses",
            "DYNPROS", "some attributes of screens, such as tooltips",
            "SOTR", "online text repository texts",
            "SOTR_USE", "online text repository texts",
            "SOTS", "online text repository texts",
            "SOTS_USE", "online text repository texts",
            "SEGMENT_DEFINITION", "IDoc segment definitions");

    private final String file;
    private final Leftovers leftovers;

    Unmapped(String file, Leftovers leftovers) {
        this.file = file;
        this.leftovers = leftovers;
    }

    /**
     * Compares the children of a row.
     *
     * @param place the keys of the rows around it
     */
    void compare(View view, @Nullable Value written, Struct actual, String path, String place) {
        Map<String, Value> ours = written instanceof Struct struct ? struct.members() : Map.of();
        for (Map.Entry<String, Value> child : actual.members().entrySet()) {
            String name = Xml.elementName(child.getKey());
            Value value = child.getValue();
            if (value.equals(ours.get(child.getKey())) || isInitial(value)) {
                continue;
            }
            Member member = view.member(child.getKey());
            String childPath = path.isEmpty() ? name : path + "." + name;
            if (view.isDerived.test(actual, name)
                    || namesNoText(childPath, value)
                    || isDerived(member, ours.containsKey(name))) {
                leftovers.derived(file, childPath, "derived and administrative values");
            } else if (member instanceof View inner && value instanceof Struct element) {
                compareElement(inner, ours.get(name), element, childPath, place);
            } else {
                lost(childPath, place, value);
            }
        }
    }

    private void compareElement(View view, @Nullable Value written, Struct actual, String path, String place) {
        if (view.form != View.Form.ROWS) {
            compare(view, written, actual, path, place);
            return;
        }
        Shape shape = new ViewShape(view, true);
        Map<String, Value> ours = shape.itemsOf(new ValueList(view.rowsIn(written)));
        shape.itemsOf(new ValueList(view.rowsIn(actual))).forEach((key, row) -> {
            String rowPlace = place.isEmpty() ? key : place + "/" + key;
            if (row instanceof Struct cells) {
                compare(view, ours.get(key), cells, path, rowPlace);
            } else if (!row.equals(ours.get(key)) && !isInitial(row) && !isDerived(view.scalar, false)) {
                lost(path, rowPlace, row);
            }
        });
        Struct others = actual.without(view.rowName);
        if (!others.isEmpty()) {
            lost(path, place, others);
        }
    }

    /** A system gives an exception class a use without a concept by itself, and abapGit's {@code read_sots} skips it. */
    private static boolean namesNoText(String path, Value section) {
        return path.equals("SOTS_USE")
                && section instanceof Struct uses
                && uses.members().values().stream()
                        .flatMap(rows -> rows instanceof ValueList list ? list.items().stream() : Stream.of(rows))
                        .allMatch(row ->
                                row instanceof Struct use && use.text("CONCEPT").isBlank());
    }

    /** A key says nothing on its own, unless it stands where we would write another. */
    private static boolean isDerived(@Nullable Member member, boolean isReplaced) {
        return member instanceof Column column
                && column.use() != Column.Use.PLAIN
                && !(column.use() == Column.Use.KEY && isReplaced);
    }

    private void lost(String path, String place, Value value) {
        String section = path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
        String words = WORDS.get(section);
        if (words == null) {
            leftovers.authored(file, path, "abapGit's " + path, place, value);
        } else {
            // Such a section is one loss, however many of its elements differ.
            leftovers.authored(file, section, words, place + path.substring(section.length()), value);
        }
    }

    private static boolean isInitial(Value value) {
        return value instanceof Text text && Cells.withoutZeros(text.value()).isBlank();
    }
}
