package dev.abapformats.pages.words;

import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A member on the way to a value, or one item of that member.
 *
 * @param path the object's type and the names up to here, such as {@code TABL.fields.length}
 * @param key the item's identity; null for the member itself
 * @param declared what the type's vocabulary says of the member
 */
public record Step(
        String path, @Nullable String key, @Nullable Property declared) {

    static Step root(String type) {
        return new Step(type, null, Vocabulary.of(type).orElse(null));
    }

    Step member(String name) {
        return new Step(
                path + "." + name,
                null,
                declared == null ? null : declared.members().get(name));
    }

    Step item(String identity) {
        return new Step(path, identity, declared);
    }

    /** The member's name in the model. */
    public String member() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    public boolean isItem() {
        return key != null;
    }

    /** The words for the member, such as "text symbols". */
    public String label() {
        return Labels.of(path);
    }

    /** The word for any of its items, such as "text symbol". */
    public String noun() {
        return Labels.ofItem(path);
    }

    /** The word for this item. A screen's element has its kind in its key, as in {@code fields[GO,pushButton]}. */
    public String kind() {
        return kindInKey().orElseGet(this::noun);
    }

    /** The item's key as a person would name it. */
    public String name() {
        if (key == null) {
            return "";
        }
        String repeat = key.substring(withoutRepeat(key).length());
        return kindInKey().isPresent()
                ? key.substring(0, Math.max(0, key.lastIndexOf(','))) + repeat
                : path.endsWith("guiStatus.functions") ? key.replaceFirst(",001$", "") : key;
    }

    /** "label BOOK" for an item, and the label for any other step. */
    public String words() {
        return isItem() ? (kind() + " " + name()).strip() : label();
    }

    /** The step as a path spells it. */
    @Override
    public String toString() {
        return isItem() ? member() + "[" + key + "]" : member();
    }

    private Optional<String> kindInKey() {
        return key == null
                ? Optional.empty()
                : Labels.declared(path + "[" + withoutRepeat(key.substring(key.lastIndexOf(',') + 1)) + "]")
                        .filter(_ -> !key.isEmpty());
    }

    private static String withoutRepeat(String key) {
        return key.indexOf('#') < 0 ? key : key.replaceFirst("#\\d+$", "");
    }
}
