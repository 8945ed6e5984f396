package dev.abapformats.engine.compare;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.Difference.Area;
import dev.abapformats.engine.compare.Difference.Kind;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where the properties, sources and translations of two objects differ. Layout is no difference. */
public final class ModelComparison {

    private final List<Difference> found;
    private final Area area;
    private final String scope;

    private ModelComparison(List<Difference> found, Area area, String scope) {
        this.found = found;
        this.area = area;
        this.scope = scope;
    }

    /** The differences, in a stable order. Packages and remainders are not looked at. */
    public static List<Difference> between(AbapObject first, AbapObject second) {
        List<Difference> found = new ArrayList<>();
        String type = first.key().type();
        if (!first.properties().equals(second.properties())
                || !first.translations().equals(second.translations())) {
            compareTrees(found, Vocabulary.canonical(first), Vocabulary.canonical(second));
        }
        for (String role : union(first.sources(), second.sources())) {
            new ModelComparison(found, Area.SOURCE, role)
                    .source(
                            type,
                            first.sources().getOrDefault(role, ""),
                            second.sources().getOrDefault(role, ""));
        }
        return found;
    }

    /** The differences in what a person wrote. */
    public static List<Difference> authored(AbapObject first, AbapObject second) {
        return between(first, second).stream()
                .filter(difference -> !difference.derived())
                .toList();
    }

    /** The places of those differences. */
    public static List<ModelPath> places(AbapObject first, AbapObject second) {
        return authored(first, second).stream().map(Difference::place).toList();
    }

    private static void compareTrees(List<Difference> found, AbapObject first, AbapObject second) {
        Property declared = Vocabulary.of(first.key().type()).orElse(null);
        new ModelComparison(found, Area.PROPERTY, "")
                .members(ModelPath.ROOT, first.properties(), second.properties(), declared);
        for (String language : union(first.translations(), second.translations())) {
            ModelComparison texts = new ModelComparison(found, Area.TRANSLATION, language);
            Struct before = first.translations().get(language);
            Struct after = second.translations().get(language);
            if (before != null && after != null) {
                texts.members(ModelPath.ROOT, before, after, declared);
            } else {
                texts.add(ModelPath.ROOT, before, after, null);
            }
        }
    }

    private void source(String type, String before, String after) {
        if (before.equals(after)) {
            return;
        }
        Map<String, String> first = Sources.parts(type, scope, before);
        Map<String, String> second = Sources.parts(type, scope, after);
        if (first.equals(second)) {
            return;
        }
        // A class that only one side can split has no parts in common with the other.
        if (first.isEmpty() || second.isEmpty() || first.containsKey("") != second.containsKey("")) {
            add(
                    ModelPath.ROOT,
                    first.isEmpty() ? null : new Text(before),
                    second.isEmpty() ? null : new Text(after),
                    null);
            return;
        }
        for (String part : union(first, second)) {
            if (!Objects.equals(first.get(part), second.get(part))) {
                add(
                        part.isEmpty() ? ModelPath.ROOT : ModelPath.ROOT.member(part),
                        text(first.get(part)),
                        text(second.get(part)),
                        null);
            }
        }
    }

    private void value(ModelPath path, @Nullable Value before, @Nullable Value after, @Nullable Property declared) {
        boolean isGroup = declared != null && declared.isGroup();
        Value first = before == null && isGroup ? emptyLike(after) : before;
        Value second = after == null && isGroup ? emptyLike(before) : after;
        if (first instanceof Struct from && second instanceof Struct to) {
            members(path, from, to, declared);
        } else if (first instanceof ValueList from && second instanceof ValueList to) {
            items(path, from, to, declared);
        } else if (!isSameNumber(before, after)) {
            add(path, before, after, declared);
        }
    }

    private void members(ModelPath path, Struct before, Struct after, @Nullable Property declared) {
        for (String name : union(before.members(), after.members())) {
            Value first = before.members().get(name);
            Value second = after.members().get(name);
            if (!Objects.equals(first, second)) {
                value(
                        path.member(name),
                        first,
                        second,
                        declared == null ? null : declared.members().get(name));
            }
        }
    }

    private void items(ModelPath path, ValueList before, ValueList after, @Nullable Property declared) {
        Shape shape = declared == null ? Shape.UNKNOWN : declared;
        if (shape.keys().isEmpty() && before.items().size() != after.items().size()) {
            // Positions have shifted, so pairing by them would only make noise.
            add(path, before.items().isEmpty() ? null : before, after.items().isEmpty() ? null : after, declared);
            return;
        }
        Map<String, Value> first = shape.itemsOf(before);
        Map<String, Value> second = shape.itemsOf(after);
        for (String id : union(first, second)) {
            Value from = first.get(id);
            Value to = second.get(id);
            if (from instanceof Struct one && to instanceof Struct other) {
                members(path.item(id), one, other, declared);
            } else if (area == Area.TRANSLATION && declared != null && hasNoText(from != null ? from : to, declared)) {
                found.add(new Difference(
                        from == null ? Kind.ADDED : Kind.REMOVED, area, scope, path.item(id), from, to, true));
            } else if (!Objects.equals(from, to)) {
                add(path.item(id), from, to, declared);
            }
        }
        if (area == Area.PROPERTY && declared != null && declared.is(Trait.ORDERED)) {
            ValueList order = shared(first, second);
            ValueList newOrder = shared(second, first);
            if (!order.equals(newOrder)) {
                found.add(new Difference(Kind.REORDERED, area, scope, path, order, newOrder, isDerived(declared)));
            }
        }
    }

    private void add(ModelPath path, @Nullable Value before, @Nullable Value after, @Nullable Property declared) {
        Kind kind = before == null ? Kind.ADDED : after == null ? Kind.REMOVED : Kind.CHANGED;
        found.add(new Difference(kind, area, scope, path, before, after, isDerived(declared)));
    }

    /** Whether a translation's item has only its keys and derived values. */
    private static boolean hasNoText(@Nullable Value item, Property list) {
        return item instanceof Struct struct
                && struct.members().keySet().stream()
                        .allMatch(name -> list.keys().contains(name)
                                || isDerived(list.members().get(name)));
    }

    private static boolean isDerived(@Nullable Property declared) {
        return declared != null && declared.is(Trait.DERIVED);
    }

    private static boolean isSameNumber(@Nullable Value before, @Nullable Value after) {
        return before instanceof Decimal one
                && after instanceof Decimal other
                && one.value().compareTo(other.value()) == 0;
    }

    private static @Nullable Value emptyLike(@Nullable Value value) {
        return value instanceof Struct ? Struct.EMPTY : value instanceof ValueList ? ValueList.EMPTY : null;
    }

    private static @Nullable Value text(@Nullable String text) {
        return text == null ? null : new Text(text);
    }

    private static ValueList shared(Map<String, Value> items, Map<String, Value> with) {
        return ValueList.of(
                items.keySet().stream().filter(with::containsKey).map(Text::new).toList());
    }

    private static Set<String> union(Map<String, ?> first, Map<String, ?> second) {
        Set<String> names = new LinkedHashSet<>(first.keySet());
        names.addAll(second.keySet());
        return names;
    }
}
