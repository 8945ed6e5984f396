package dev.abapformats.engine.references.symbol;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;

/** Where a name starts in the model of an object. */
public sealed interface Place {

    /** The offset of the name in the text that holds it. */
    int offset();

    /** The text that holds the name; empty if the object has none at this place. */
    default String textIn(AbapObject object) {
        return switch (this) {
            case InSource source -> object.sources().getOrDefault(source.role(), "");
            case InValue value -> valueAt(value.path(), object);
            case InName _ -> object.key().name();
        };
    }

    private static String valueAt(ModelPath path, AbapObject object) {
        Value value = object.properties();
        Shape shape = Vocabulary.shapeOf(object.key().type());
        for (ModelPath.Step step : path.steps()) {
            if (step.isItem()) {
                value = value instanceof ValueList list ? shape.itemsOf(list).get(step.name()) : null;
            } else {
                value = value instanceof Struct struct ? struct.members().get(step.name()) : null;
                shape = shape.member(step.name());
            }
        }
        return value instanceof Text(String text) ? text : "";
    }

    /** In the source with a role. */
    record InSource(String role, int offset) implements Place {}

    /** In the text at a path of the properties. Mostly the name is all of it. */
    record InValue(ModelPath path, int offset) implements Place {}

    /** In the object's own name, as a table's is in that of its content. */
    record InName(int offset) implements Place {}
}
