package dev.abapformats.commands.git;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Writes values as {@code path: value}, one to a line, so that each line of a diff says where it is. */
final class PropertyLines {
    private final StringBuilder out = new StringBuilder();

    private PropertyLines() {}

    static String of(Struct values) {
        PropertyLines lines = new PropertyLines();
        lines.add("", values, Shape.UNKNOWN);
        return lines.out.toString();
    }

    /** All that people wrote of an object, whether the model has a place for it or not. */
    static String of(AbapObject object) {
        PropertyLines lines = new PropertyLines();
        Shape shape = Vocabulary.shapeOf(object.key().type());
        if (!object.packageName().isEmpty()) {
            lines.add("package", new Text(object.packageName()), Shape.UNKNOWN);
        }
        lines.add("", object.properties(), shape);
        object.translations().forEach((language, texts) -> lines.add("translations[" + language + "]", texts, shape));
        object.sources().forEach((role, text) -> lines.add(role, new Text(text), Shape.UNKNOWN));
        object.remainder().leftovers().stream()
                .filter(leftover -> leftover.kind() == Leftover.Kind.AUTHORED)
                .forEach(leftover -> lines.add(leftover.path(), leftover.value(), Shape.UNKNOWN));
        return lines.out.toString();
    }

    private void add(String path, Value value, Shape shape) {
        if (shape instanceof Property property && property.is(Property.Trait.DERIVED)) {
            return;
        }
        if (value instanceof Struct struct) {
            struct.members().forEach((name, member) -> add(join(path, name), member, shape.member(name)));
        } else if (value instanceof ValueList list) {
            shape.itemsOf(list).forEach((id, item) -> addItem(path, id, item, shape));
        } else {
            String text = value instanceof Bytes bytes ? bytes.decode(StandardCharsets.UTF_8) : value.toString();
            out.append(path).append(text.contains("\n") ? ":\n" + text.indent(2) : ": " + text + "\n");
        }
    }

    /** An item without keys is not numbered, or one insertion would change every line below it. */
    private void addItem(String path, String id, Value item, Shape list) {
        if (!(item instanceof Struct struct)) {
            add(path + "[]", item, list);
            return;
        }
        int start = out.length();
        String place = path + "[" + (list.keys().isEmpty() ? "" : id) + "]";
        for (Map.Entry<String, Value> member : struct.members().entrySet()) {
            if (!list.keys().contains(member.getKey())) {
                add(join(place, member.getKey()), member.getValue(), list.member(member.getKey()));
            }
        }
        if (out.length() == start) {
            out.append(place).append('\n');
        }
    }

    private static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }
}
