package dev.abapformats.engine.projection;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes values out of an object where another version lacks them. A path here has no items' keys, and starts with
 * {@code translations} or {@code sources} for those.
 */
public final class PathFilter {
    public static final String TRANSLATIONS = "translations.";
    public static final String SOURCES = "sources.";

    private final BiPredicate<String, Value> hides;
    private final Set<String> hiddenPaths = new TreeSet<>();
    private final Set<String> hiddenItems = new HashSet<>();

    /** A mask for one object, which hides the values that pass a test. */
    public PathFilter(BiPredicate<String, Value> hides) {
        this.hides = hides;
    }

    /** The object without the hidden values, their translations, and the sources that are named after hidden items. */
    public AbapObject apply(AbapObject object, AbapObject other) {
        Shape shape = Vocabulary.shapeOf(object.key().type());
        Struct properties = members("", object.properties(), other.properties(), shape);
        Map<String, Struct> translations = new HashMap<>(object.translations());
        translations.replaceAll((language, texts) ->
                members(TRANSLATIONS, texts, other.translations().getOrDefault(language, Struct.EMPTY), shape));
        translations.values().removeIf(Struct::isEmpty);
        Map<String, String> sources = new HashMap<>(object.sources());
        object.sources().forEach((role, text) -> {
            if (!other.sources().containsKey(role)
                    && (hiddenItems.contains(role.substring(role.indexOf('/') + 1))
                            || isHidden(pathOf(role), new Text(text)))) {
                sources.remove(role);
            }
        });
        return object.withProperties(properties).withTranslations(translations).withSources(sources);
    }

    /** Every path at which an object has a value, sorted. */
    public static List<String> pathsIn(AbapObject object) {
        Set<String> paths = new TreeSet<>();
        new PathFilter((path, _) -> {
                    paths.add(path);
                    return false;
                })
                .apply(object, AbapObject.of(object.key()));
        return List.copyOf(paths);
    }

    /** The paths at which something was hidden. */
    public Set<String> hiddenPaths() {
        return hiddenPaths;
    }

    public static String pathOf(String role) {
        return SOURCES + role.split("/", 2)[0];
    }

    private Struct members(String prefix, Struct values, Struct others, Shape shape) {
        Map<String, Value> shown = new LinkedHashMap<>();
        values.members().forEach((name, value) -> {
            Value other = others.members().get(name);
            Shape inner = shape.member(name);
            if (other == null && isHidden(prefix + name, value)) {
                if (value instanceof ValueList list && !inner.keys().isEmpty()) {
                    hiddenItems.addAll(inner.itemsOf(list).keySet());
                }
            } else {
                shown.put(name, value.equals(other) ? value : below(prefix + name + ".", value, other, inner));
            }
        });
        return Struct.of(shown);
    }

    private Value below(String prefix, Value value, @Nullable Value other, Shape shape) {
        if (value instanceof Struct struct) {
            return members(prefix, struct, other instanceof Struct others ? others : Struct.EMPTY, shape);
        }
        if (value instanceof ValueList list) {
            Map<String, Value> others = other instanceof ValueList items ? shape.itemsOf(items) : Map.of();
            List<Value> items = new ArrayList<>();
            shape.itemsOf(list).forEach((id, item) -> items.add(below(prefix, item, others.get(id), shape)));
            return new ValueList(items);
        }
        return value;
    }

    private boolean isHidden(String path, Value value) {
        if (path.startsWith(TRANSLATIONS) && hiddenPaths.contains(path.substring(TRANSLATIONS.length()))) {
            return true;
        }
        boolean isHidden = hides.test(path, value);
        if (isHidden) {
            hiddenPaths.add(path);
        }
        return isHidden;
    }
}
