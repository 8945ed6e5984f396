package dev.abapformats.engine.references.scan;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The references in an object's properties, as its type's {@link ReferenceRule}s give them. */
public final class DeclaredReferences {
    private final ReferenceRule rule;
    private final Consumer<Reference> receiver;

    private DeclaredReferences(ReferenceRule rule, Consumer<Reference> receiver) {
        this.rule = rule;
        this.receiver = receiver;
    }

    /** Finds them in the order of the rules. */
    public static void scan(AbapObject object, Consumer<Reference> receiver) {
        String type = object.key().type();
        for (ReferenceRule rule : ReferenceRule.of(type)) {
            if (rule.path().isEmpty()) {
                rule.referenceIn(object.key().name(), object.properties(), Place.InName::new)
                        .ifPresent(receiver);
            } else {
                new DeclaredReferences(rule, receiver)
                        .follow(object.properties(), Vocabulary.shapeOf(type), ModelPath.ROOT, 0);
            }
        }
    }

    private void follow(Struct parent, Shape parentShape, ModelPath parentPath, int step) {
        List<String> names = rule.path();
        Value value = parent.members().get(names.get(step));
        if (value == null) {
            return;
        }
        Shape shape = parentShape.member(names.get(step));
        ModelPath path = parentPath.member(names.get(step));
        if (value instanceof ValueList list) {
            for (Map.Entry<String, Value> item : shape.itemsOf(list).entrySet()) {
                visit(item.getValue(), parent, shape, path.item(item.getKey()), step);
            }
        } else {
            visit(value, parent, shape, path, step);
        }
    }

    private void visit(Value value, Struct parent, Shape shape, ModelPath path, int step) {
        boolean isLast = step == rule.path().size() - 1;
        if (isLast && value instanceof Text text) {
            rule.referenceIn(text.value(), parent, offset -> new Place.InValue(path, offset))
                    .ifPresent(receiver);
        } else if (!isLast && value instanceof Struct struct) {
            follow(struct, shape, path, step + 1);
        }
    }
}
