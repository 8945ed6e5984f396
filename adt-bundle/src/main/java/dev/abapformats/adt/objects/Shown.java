package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.AdtReader;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the documents of one object showed. It names what was read, never what was not, so that anything that the model
 * learns later counts as not read.
 */
public final class Shown {
    private static final String STATED = "stated";
    private static final String ROLES = "roles";
    private static final String PARTIAL_LISTS = "partialLists";
    private static final String FOREIGN_TEXTS = "foreignTexts";
    private static final String NO_ITEM = "\n";

    private final Map<String, Value> roles = new TreeMap<>();
    private final Map<String, Value> partialLists = new TreeMap<>();
    private boolean hasForeignTexts;

    Shown() {}

    /** The source with this role was read, or is known not to exist. */
    void addRole(String role) {
        roles.putIfAbsent(role, Flag.TRUE);
    }

    /** The source with this role is made up, and must replace none. */
    void markStandIn(String role) {
        roles.put(role, Flag.FALSE);
    }

    /** A list may have more items than were read. */
    void markPartial(String list) {
        markPartial(list, NO_ITEM);
    }

    /** A list may have more items than were read, but none whose name starts so. */
    void markPartial(String list, String completePrefix) {
        partialLists.put(list, new Text(completePrefix));
    }

    /** The texts may be translations, so they say nothing about the original ones. */
    void markForeignTexts() {
        hasForeignTexts = true;
    }

    boolean hasForeignTexts() {
        return hasForeignTexts;
    }

    Struct toData(Struct stated) {
        return Struct.EMPTY
                .with(STATED, stated)
                .with(ROLES, Struct.of(roles))
                .with(PARTIAL_LISTS, Struct.of(partialLists))
                .with(FOREIGN_TEXTS, Flag.of(hasForeignTexts));
    }

    /** Another version of an object, cut down to what was read of this one. */
    public static AbapObject partOf(AbapObject other, AbapObject read, FormatContext context) {
        Struct data = read.remainder().dataFor(AdtReader.ID);
        Property declared = Vocabulary.of(read.key().type()).orElseThrow();
        Map<String, String> sources = new TreeMap<>(other.sources());
        Map<String, Value> roles = data.struct(ROLES).members();
        sources.keySet().retainAll(roles.keySet());
        sources.replaceAll((role, text) ->
                roles.get(role) == Flag.TRUE ? text : read.sources().getOrDefault(role, text));
        AbapObject part = AbapObject.of(other.key())
                .withPackage(other.packageName())
                .withProperties(restrict(other.properties(), data.struct(STATED), declared, data))
                .withSources(sources);
        return Vocabulary.canonical(
                switch (read.key().type()) {
                    case "CLAS" -> Classes.withoutTemplates(part);
                    case "FUGR" -> FunctionGroups.withModulesOf(other, part, read);
                    case "TABL" -> TableSource.withDefinitionOf(other, part, read, context);
                    default -> part;
                });
    }

    private static Struct restrict(Struct other, Struct stated, Property declared, Struct data) {
        Map<String, Value> kept = new LinkedHashMap<>();
        stated.members().forEach((name, read) -> {
            Property member = declared.find(name).orElseThrow();
            Value value = other.members().getOrDefault(name, member.valueIfAbsent());
            if (read instanceof Struct inner && value instanceof Struct struct && !inner.isEmpty()) {
                kept.put(name, restrict(struct, inner, member, data));
            } else if (read instanceof ValueList items && value instanceof ValueList list) {
                kept.put(name, restrict(list, items, member, data));
            } else {
                // Where the two versions seem to agree, neither an update nor a comparison sees a change.
                boolean seemsEqual = member.is(Property.Trait.DERIVED)
                        || (data.flag(FOREIGN_TEXTS) && member.is(Property.Trait.TRANSLATABLE));
                kept.put(name, seemsEqual ? read : value);
            }
        });
        return Struct.of(kept);
    }

    private static ValueList restrict(ValueList other, ValueList stated, Property declared, Struct data) {
        Map<String, Value> read = declared.itemsOf(stated);
        String completePrefix = data.struct(PARTIAL_LISTS).text(declared.name());
        List<Value> kept = new ArrayList<>();
        declared.itemsOf(other).forEach((id, item) -> {
            if (item instanceof Struct struct && read.get(id) instanceof Struct twin) {
                kept.add(restrict(struct, twin, declared, data));
            } else if (id.startsWith(completePrefix)) {
                kept.add(item);
            }
        });
        return new ValueList(kept);
    }
}
