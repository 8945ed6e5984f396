package dev.abapformats.toolkit.vocabulary;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One property of an object type. The type itself is a nameless structure.
 *
 * @param name the member name
 * @param kind what its values are
 * @param limit the most characters of a text or the highest number; 0 if there is no limit
 * @param choices an enum's values, each with the code that SAP's tables use for it
 * @param defaultValue the value that is left out of the model; without one, empty, zero and false are left out
 * @param traits what else is known; a member has its parent's {@link Trait#DERIVED} and {@link Trait#TRANSLATABLE}
 * @param keys the members that identify an item of a list
 * @param members the members of a structure, or of each item of a list, in the order that AFF writes them
 */
public record Property(
        String name,
        Kind kind,
        int limit,
        Map<String, String> choices,
        Optional<Value> defaultValue,
        Set<Trait> traits,
        List<String> keys,
        Map<String, Property> members)
        implements Shape {

    private static final Text NO_TEXT = new Text("");

    /** What a property's values are. */
    public enum Kind {
        /** Any text. */
        TEXT,
        /** A text of digits, with its leading zeros. */
        DIGITS,
        /** A BCP 47 language tag. */
        LANGUAGE,
        /** One of the property's choices. */
        ENUM,
        /** A whole number. */
        NUMBER,
        /** A number with decimals. */
        DECIMAL,
        /** True or false. */
        FLAG,
        /** Named members. */
        STRUCT,
        /** A list of structures, or of texts if it has no members. */
        LIST
    }

    /** What may be known of a property. */
    public enum Trait {
        /** AFF writes it even when it is initial, provided that its parent is written. */
        REQUIRED,
        /** It may differ by language. */
        TRANSLATABLE,
        /** It follows from other content. It is carried where possible, but is never a loss or a difference. */
        DERIVED,
        /** It is not part of its parent's JSON in AFF. */
        EXTENSION,
        /** The order of this list's items has meaning. */
        ORDERED,
        /** A thing of its own rather than a group of values: without it, none of its members exists. */
        WHOLE,
        /** Though the list is ordered, either order of two new neighbours does the same job. */
        COMMUTES,
        /** A number that a system hands out to each new item of a list, and that no two items share. */
        SERIAL,
        /** How many items the first list beside it has. */
        COUNT
    }

    /** Copies the collections. */
    public Property {
        choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
        traits = Set.copyOf(traits);
        keys = List.copyOf(keys);
        members = new DeclaredMembers(members);
    }

    /** Whether the property has a trait. */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The property at a path of member names; lists on the way stand for their items. */
    public Optional<Property> find(String path) {
        int dot = path.indexOf('.');
        Property member = members.get(dot < 0 ? path : path.substring(0, dot));
        return member == null || dot < 0 ? Optional.ofNullable(member) : member.find(path.substring(dot + 1));
    }

    @Override
    public Shape member(String memberName) {
        Property member = members.get(memberName);
        return member != null ? member : Shape.UNKNOWN;
    }

    @Override
    public boolean isGroup() {
        return !is(Trait.WHOLE);
    }

    /**
     * This structure, or an item of this list, as the model holds it: members in their declared order, and nothing at
     * its default. Members that are not declared stay, at the end.
     */
    public Struct canonical(Struct value) {
        // Most values are canonical already, and then need not be held twice.
        if (isCanonical(value)) {
            return value;
        }
        DeclaredMembers declared = (DeclaredMembers) members;
        @Nullable Value[] byPosition = new Value[declared.size()];
        Map<String, Value> undeclared = new LinkedHashMap<>();
        value.members().forEach((member, given) -> {
            int position = declared.positionOf(member);
            if (position < 0) {
                undeclared.put(member, given);
            } else {
                byPosition[position] = given;
            }
        });
        Map<String, Value> result = new LinkedHashMap<>();
        for (int position = 0; position < byPosition.length; position++) {
            Value given = byPosition[position];
            if (given != null) {
                Property member = declared.at(position);
                Value canonical = member.canonicalValue(given);
                if (!member.isDefault(canonical)) {
                    result.put(member.name, canonical);
                }
            }
        }
        result.putAll(undeclared);
        return Struct.of(result);
    }

    /** Whether the model leaves this value out. */
    public boolean isDefault(Value value) {
        if (kind == Kind.DECIMAL) {
            return value instanceof Decimal number && number.value().signum() == 0;
        }
        if (value instanceof Text text && !text.value().isEmpty() && defaultValue.isEmpty()) {
            return false;
        }
        return value.equals(valueIfAbsent());
    }

    /** What the property's absence from the model stands for. */
    public Value valueIfAbsent() {
        if (defaultValue.isPresent()) {
            return defaultValue.get();
        }
        return switch (kind) {
            case TEXT, DIGITS, LANGUAGE, ENUM -> NO_TEXT;
            case NUMBER, DECIMAL -> Decimal.of(0);
            case FLAG -> Flag.FALSE;
            case STRUCT -> Struct.EMPTY;
            case LIST -> ValueList.EMPTY;
        };
    }

    private boolean isCanonical(Struct value) {
        DeclaredMembers declared = (DeclaredMembers) members;
        int last = -1;
        for (Map.Entry<String, Value> given : value.members().entrySet()) {
            int position = declared.positionOf(given.getKey());
            if (position <= last
                    || declared.at(position).isDefault(given.getValue())
                    || !declared.at(position).isCanonicalValue(given.getValue())) {
                return false;
            }
            last = position;
        }
        return true;
    }

    private boolean isCanonicalValue(Value value) {
        if (kind == Kind.LIST && value instanceof ValueList list) {
            for (Value item : list.items()) {
                if (item instanceof Struct struct && !isCanonical(struct)) {
                    return false;
                }
            }
        }
        return kind != Kind.STRUCT || !(value instanceof Struct struct) || isCanonical(struct);
    }

    private Value canonicalValue(Value value) {
        if (kind == Kind.STRUCT && value instanceof Struct struct) {
            return canonical(struct);
        }
        if (kind == Kind.LIST && value instanceof ValueList list) {
            List<Value> items = new ArrayList<>(list.items().size());
            for (Value item : list.items()) {
                items.add(item instanceof Struct struct ? canonical(struct) : item);
            }
            return new ValueList(items);
        }
        return value;
    }
}
