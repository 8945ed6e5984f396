package dev.abapformats.engine.merge.model;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.rules.Authored;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Merges translations text by text, and lets them go with the items that they translate. */
record TranslationMerge(Conflicts conflicts) {
    /**
     * One place in an object's properties and in one of its translations.
     *
     * @param texts the translation in each version
     * @param originals the properties in each version
     * @param merged the merged properties
     */
    private record Place(Three<Struct> texts, Three<Struct> originals, Struct merged) {}

    Map<String, Struct> merge(Three<AbapObject> objects, Struct properties) {
        Property declared = Vocabulary.of(objects.ours().key().type()).orElse(null);
        Three<Map<String, Struct>> languages = objects.map(AbapObject::translations);
        Map<String, Struct> merged = new TreeMap<>();
        for (String language : Three.keysOf(languages)) {
            ModelPath path = ModelPath.ROOT.member("translations").item(language);
            Three<Struct> texts = Three.at(languages, language).map(text -> text.orElse(Struct.EMPTY));
            Struct result = new TreeMerge(path, declared, TreeMerge.Tree.TRANSLATION, conflicts).members(texts);
            if (declared != null) {
                result = anchored(
                        result, path, declared, new Place(texts, objects.map(AbapObject::properties), properties));
            }
            if (!result.isEmpty()) {
                merged.put(language, result);
            }
        }
        return merged;
    }

    private Struct anchored(Struct texts, ModelPath path, Property declared, Place place) {
        Map<String, Value> members = new LinkedHashMap<>(texts.members());
        for (Property member : declared.members().values()) {
            String name = member.name();
            Value value = members.get(name);
            if (value instanceof Struct struct) {
                Place inner = new Place(
                        place.texts().map(version -> version.struct(name)),
                        place.originals().map(version -> version.struct(name)),
                        place.merged().struct(name));
                members.put(name, anchored(struct, path.member(name), member, inner));
            } else if (value instanceof ValueList && !member.keys().isEmpty()) {
                members.put(name, anchoredItems(texts, path.member(name), member, place));
            } else if (value != null && member.is(Trait.TRANSLATABLE) && !member.is(Trait.DERIVED)) {
                noteIfStale(path.member(name), name, value, place);
            }
        }
        return Struct.of(members);
    }

    /** A translation belongs to the wording that its author saw. */
    private void noteIfStale(ModelPath path, String name, Value text, Place place) {
        Three<Boolean> hasText = place.texts().map(version -> version.get(name).equals(Optional.of(text)));
        Optional<Value> seen =
                (hasText.ours() ? place.originals().ours() : place.originals().theirs()).get(name);
        if (!hasText.base()
                && !hasText.ours().equals(hasText.theirs())
                && !seen.equals(place.merged().get(name))) {
            String wording = text instanceof Text
                    ? "\"" + text + "\" translates \"" + seen.orElse(new Text(""))
                            + "\", which the other side changed to \""
                            + place.merged().text(name) + "\"."
                    : "One side translated this text, and the other changed its original.";
            conflicts.note(Diagnostic.warning(Codes.STALE_TRANSLATION, wording + " Check the translation.")
                    .at(path.toString()));
        }
    }

    private ValueList anchoredItems(Struct parent, ModelPath path, Property list, Place place) {
        Three<Map<String, Value>> texts = place.texts().map(version -> itemsOf(version, list));
        Three<Map<String, Value>> originals = place.originals().map(version -> itemsOf(version, list));
        Map<String, Value> merged = itemsOf(place.merged(), list);
        List<Value> items = new ArrayList<>();
        itemsOf(parent, list).forEach((id, item) -> {
            ModelPath itemPath = path.item(id);
            Three<Optional<Value>> versions = Three.at(texts, id);
            if (merged.get(id) instanceof Struct original) {
                Place inner = new Place(structs(versions), structs(Three.at(originals, id)), original);
                items.add(anchored((Struct) item, itemPath, list, inner));
            } else if (!originals.base().containsKey(id)) {
                // One that a side has and the result lacks has lost a conflict.
                if (originals.bothSides(side -> !side.containsKey(id))) {
                    items.add(item);
                }
            } else if (versions.base()
                    .filter(old -> Authored.same(old, item, list))
                    .isEmpty()) {
                boolean byUs = !originals.ours().containsKey(id);
                conflicts
                        .at(itemPath)
                        .addDeletion(
                                itemPath.toString(),
                                id,
                                versions.map(text -> text.map(v -> Authored.of(v, list))),
                                byUs);
            }
        });
        return ValueList.of(items);
    }

    private static Map<String, Value> itemsOf(Struct parent, Property list) {
        return list.itemsOf(ValueList.of(parent.list(list.name())));
    }

    private static Three<Struct> structs(Three<Optional<Value>> items) {
        return items.map(item -> (Struct) item.orElse(Struct.EMPTY));
    }
}
