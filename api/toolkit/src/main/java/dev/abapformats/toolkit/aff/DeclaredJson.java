package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the members of a JSON file into those that the vocabulary declares for it and the others. */
final class DeclaredJson {
    private final boolean withUnknown;
    private final Map<String, Value> unknown = new LinkedHashMap<>();

    /** @param withUnknown whether {@link #arrange} keeps the members that are not declared */
    DeclaredJson(boolean withUnknown) {
        this.withUnknown = withUnknown;
    }

    /** The members met so far that are not declared, by path. */
    Map<String, Value> unknown() {
        return unknown;
    }

    /** An object with its members in the order and spelling that AFF writes. */
    Struct arrange(Property declared, Struct json, String path) {
        Map<String, Value> arranged = new LinkedHashMap<>();
        for (Property member : declared.members().values()) {
            Value value = json.members().get(member.name());
            if (value != null && !member.is(Trait.EXTENSION)) {
                arranged.put(member.name(), value(member, value, path));
            }
        }
        json.members().forEach((name, value) -> {
            if (!arranged.containsKey(name)) {
                unknown.put(path + name, value);
                if (withUnknown) {
                    arranged.put(name, value);
                }
            }
        });
        return Struct.of(arranged);
    }

    private Value value(Property declared, Value value, String path) {
        if (value instanceof Struct struct && declared.kind() == Property.Kind.STRUCT) {
            return arrange(declared, struct, path + declared.name() + ".");
        }
        if (value instanceof ValueList list && declared.kind() == Property.Kind.LIST) {
            List<Value> items = new ArrayList<>();
            declared.itemsOf(list)
                    .forEach((id, item) -> items.add(
                            item instanceof Struct struct
                                    ? arrange(declared, struct, path + declared.name() + "[" + id + "].")
                                    : item));
            return new ValueList(items);
        }
        return EarlierEditions.choice(declared, value);
    }
}
