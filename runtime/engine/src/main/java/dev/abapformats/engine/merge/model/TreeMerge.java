package dev.abapformats.engine.merge.model;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.rules.Authored;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges one node of a tree, going by what the vocabulary declares of it.
 *
 * @param place where it is
 * @param declared its property; null in a tree that is not declared, where every order counts
 */
public record TreeMerge(ModelPath place, @Nullable Property declared, Tree tree, Conflicts conflicts)
        implements Conflicts.Named<Value> {
    /** What the tree is. */
    public enum Tree {
        CONTENT,
        /** An absent item is merely one without a text. */
        TRANSLATION,
        /** A format's private notes, such as the order of its sections. Two additions at one place both stay. */
        NOTES
    }

    private static final String CHANGED = "Both sides changed this value.";

    /** The members that say which type something has, and those that make sense only for that type. */
    private static final List<String> TYPE = List.of("category", "typing", "typeName", "isReference", "dataType");

    private static final List<String> SIZE = List.of("length", "decimals", "predefinedType");

    public TreeMerge {
        conflicts = conflicts.at(place);
    }

    String path() {
        return place.toString();
    }

    @Override
    public boolean same(Value one, Value other) {
        return Authored.same(one, other, declared);
    }

    @Override
    public Value show(Value value) {
        return Authored.of(value, declared);
    }

    @Override
    public Value merge(Three<Value> values) {
        Optional<Value> agreed = conflicts.agreedWhole(values);
        if (agreed.isPresent()) {
            return agreed.get();
        }
        if (values.all(Struct.class::isInstance)) {
            return members(values.map(Struct.class::cast));
        }
        if (values.all(ValueList.class::isInstance)) {
            return new ListMerge(this).merge(values.map(ValueList.class::cast));
        }
        if (values.all(Bytes.class::isInstance)) {
            return LineMerge.mergeFile(path(), values.map(Bytes.class::cast), conflicts);
        }
        if (values.all(value -> value instanceof Text text && text.value().contains("\n"))) {
            return new Text(LineMerge.merge(path(), values.map(Value::toString), conflicts));
        }
        return values.agreed().orElseGet(() -> conflicts.settle(Kind.CHANGED, path(), values, this::show, CHANGED));
    }

    /** Merges a structure, or an item of a list. */
    public Struct members(Three<Struct> structs) {
        if (isReplacedAndChanged(structs)) {
            return conflicts.settle(
                    Kind.CHANGED, path(), structs, this::show, "One side replaced this, and the other changed it.");
        }
        Three<Map<String, Value>> members = structs.map(Struct::members);
        Map<String, Value> merged = new LinkedHashMap<>();
        for (String name : Three.keysOf(members)) {
            TreeMerge member = into(name);
            Three<Optional<Value>> values = Three.at(members, name);
            Optional<Value> result = Authored.isDerived(member.declared)
                    ? values.agreed()
                            .orElseGet(() -> same(structs.base(), structs.ours()) ? values.theirs() : values.ours())
                    : conflicts.agreedWhole(values).orElseGet(() -> member.mergeIfAny(values));
            result.ifPresent(value -> merged.put(name, value));
        }
        keepTypeWhole(structs, merged);
        return Struct.of(merged);
    }

    boolean isSparse() {
        return tree == Tree.TRANSLATION;
    }

    TreeMerge item(String key) {
        return new TreeMerge(place.item(key), declared, tree, conflicts);
    }

    private TreeMerge into(String name) {
        return new TreeMerge(
                place.member(name), declared == null ? null : declared.members().get(name), tree, conflicts);
    }

    /** Most properties are there even when they are absent: at their default, or empty. */
    private Optional<Value> mergeIfAny(Three<Optional<Value>> values) {
        if (declared != null && (declared.isGroup() || (isSparse() && declared.kind() == Property.Kind.STRUCT))) {
            Value absent = declared.valueIfAbsent();
            return Optional.of(merge(values.map(value -> value.orElse(absent))));
        }
        if (declared == null && values.base().isEmpty() && values.bothSides(v -> v.orElse(null) instanceof Struct)) {
            return Optional.of(merge(values.map(value -> value.orElse(Struct.EMPTY))));
        }
        if (tree == Tree.NOTES
                && values.base().isEmpty()
                && values.bothSides(v -> v.orElse(null) instanceof ValueList)) {
            return Optional.of(merge(values.map(value -> value.orElse(ValueList.EMPTY))));
        }
        return conflicts.merge(path(), "", values, this);
    }

    /** A foreign key with another check table is another foreign key, and so for any whole and what it requires. */
    private boolean isReplacedAndChanged(Three<Struct> structs) {
        if (declared == null || isSparse() || declared.isGroup() || declared.kind() != Property.Kind.STRUCT) {
            return false;
        }
        Three<Struct> identities = structs.map(struct -> only(
                struct,
                declared.members().values().stream()
                        .filter(member -> member.is(Trait.REQUIRED) && member.kind() == Property.Kind.TEXT)
                        .map(Property::name)));
        return !identities.ours().equals(identities.theirs())
                && structs.agreed(this::same).isEmpty();
    }

    /** A length that was chosen for one type must not end up with another. */
    private void keepTypeWhole(Three<Struct> structs, Map<String, Value> merged) {
        if (declared == null || Stream.of("typeName", "dataType").noneMatch(declared.members()::containsKey)) {
            return;
        }
        Three<Struct> kinds = structs.map(struct -> only(struct, TYPE.stream()));
        Three<Struct> types = structs.map(struct -> only(struct, Stream.concat(TYPE.stream(), SIZE.stream())));
        if (kinds.ours().equals(kinds.theirs()) || types.agreed().isPresent()) {
            return;
        }
        Three<Map<String, Value>> members = types.map(Struct::members);
        if (Three.keysOf(members).stream()
                .allMatch(name -> Three.at(members, name).agreed().isPresent())) {
            conflicts.add(Kind.CHANGED, path(), types.map(Optional::of), "Both sides changed the type.");
        }
        merged.keySet().removeAll(Three.keysOf(members));
        merged.putAll(conflicts.preferred(members));
    }

    private Struct only(Struct struct, Stream<String> names) {
        Map<String, Value> members = new LinkedHashMap<>(((Struct) show(struct)).members());
        members.keySet().retainAll(names.toList());
        return Struct.of(members);
    }
}
