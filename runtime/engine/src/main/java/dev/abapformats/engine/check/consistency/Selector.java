package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Some values of an object, as a {@code .checks} file names them. {@code menuEntries[type=function].code+variant} is
 * two members of those entries whose type is {@code function}, and {@code $name} is the object's own name.
 *
 * @param steps the structures and lists that lead to the rows
 * @param columns the members of a row that make its value
 */
public record Selector(List<Property> steps, List<Filter> filters, List<String> columns) {
    private static final String NAME = "$name";
    private static final Pattern FILTER = Pattern.compile("\\[([\\w.]+)(!?)=([^]]+)]");

    /** Chooses the rows in which a member has one of some values; or, written {@code !=}, starts with none of them. */
    public record Filter(String path, String valueIfAbsent, boolean isNegated, List<String> values) {
        boolean accepts(Struct row, String name) {
            String value = row.get(path).map(Value::toString).orElse(valueIfAbsent);
            return isNegated
                    ? values.stream().noneMatch(value::startsWith)
                    : values.contains(value) || (values.contains(NAME) && value.equals(name));
        }
    }

    /** One chosen row, and its value. */
    public record Cell(ModelPath path, Struct row, List<String> value) {}

    /** @throws IllegalArgumentException if the vocabulary lacks a name */
    static Selector parse(String text, Property type) {
        List<String> names = List.of(FILTER.matcher(text).replaceAll("").split("\\."));
        List<Property> steps = new ArrayList<>();
        Property row = type;
        for (String name : names.subList(0, names.size() - 1)) {
            row = member(row, name);
            steps.add(row);
        }
        List<Filter> filters = new ArrayList<>();
        for (Matcher filter = FILTER.matcher(text); filter.find(); ) {
            String absent = member(row, filter.group(1)).valueIfAbsent().toString();
            filters.add(new Filter(
                    filter.group(1),
                    absent,
                    !filter.group(2).isEmpty(),
                    List.of(filter.group(3).split(","))));
        }
        List<String> columns = List.of(names.getLast().split("\\+"));
        for (String column : columns.equals(List.of(NAME)) ? List.<String>of() : columns) {
            member(row, column);
        }
        return new Selector(List.copyOf(steps), List.copyOf(filters), columns);
    }

    private static Property member(Property parent, String path) {
        return parent.find(path).orElseThrow(() -> new IllegalArgumentException("No property is called " + path));
    }

    /** The chosen rows that have a value, in order. */
    public List<Cell> in(AbapObject object) {
        List<Cell> cells = new ArrayList<>();
        collect(object.properties(), 0, ModelPath.ROOT, object.key().name(), cells);
        return cells;
    }

    private void collect(Struct at, int depth, ModelPath path, String name, List<Cell> cells) {
        if (depth == steps.size()) {
            List<String> value = valueOf(at, name);
            if (chooses(at, name) && !value.getLast().isEmpty()) {
                cells.add(new Cell(path, at, value));
            }
            return;
        }
        Property step = steps.get(depth);
        ModelPath inner = path.member(step.name());
        switch (at.members().get(step.name())) {
            case Struct struct -> collect(struct, depth + 1, inner, name, cells);
            case ValueList list ->
                step.itemsOf(ValueList.of(list.structs()))
                        .forEach((id, item) -> collect((Struct) item, depth + 1, inner.item(id), name, cells));
            case null, default -> {}
        }
    }

    /** Properties, or a translation, in which the rows with a value have another last column. */
    public Struct replace(Struct properties, List<String> value, String replacement) {
        return change(
                properties,
                0,
                row -> chooses(row, "") && valueOf(row, "").equals(value)
                        ? row.with(columns.getLast(), replacement)
                        : row);
    }

    /** Whether the rows are the items of a list, and not one structure. */
    public boolean isOfList() {
        return !steps.isEmpty() && steps.getLast().kind() == Property.Kind.LIST;
    }

    /** The path of the rows with a value. */
    public ModelPath pathOf(List<String> value) {
        return new ModelPath(steps.stream()
                        .map(step -> new ModelPath.Step(step.name(), false))
                        .toList())
                .item(String.join(",", value));
    }

    /** Properties in which the rows with a value are those of another version. */
    public Struct withRowsOf(Struct other, List<String> value, Struct properties) {
        Predicate<Struct> isChosen = row -> chooses(row, "") && valueOf(row, "").equals(value);
        List<Struct> own = properties.list(listPath());
        List<Struct> rows =
                new ArrayList<>(own.stream().takeWhile(isChosen.negate()).toList());
        int first = rows.size();
        other.list(listPath()).stream().filter(isChosen).forEach(rows::add);
        own.stream().skip(first).filter(isChosen.negate()).forEach(rows::add);
        return rows.equals(own) ? properties : properties.with(listPath(), ValueList.of(rows));
    }

    private String listPath() {
        return steps.stream().map(Property::name).collect(Collectors.joining("."));
    }

    private Struct change(Struct at, int depth, UnaryOperator<Struct> edit) {
        if (depth == steps.size()) {
            return edit.apply(at);
        }
        String name = steps.get(depth).name();
        return switch (at.members().get(name)) {
            case Struct struct -> at.with(name, change(struct, depth + 1, edit));
            case ValueList list ->
                at.with(
                        name,
                        ValueList.of(list.structs().stream()
                                .map(item -> change(item, depth + 1, edit))
                                .toList()));
            case null, default -> at;
        };
    }

    private List<String> valueOf(Struct row, String name) {
        return columns.stream()
                .map(column -> column.equals(NAME) ? name : row.text(column))
                .toList();
    }

    private boolean chooses(Struct row, String name) {
        return filters.stream().allMatch(filter -> filter.accepts(row, name));
    }
}
