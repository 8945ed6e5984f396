package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What people wrote of a value. Only a change to this can conflict. */
public final class Authored {
    private Authored() {}

    public static boolean isDerived(@Nullable Property declared) {
        return declared != null && declared.is(Trait.DERIVED);
    }

    /** The value without what is derived. */
    public static Value of(Value value, @Nullable Property declared) {
        return strip(value, declared, false);
    }

    /** Whether two values differ only in what is derived, or in an order that means nothing. */
    public static boolean same(Value one, Value other, @Nullable Property declared) {
        return one.equals(other) || strip(one, declared, true).equals(strip(other, declared, true));
    }

    private static Value strip(Value value, @Nullable Property declared, boolean forgetsOrder) {
        if (declared != null && value instanceof Struct struct) {
            Map<String, Value> members = new LinkedHashMap<>();
            struct.members().forEach((name, member) -> {
                Property inner = declared.members().get(name);
                Value rest = strip(member, inner, forgetsOrder);
                if (!isDerived(inner) && !rest.equals(Struct.EMPTY)) {
                    members.put(name, rest);
                }
            });
            return Struct.of(members);
        }
        if (declared != null && value instanceof ValueList list) {
            ValueList items = ValueList.of(list.items().stream()
                    .map(item -> strip(item, declared, forgetsOrder))
                    .toList());
            boolean isSet = forgetsOrder && !declared.keys().isEmpty() && !declared.is(Trait.ORDERED);
            return isSet ? Struct.of(declared.itemsOf(items)) : items;
        }
        return value;
    }
}
