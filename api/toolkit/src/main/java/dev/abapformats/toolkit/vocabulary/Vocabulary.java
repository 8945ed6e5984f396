package dev.abapformats.toolkit.vocabulary;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The object types whose properties are declared. Each is read from its resource when first asked for. */
public final class Vocabulary {

    private static final List<String> TYPES =
            ObjectTypes.all().stream().map(ObjectType::code).toList();

    private static final Map<String, Property> LOADED = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** The declared types, sorted. */
    public static List<String> types() {
        return TYPES;
    }

    /** A type's properties, as the members of one structure. */
    public static Optional<Property> of(String type) {
        Property loaded = LOADED.get(type);
        return loaded != null
                ? Optional.of(loaded)
                : ObjectTypes.of(type).map(known -> LOADED.computeIfAbsent(type, code -> Declarations.load(known)));
    }

    /** The shape of a type's properties and translations, also for a type that is not declared. */
    public static Shape shapeOf(String type) {
        Optional<Property> declared = of(type);
        return declared.isPresent() ? declared.get() : Shape.UNKNOWN;
    }

    /**
     * An object as the model holds it: properties and translations {@linkplain Property#canonical canonical}, and no
     * language without a text.
     */
    public static AbapObject canonical(AbapObject object) {
        Optional<Property> declared = of(object.key().type());
        if (declared.isEmpty()) {
            return object;
        }
        Map<String, Struct> translations = new TreeMap<>();
        for (Map.Entry<String, Struct> translation : object.translations().entrySet()) {
            Struct texts = withoutBareItems(declared.get().canonical(translation.getValue()), declared.get());
            if (!texts.isEmpty()) {
                translations.put(translation.getKey(), texts);
            }
        }
        return object.withProperties(declared.get().canonical(object.properties()))
                .withTranslations(translations);
    }

    /** In a translation, an item that has nothing but its keys says nothing. */
    private static Struct withoutBareItems(Struct texts, Property property) {
        Map<String, Value> kept = new LinkedHashMap<>();
        for (Map.Entry<String, Value> member : texts.members().entrySet()) {
            Property declared = property.members().get(member.getKey());
            Value value = member.getValue();
            if (declared != null && value instanceof Struct struct) {
                value = withoutBareItems(struct, declared);
            } else if (declared != null && !declared.keys().isEmpty() && value instanceof ValueList list) {
                List<Value> items = new ArrayList<>();
                for (Struct item : list.structs()) {
                    Struct rest = withoutBareItems(item, declared);
                    if (!declared.keys().containsAll(rest.members().keySet())) {
                        items.add(rest);
                    }
                }
                value = new ValueList(items);
            }
            if (declared == null || !declared.isDefault(value)) {
                kept.put(member.getKey(), value);
            }
        }
        return Struct.of(kept);
    }
}
