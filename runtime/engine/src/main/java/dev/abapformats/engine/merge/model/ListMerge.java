package dev.abapformats.engine.merge.model;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.merge.rules.Authored;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Diff3;
import dev.abapformats.engine.merge.rules.KeyOrder;
import dev.abapformats.engine.merge.rules.MovedLines;
import dev.abapformats.engine.merge.rules.Neighbours;
import dev.abapformats.engine.merge.rules.Renames;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Merges a list: by its items' keys where it has some, and otherwise as lines are merged. */
record ListMerge(TreeMerge list) {
    private static final String KEY = "key";
    private static final String SAME_PLACE = "Both sides added something at the same place, and the order matters.";

    ValueList merge(Three<ValueList> lists) {
        Property declared = list.declared();
        return ValueList.of(
                declared == null || declared.keys().isEmpty()
                        ? byPosition(lists.map(ValueList::items))
                        : byKey(lists.map(declared::itemsOf), declared));
    }

    private List<Value> byKey(Three<Map<String, Value>> items, Property declared) {
        Map<String, Value> kept = new LinkedHashMap<>();
        // A translation has an item only where it has a text, so nothing there is renamed.
        Renames renames =
                new Renames(items.map(side -> list.isSparse() ? Map.of() : contentsOf(side, items, declared)));
        Set<String> dismissed =
                renames.settle(id -> list.item(id).path(), id -> list.item(id).conflicts());
        list.conflicts().dismiss(dismissed);
        for (String id : order(items, declared, renames)) {
            if (dismissed.contains(id)) {
                continue;
            }
            TreeMerge item = list.item(id);
            Three<Optional<Value>> versions = Three.at(items, id);
            if (list.isSparse() && versions.agreed().isEmpty()) {
                Value bare = keysOf(versions.ours().or(versions::theirs).orElseThrow(), declared);
                versions = versions.map(version -> version.or(() -> Optional.of(bare)));
            }
            item.conflicts()
                    .merge(item.path(), id, versions, item, renames.isNameReused(id))
                    .ifPresent(value -> kept.put(id, value));
        }
        declared.members().values().stream()
                .filter(member -> member.kind() == Property.Kind.NUMBER && !Authored.isDerived(member))
                .map(Property::name)
                .filter(name -> name.equals("position") || name.endsWith("Position"))
                .forEach(name -> renumber(name, kept, items));
        List<Value> merged = new ArrayList<>(kept.values());
        if (declared.is(Trait.ORDERED) && items.bothSides(side -> hasKeyFirst(side.values()))) {
            merged.sort(Comparator.comparing(item -> !isKeyField(item)));
        }
        return merged;
    }

    private static Map<String, Object> contentsOf(
            Map<String, Value> items, Three<Map<String, Value>> all, Property declared) {
        List<String> ids = new ArrayList<>(items.keySet());
        // An order that means nothing differs by format, so there the place of an item is the one that it sorts to.
        if (!declared.is(Trait.ORDERED)) {
            Collections.sort(ids);
        }
        Map<String, Object> contents = LinkedHashMap.newLinkedHashMap(ids.size());
        for (String id : ids) {
            Value item = Objects.requireNonNull(items.get(id));
            // Of an item that nobody touched, only the place counts.
            contents.put(id, all.all(side -> item.equals(side.get(id))) ? item : apartFromName(item, declared));
        }
        return contents;
    }

    private static Value apartFromName(Value item, Property declared) {
        Value content = Authored.of(item, declared);
        return content instanceof Struct struct ? struct.without(declared.keys().getFirst()) : content;
    }

    /** Two new items have taken the same next position, so the later one moves on. Old items never do. */
    private void renumber(String member, Map<String, Value> merged, Three<Map<String, Value>> items) {
        Three<List<Integer>> positions = items.map(side -> positionsIn(side.values(), member));
        if (!positions.bothSides(side -> Set.copyOf(side).size() == side.size())) {
            return;
        }
        List<Integer> taken = new ArrayList<>(positionsIn(
                merged.keySet().stream()
                        .filter(items.base()::containsKey)
                        .map(merged::get)
                        .toList(),
                member));
        if (Set.copyOf(taken).size() < taken.size()) {
            list.conflicts()
                    .add(
                            Kind.ORDER,
                            list.path() + "." + member,
                            positions.map(side -> Optional.of(
                                    ValueList.of(side.stream().map(Decimal::of).toList()))),
                            "The two sides gave one position to different items.");
            Map<String, Value> preferred = list.conflicts().preferred(items);
            merged.replaceAll((id, item) -> (item instanceof Struct own && preferred.get(id) instanceof Struct other)
                    ? own.with(member, Decimal.of(other.number(member)))
                    : item);
            return;
        }
        merged.replaceAll((id, item) -> {
            if (items.base().containsKey(id) || !(item instanceof Struct added) || added.number(member) == 0) {
                return item;
            }
            taken.add(taken.contains(added.number(member)) ? Collections.max(taken) + 1 : added.number(member));
            return added.with(member, Decimal.of(taken.get(taken.size() - 1)));
        });
    }

    private static List<Integer> positionsIn(Collection<Value> items, String member) {
        return ValueList.of(List.copyOf(items)).structs().stream()
                .map(item -> item.number(member))
                .filter(position -> position > 0)
                .toList();
    }

    private List<String> order(Three<Map<String, Value>> items, Property declared, Renames renames) {
        Three<List<String>> ids = items.map(map -> List.copyOf(map.keySet()));
        KeyOrder order = KeyOrder.of(ids);
        if (!declared.is(Trait.ORDERED) || list.isSparse()) {
            return order.sortedLike(ids);
        }
        Three<List<String>> keyFields = items.map(map -> map.keySet().stream()
                .filter(id -> map.get(id) instanceof Struct item && isKeyField(item))
                .toList());
        String doubt = "";
        if (keyFields.agreed().isEmpty()) {
            doubt = "Both sides changed the key, and the order of key fields matters.";
        } else if (order.isContested()) {
            doubt = KeyOrder.CONTESTED;
        } else if (renames.crossReordering()) {
            doubt = Renames.REORDERED;
        } else if (order.placesTwice()
                || KeyOrder.of(new Three<>(ids.base(), ids.theirs(), ids.ours()))
                        .placesTwice()) {
            doubt = "Both sides added the same name, at different places.";
        } else if (order.sharesPlace() && !declared.is(Trait.COMMUTES)) {
            doubt = SAME_PLACE;
        }
        return doubt.isEmpty() ? order.keys() : KeyOrder.settle(list.path(), ids, doubt, list.conflicts());
    }

    private List<Value> byPosition(Three<List<Value>> items) {
        List<Value> merged = new ArrayList<>();
        Conflicts found = list.conflicts().trial();
        ListMerge trial = new ListMerge(new TreeMerge(list.place(), list.declared(), list.tree(), found));
        for (Three<List<Value>> region : Diff3.regions(items, list::show)) {
            int position = merged.size() + 1;
            merged.addAll(region.agreed((one, other) -> list.same(ValueList.of(one), ValueList.of(other)))
                    .or(() -> Neighbours.merge(region, item -> list.show(item).toString(), _ -> true))
                    .orElseGet(() -> trial.changedByBoth(region, position)));
        }
        list.conflicts().adopt(found);
        if (found.isEmpty()
                && list.declared() != null
                && new MovedLines<>(items, merged).doubledOrRevived().isPresent()) {
            return list.conflicts()
                    .settle(
                            Kind.ORDER,
                            list.path(),
                            items,
                            side -> list.show(ValueList.of(side)),
                            "One side moved an item, and the other moved, changed or deleted it.");
        }
        return merged;
    }

    private List<Value> changedByBoth(Three<List<Value>> region, int position) {
        Property declared = list.declared();
        Conflicts conflicts = list.conflicts();
        boolean isAdded = region.base().isEmpty();
        if (isAdded && (declared == null ? list.tree() == TreeMerge.Tree.NOTES : !declared.is(Trait.ORDERED))) {
            List<Value> both = new ArrayList<>(region.ours());
            region.theirs().stream().filter(item -> !both.contains(item)).forEach(both::add);
            return List.copyOf(both);
        }
        // Nothing says what identifies an undeclared item, so one that is still in its place is taken for the same.
        if (declared == null && region.all(side -> side.size() == 1)) {
            return List.of(list.item(Integer.toString(position)).merge(region.map(side -> side.get(0))));
        }
        return conflicts.settle(
                isAdded ? Kind.ORDER : Kind.CHANGED,
                list.path(),
                region,
                side -> list.show(ValueList.of(side)),
                isAdded ? SAME_PLACE : "Both sides changed these items.");
    }

    private static Value keysOf(Value item, Property declared) {
        Struct keys = Struct.EMPTY;
        for (String key : declared.keys()) {
            Optional<Value> value = item instanceof Struct struct ? struct.get(key) : Optional.empty();
            keys = value.isPresent() ? keys.with(key, value.get()) : keys;
        }
        return keys;
    }

    private static boolean hasKeyFirst(Collection<Value> items) {
        return items.stream().dropWhile(ListMerge::isKeyField).noneMatch(ListMerge::isKeyField);
    }

    private static boolean isKeyField(Value item) {
        return item instanceof Struct field && field.flag(KEY);
    }
}
