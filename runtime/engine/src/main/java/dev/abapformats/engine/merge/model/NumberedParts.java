package dev.abapformats.engine.merge.model;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.check.consistency.DeclaredChecks;
import dev.abapformats.engine.check.consistency.DeclaredChecks.Group;
import dev.abapformats.engine.check.consistency.DeclaredChecks.Series;
import dev.abapformats.engine.check.consistency.Selector;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.mapping.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Keeps apart what only shares a number. Two systems give their next menu the same one, and a merge by keys would make
 * one menu of the two.
 */
final class NumberedParts {
    private static final String NUMBER = "\\d{1,9}";

    private NumberedParts() {}

    /** The versions, with new numbers for what they added, and with the preferred side's rows where both have a say. */
    static Three<AbapObject> apart(Three<AbapObject> versions, Conflicts conflicts) {
        DeclaredChecks declared = DeclaredChecks.of(versions.ours().key().type());
        Three<AbapObject> objects = versions;
        // A new number for a menu makes the menu bar above it differ too.
        for (AbapObject before = null; !objects.theirs().equals(before); ) {
            before = objects.theirs();
            for (Series series : declared.series()) {
                objects = renumbered(objects, series);
            }
        }
        for (Series series : declared.series()) {
            objects = series.latest().isPresent()
                    ? counted(objects, series, series.latest().get())
                    : objects;
            objects = whole(objects, new Group(series.holders(), false), conflicts);
        }
        for (Group group : declared.groups()) {
            objects = whole(objects, group, conflicts);
        }
        return objects;
    }

    private static Three<AbapObject> renumbered(Three<AbapObject> objects, Series series) {
        Three<Map<List<String>, List<Struct>>> rows = objects.map(object -> rowsOf(object, series.holders()));
        for (List<String> number : rows.theirs().keySet()) {
            if (number.getLast().matches(NUMBER) && isAddedTwice(rows, number)) {
                String next = Cells.padded(
                        Integer.toString(highest(objects, series, number) + 1),
                        number.getLast().length());
                AbapObject theirs = objects.theirs();
                for (Selector holder : series.holders()) {
                    Map<String, Struct> translations = new TreeMap<>(theirs.translations());
                    translations.replaceAll((_, texts) -> holder.replace(texts, number, next));
                    theirs = theirs.withProperties(holder.replace(theirs.properties(), number, next))
                            .withTranslations(translations);
                }
                return renumbered(new Three<>(objects.base(), objects.ours(), theirs), series);
            }
        }
        return objects;
    }

    /** Both sides have raised the counter, which is no conflict. */
    private static Three<AbapObject> counted(Three<AbapObject> objects, Series series, Selector latest) {
        Three<List<String>> values = objects.map(object ->
                latest.in(object).stream().findFirst().map(Selector.Cell::value).orElse(List.of("")));
        if (!values.bothSides(
                value -> !value.equals(values.base()) && value.getLast().matches(NUMBER))) {
            return objects;
        }
        String highest = Cells.padded(
                Integer.toString(highest(objects, series, values.ours())),
                values.ours().getLast().length());
        return new Three<>(
                objects.base(),
                objects.ours().withProperties(latest.replace(objects.ours().properties(), values.ours(), highest)),
                objects.theirs()
                        .withProperties(latest.replace(objects.theirs().properties(), values.theirs(), highest)));
    }

    /** The highest number of any version. Of a toolbar, only those of the same key setting count. */
    private static int highest(Three<AbapObject> objects, Series series, List<String> like) {
        List<String> scope = like.subList(0, like.size() - 1);
        return Stream.of(objects.base(), objects.ours(), objects.theirs())
                .flatMap(object -> Stream.concat(series.holders().stream(), series.latest().stream())
                        .flatMap(holder -> holder.in(object).stream()))
                .map(Selector.Cell::value)
                .filter(value -> value.subList(0, scope.size()).equals(scope)
                        && value.getLast().matches(NUMBER))
                .mapToInt(value -> Integer.parseInt(value.getLast()))
                .max()
                .orElse(0);
    }

    /** Rows that make one thing come from one side. */
    private static Three<AbapObject> whole(Three<AbapObject> versions, Group group, Conflicts conflicts) {
        Three<Map<List<String>, List<Struct>>> rows = versions.map(object -> rowsOf(object, group.rows()));
        Three<AbapObject> objects = versions;
        for (List<String> id : rows.ours().keySet()) {
            Three<List<Struct>> thing = rows.map(side -> side.getOrDefault(id, List.of()));
            boolean isAdded = isAddedTwice(rows, id);
            if (isAdded
                    || (group.isSequence()
                            && !thing.theirs().isEmpty()
                            && thing.map(Set::copyOf).agreed().isEmpty())) {
                ModelPath path = group.rows().getFirst().pathOf(id);
                conflicts
                        .at(path)
                        .add(
                                isAdded ? Kind.ADDED : Kind.CHANGED,
                                path.toString(),
                                thing.map(side ->
                                        side.isEmpty() ? Optional.<Value>empty() : Optional.of(ValueList.of(side))),
                                isAdded
                                        ? "Both sides added this, with different content."
                                        : "Both sides changed these entries, which are known only by their positions.");
                Struct winner = conflicts.preferred(objects).properties();
                for (Selector selector : conflicts.areOpen() ? List.<Selector>of() : group.rows()) {
                    Three<AbapObject> taken = objects.map(
                            object -> object.withProperties(selector.withRowsOf(winner, id, object.properties())));
                    objects = new Three<>(objects.base(), taken.ours(), taken.theirs());
                }
            }
        }
        return objects;
    }

    private static boolean isAddedTwice(Three<Map<List<String>, List<Struct>>> rows, List<String> id) {
        Three<Set<Struct>> thing = rows.map(side -> Set.copyOf(side.getOrDefault(id, List.of())));
        return thing.base().isEmpty() && thing.agreed().isEmpty();
    }

    private static Map<List<String>, List<Struct>> rowsOf(AbapObject object, List<Selector> selectors) {
        Map<List<String>, List<Struct>> rows = new LinkedHashMap<>();
        for (Selector selector : selectors) {
            selector.in(object)
                    .forEach(cell -> rows.computeIfAbsent(cell.value(), _ -> new ArrayList<>())
                            .add(selector.isOfList() ? cell.row() : Struct.EMPTY));
        }
        return rows;
    }
}
