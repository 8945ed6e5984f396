package dev.abapformats.engine.projection;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.tree.Patch;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Brings the source's version of an object into the target's, keeping what the source's format cannot express. */
public final class Overlay {

    private Overlay() {}

    /**
     * A three-way merge.
     *
     * @param earlier the target's version; the result has its remainder
     * @param seen what is left of that after a trip through the source's format
     * @param later the source's version
     */
    public static AbapObject of(AbapObject earlier, AbapObject seen, AbapObject later) {
        String type = earlier.key().type();
        Shape shape = Vocabulary.shapeOf(type);
        Struct properties =
                Patch.between(seen.properties(), earlier.properties(), shape).applyTo(later.properties(), shape);
        Optional<Property> declared = Vocabulary.of(type);
        if (declared.isPresent()) {
            properties = withoutStale(properties, earlier.properties(), later.properties(), declared.get());
        }
        Map<String, Struct> translations = new TreeMap<>();
        for (String language : namesOf(earlier.translations(), later.translations())) {
            Struct texts = Patch.between(textsOf(seen, language), textsOf(earlier, language), shape)
                    .applyTo(textsOf(later, language), shape);
            texts = withoutOrphans(texts, earlier.properties(), properties, shape);
            if (!texts.isEmpty()) {
                translations.put(language, texts);
            }
        }
        String packageName = later.packageName().isEmpty() ? earlier.packageName() : later.packageName();
        return Vocabulary.canonical(new AbapObject(
                earlier.key(),
                packageName,
                properties,
                sources(earlier, seen, later),
                translations,
                earlier.remainder()));
    }

    private static Map<String, String> sources(AbapObject earlier, AbapObject seen, AbapObject later) {
        String type = earlier.key().type();
        Map<String, String> merged = new TreeMap<>();
        for (String role : namesOf(earlier.sources(), later.sources())) {
            String base = seen.sources().getOrDefault(role, "");
            String ours = earlier.sources().get(role);
            String theirs = later.sources().get(role);
            if (ours != null && theirs != null) {
                merged.put(role, Sources.merge(type, role, base, ours, theirs));
            } else if (ours != null && !seen.sources().containsKey(role)) {
                merged.put(role, ours);
            } else if (theirs != null && !(seen.sources().containsKey(role) && base.equals(theirs))) {
                merged.put(role, theirs);
            }
        }
        return merged;
    }

    /** Drops what was resolved from values that have changed, such as the kind of a field's former type. */
    private static Struct withoutStale(Struct merged, Struct earlier, Struct later, Property declared) {
        if (merged.equals(earlier)) {
            return merged;
        }
        Map<String, Value> members = new LinkedHashMap<>(merged.members());
        for (Property member : declared.members().values()) {
            String name = member.name();
            Value value = members.get(name);
            if (value instanceof Struct struct && !member.is(Trait.DERIVED)) {
                members.put(name, withoutStale(struct, earlier.struct(name), later.struct(name), member));
            } else if (value instanceof Struct && typeChanged(merged, earlier)) {
                members.put(name, later.struct(name));
            } else if (value instanceof ValueList list) {
                Map<String, Value> before = itemsOf(earlier, name, member);
                Map<String, Value> after = itemsOf(later, name, member);
                List<Value> items = new ArrayList<>();
                member.itemsOf(list)
                        .forEach((id, item) -> items.add(
                                item instanceof Struct now
                                                && before.get(id) instanceof Struct was
                                                && after.get(id) instanceof Struct is
                                        ? withoutStale(now, was, is, member)
                                        : item));
                members.put(name, new ValueList(items));
            }
        }
        return Struct.of(members);
    }

    private static boolean typeChanged(Struct merged, Struct earlier) {
        return Stream.of("category", "typeName", "isReference", "dataType")
                .anyMatch(name -> !merged.get(name).equals(earlier.get(name)));
    }

    /** Drops the translations of list items that the source removed. */
    private static Struct withoutOrphans(Struct texts, Struct earlier, Struct merged, Shape shape) {
        Map<String, Value> members = new LinkedHashMap<>(texts.members());
        for (Map.Entry<String, Value> member : texts.members().entrySet()) {
            String name = member.getKey();
            Shape inner = shape.member(name);
            if (member.getValue() instanceof Struct struct) {
                members.put(name, withoutOrphans(struct, earlier.struct(name), merged.struct(name), inner));
            } else if (member.getValue() instanceof ValueList list
                    && !inner.keys().isEmpty()) {
                Map<String, Value> before = itemsOf(earlier, name, inner);
                Map<String, Value> after = itemsOf(merged, name, inner);
                List<Value> items = new ArrayList<>();
                inner.itemsOf(list).forEach((id, item) -> {
                    if (item instanceof Struct text
                            && before.get(id) instanceof Struct was
                            && after.get(id) instanceof Struct is) {
                        items.add(withoutOrphans(text, was, is, inner));
                    } else if (!before.containsKey(id) || after.containsKey(id)) {
                        items.add(item);
                    }
                });
                members.put(name, new ValueList(items));
            }
        }
        return Struct.of(members);
    }

    private static Map<String, Value> itemsOf(Struct parent, String name, Shape list) {
        return parent.members().get(name) instanceof ValueList items ? list.itemsOf(items) : Map.of();
    }

    private static Struct textsOf(AbapObject object, String language) {
        return object.translations().getOrDefault(language, Struct.EMPTY);
    }

    private static Set<String> namesOf(Map<String, ?> first, Map<String, ?> second) {
        Set<String> names = new TreeSet<>(first.keySet());
        names.addAll(second.keySet());
        return names;
    }
}
