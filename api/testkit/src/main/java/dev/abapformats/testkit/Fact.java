package dev.abapformats.testkit;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * One thing that a person wrote into an object: a value, a translated text, a source, or the order of a list.
 *
 * @param path where it is, such as {@code fields[PRICE].length}, {@code translations[de].header.description} or
 *     {@code sources[main]}
 * @param content what it says, without layout
 * @param altered the object with this one thing changed
 */
record Fact(String path, String content, Supplier<AbapObject> altered) {
    private static final Pattern ITEM = Pattern.compile("\\[[^]]*]");

    /** An object's facts by path. What the vocabulary calls derived is none. */
    static Map<String, Fact> of(AbapObject object) {
        String type = object.key().type();
        Shape shape = Vocabulary.shapeOf(type);
        Map<String, Fact> facts = new LinkedHashMap<>();
        collect("", object.properties(), shape, changed -> object.withProperties((Struct) changed), facts);
        object.translations().forEach((language, texts) -> {
            Function<Value, AbapObject> rebuild = changed -> {
                Map<String, Struct> translations = new TreeMap<>(object.translations());
                translations.put(language, (Struct) changed);
                return object.withTranslations(translations);
            };
            collect("translations[" + language + "]", texts, shape, rebuild, facts);
        });
        object.sources().forEach((role, source) -> {
            String path = "sources[" + role + "]";
            String content = new TreeMap<>(Sources.parts(type, role, source)).toString();
            facts.put(path, new Fact(path, content, () -> object.withSource(role, "* altered\n" + source)));
        });
        return facts;
    }

    /** Whether a path names this fact or something that holds it. It may leave out the items in square brackets. */
    boolean isWithin(String outer) {
        return startsWith(path, outer) || startsWith(ITEM.matcher(path).replaceAll(""), outer);
    }

    private static boolean startsWith(String path, String outer) {
        return path.equals(outer) || path.startsWith(outer + ".") || path.startsWith(outer + "[");
    }

    private static void collect(
            String path, Value value, Shape shape, Function<Value, AbapObject> rebuild, Map<String, Fact> facts) {
        if (shape instanceof Property property && property.is(Property.Trait.DERIVED)) {
            return;
        }
        if (value instanceof Struct struct) {
            struct.members()
                    .forEach((name, member) -> collect(
                            path.isEmpty() ? name : path + "." + name,
                            member,
                            shape.member(name),
                            changed -> rebuild.apply(struct.with(name, changed)),
                            facts));
        } else if (value instanceof ValueList list) {
            collectItems(path, list, shape, rebuild, facts);
        } else {
            facts.put(path, new Fact(path, canonical(value), () -> rebuild.apply(other(value, shape))));
        }
    }

    private static void collectItems(
            String path, ValueList list, Shape shape, Function<Value, AbapObject> rebuild, Map<String, Fact> facts) {
        List<String> ids = List.copyOf(shape.itemsOf(list).keySet());
        for (int i = 0; i < ids.size(); i++) {
            int position = i;
            Function<Value, AbapObject> replace = changed -> {
                List<Value> items = new ArrayList<>(list.items());
                items.set(position, changed);
                return rebuild.apply(new ValueList(items));
            };
            collect(path + "[" + ids.get(i) + "]", list.items().get(i), shape, replace, facts);
        }
        boolean ordered = shape instanceof Property property && property.is(Property.Trait.ORDERED);
        if (ordered && ids.size() > 1 && !path.startsWith("translations[")) {
            List<Value> reversed = new ArrayList<>(list.items());
            Collections.reverse(reversed);
            String order = path + ".order";
            facts.put(order, new Fact(order, ids.toString(), () -> rebuild.apply(new ValueList(reversed))));
        }
    }

    private static String canonical(Value value) {
        return value instanceof Decimal number
                ? number.value().stripTrailingZeros().toPlainString()
                : value.toString();
    }

    /** Another value of the same kind, and no longer. */
    private static Value other(Value value, Shape shape) {
        if (value instanceof Decimal number) {
            return new Decimal(number.value().subtract(BigDecimal.ONE));
        }
        if (value instanceof Flag flag) {
            return Flag.of(flag == Flag.FALSE);
        }
        String text = value.toString();
        List<String> candidates = List.of("7", "8");
        if (shape instanceof Property property && property.kind() == Property.Kind.LANGUAGE) {
            candidates = List.of("fr", "it");
        } else if (shape instanceof Property property && property.kind() == Property.Kind.ENUM) {
            candidates = List.copyOf(property.choices().keySet());
        }
        return new Text(candidates.get(candidates.get(0).equals(text) ? 1 : 0));
    }
}
