package dev.abapformats.engine.merge.model;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renews the numbers that the model holds. Those that follow from a list's order are renewed by writing it. */
public final class Renumbering {
    /** A member of the items of one of an object's lists. */
    private record Column(Property list, Property member) {
        Map<String, Value> itemsOf(Struct properties) {
            return list.itemsOf(ValueList.of(properties.list(list.name())));
        }
    }

    private Renumbering() {}

    /** Our items keep their serial numbers. A new one keeps its own if that is free, and else gets the next. */
    public static Struct withSerials(Struct merged, AbapObject ours) {
        Struct result = merged;
        for (Column column : columns(ours, Trait.SERIAL)) {
            String name = column.member().name();
            Map<String, Value> own = column.itemsOf(ours.properties());
            Map<String, Value> items = column.itemsOf(merged);
            Set<String> taken = new HashSet<>();
            items.keySet().forEach(id -> taken.add(own.get(id) instanceof Struct old ? old.text(name) : ""));
            List<Struct> numbered = items.entrySet().stream()
                    .map(entry -> {
                        Struct item = (Struct) entry.getValue();
                        String number = own.get(entry.getKey()) instanceof Struct old
                                ? old.text(name)
                                : take(item.text(name), column.member().limit(), taken);
                        return number.isEmpty() ? item.without(name) : item.with(name, number);
                    })
                    .toList();
            result = numbered.isEmpty() ? result : result.with(column.list().name(), ValueList.of(numbered));
        }
        return result;
    }

    private static String take(String wanted, int digits, Set<String> taken) {
        String number = wanted;
        for (int next = 1; !number.isEmpty() && !taken.add(number); next++) {
            number = Cells.padded(Integer.toString(next), digits);
        }
        return number;
    }

    /** An item that is neither side's, such as a long text, has its lines counted anew. */
    static Struct withCounts(Struct merged, Three<Struct> versions, AbapObject ours) {
        Struct result = merged;
        for (Column column : columns(ours, Trait.COUNT)) {
            String list = column.list().name();
            String count = column.member().name();
            String counted = column.list().members().values().stream()
                    .filter(member -> member.kind() == Property.Kind.LIST)
                    .findFirst()
                    .orElseThrow()
                    .name();
            List<Struct> items = merged.list(list).stream()
                    .map(item -> item.get(count).isPresent()
                                    && versions.bothSides(
                                            side -> !side.list(list).contains(item))
                            ? item.with(count, Decimal.of(item.list(counted).size()))
                            : item)
                    .toList();
            result = items.isEmpty() ? result : result.with(list, ValueList.of(items));
        }
        return result;
    }

    private static List<Column> columns(AbapObject object, Trait trait) {
        return Vocabulary.of(object.key().type()).stream()
                .flatMap(type -> type.members().values().stream())
                .flatMap(list -> list.members().values().stream()
                        .filter(member -> member.is(trait))
                        .map(member -> new Column(list, member)))
                .toList();
    }
}
