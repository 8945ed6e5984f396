package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Maps between a translation and the entries of an {@code i18n} file. */
final class Translations {
    static final String CONTENT = "i18n";

    private Translations() {}

    /** The lines for those texts of a translation that belong to one JSON file. */
    static List<Piece> pieces(Property declared, Struct texts) {
        Map<String, String> byPath = new LinkedHashMap<>();
        collect("$", declared, texts, byPath);
        List<Piece> pieces = new ArrayList<>();
        byPath.forEach((path, text) -> pieces.add(new TextEntry(path, text, Map.of(), 0).toPiece(0, false)));
        return pieces;
    }

    /** Whether a path names a translatable text of the vocabulary. */
    static boolean isDeclared(TextPath path, Property root) {
        Property property = root;
        for (TextPath.Step step : path.steps()) {
            property = property.members().get(step.name());
            if (property == null
                    || property.is(Trait.EXTENSION)
                    || step.isItem() != (property.kind() == Kind.LIST)
                    || (step.isItem() && property.keys().isEmpty())) {
                return false;
            }
        }
        return property.kind() == Kind.TEXT && property.is(Trait.TRANSLATABLE);
    }

    /**
     * Puts a text at a declared path of a translation.
     *
     * @return false if an item on the way cannot be identified
     */
    static boolean put(Draft translation, TextPath path, String text, Property root, Struct original) {
        List<TextPath.Step> way = path.steps().subList(0, path.steps().size() - 1);
        List<Map<String, String>> identities = new ArrayList<>();
        Property property = root;
        Struct known = original;
        for (TextPath.Step step : way) {
            property = property.find(step.name()).orElseThrow();
            Optional<Value> found = step.from(known);
            if (found.isEmpty() && !step.filter().keySet().equals(Set.copyOf(property.keys()))) {
                return false;
            }
            known = found.orElse(null) instanceof Struct struct ? struct : Struct.EMPTY;
            Map<String, String> keys = new LinkedHashMap<>();
            for (String key : property.keys()) {
                keys.put(key, step.filter().getOrDefault(key, known.text(key)));
            }
            identities.add(keys);
        }
        Draft place = translation;
        for (int i = 0; i < way.size(); i++) {
            Map<String, String> keys = identities.get(i);
            String name = way.get(i).name();
            place = keys.isEmpty() ? place.child(name) : place.item(name, String.join("\n", keys.values()));
            keys.forEach(place::set);
        }
        place.set(path.steps().get(way.size()).name(), text);
        return true;
    }

    private static void collect(String path, Property declared, Struct texts, Map<String, String> byPath) {
        for (Property member : declared.members().values()) {
            Value value = member.is(Trait.EXTENSION) ? null : texts.members().get(member.name());
            if (value instanceof Struct struct && member.kind() == Kind.STRUCT) {
                collect(path + "." + member.name(), member, struct, byPath);
            } else if (value instanceof ValueList list && !member.keys().isEmpty()) {
                for (Struct item : list.structs()) {
                    collect(path + "." + member.name() + TextPath.filter(item, member.keys()), member, item, byPath);
                }
            } else if (value instanceof Text text
                    && member.is(Trait.TRANSLATABLE)
                    && !text.value().isEmpty()) {
                byPath.putIfAbsent(path + "." + member.name(), text.value());
            }
        }
    }
}
