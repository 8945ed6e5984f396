package dev.abapformats.engine.references;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import java.util.Collection;
import java.util.List;

/**
 * That an object names something outside of itself.
 *
 * @param targets the objects that define the symbol: mostly one, and none if the repository lacks it
 */
public record Link(ObjectKey user, Symbol symbol, Role role, List<ObjectKey> targets) {
    private static final int MOST_LISTED = 8;

    /** Whether the user needs what it names, which a mere literal does not show. */
    public boolean isNeed() {
        return role != Role.POSSIBLE;
    }

    /** Some objects or names as a message names them: all of a few, and the first of many. */
    public static String listed(Collection<?> objects) {
        List<String> names =
                objects.stream().limit(MOST_LISTED).map(Object::toString).toList();
        if (objects.size() > names.size()) {
            return String.join(", ", names) + " and " + (objects.size() - names.size()) + " more";
        }
        return names.size() < 2
                ? String.join("", names)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.getLast();
    }
}
