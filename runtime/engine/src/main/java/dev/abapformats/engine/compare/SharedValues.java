package dev.abapformats.engine.compare;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a version of an object use the instances of another wherever the two are the same. Three versions of a large
 * object then take the memory of one, and what did not change is seen at a glance.
 */
@SuppressWarnings("ReferenceEquality") // Instances are the subject.
public final class SharedValues {
    private SharedValues() {}

    /** An equal object, with everything in the same order. */
    public static AbapObject of(AbapObject object, AbapObject other) {
        Remainder own = object.remainder();
        Struct data = members(own.data(), other.remainder().data(), Shape.UNKNOWN);
        Shape shape = Vocabulary.shapeOf(object.key().type());
        return object.withProperties(members(object.properties(), other.properties(), shape))
                .withRemainder(new Remainder(own.format(), data, own.leftovers()));
    }

    private static Value of(Value value, @Nullable Value other, Shape shape) {
        if (value instanceof Struct struct) {
            return other instanceof Struct twin ? members(struct, twin, shape) : value;
        } else if (value instanceof ValueList list) {
            return other instanceof ValueList twin ? items(list, twin, shape) : value;
        }
        return other != null && other.equals(value) ? other : value;
    }

    private static Struct members(Struct struct, Struct other, Shape shape) {
        Map<String, Value> twins = other.members();
        Iterator<String> order = twins.keySet().iterator();
        Map<String, Value> members = new LinkedHashMap<>();
        boolean isSame = struct.members().size() == twins.size();
        for (Map.Entry<String, Value> member : struct.members().entrySet()) {
            String name = member.getKey();
            Value value = of(member.getValue(), twins.get(name), shape.member(name));
            members.put(name, value);
            isSame = isSame && value == twins.get(name) && name.equals(order.next());
        }
        return isSame ? other : Struct.of(members);
    }

    private static ValueList items(ValueList list, ValueList other, Shape shape) {
        List<Value> items = new ArrayList<>(list.items().size());
        if (list.equals(other)) {
            list.items().forEach(item -> items.add(of(item, other.items().get(items.size()), shape)));
        } else {
            Map<String, Value> twins = shape.itemsOf(other);
            shape.itemsOf(list).forEach((id, item) -> items.add(of(item, twins.get(id), shape)));
        }
        boolean isSame = items.size() == other.items().size();
        for (int i = 0; isSame && i < items.size(); i++) {
            isSame = items.get(i) == other.items().get(i);
        }
        return isSame ? other : new ValueList(items);
    }
}
