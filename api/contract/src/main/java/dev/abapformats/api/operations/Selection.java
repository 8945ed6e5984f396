package dev.abapformats.api.operations;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.support.Glob;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Which objects of a repository an operation works on. An object is chosen if it meets every kind of condition that
 * is given. Case does not matter. Immutable; each method that sets something returns a copy.
 */
public final class Selection {
    /** Every object. */
    public static final Selection ALL = new Selection(List.of(), List.of(), List.of(), List.of(), Set.of(), false);

    private static final Pattern TYPED = Pattern.compile("[A-Z0-9_]{4}:.+");

    private final List<String> types;
    private final List<String> names;
    private final List<String> packages;
    private final List<String> excludedTypes;
    private final Set<ObjectKey> furtherObjects;
    private final boolean isLenient;

    /** The names without a wildcard, of which a file may give thousands. */
    private final Set<String> plainNames = new HashSet<>();

    /** The others, as patterns for {@code TYPE:NAME}. */
    private final List<Pattern> patterns = new ArrayList<>();

    private Selection(
            List<String> types,
            List<String> names,
            List<String> packages,
            List<String> excludedTypes,
            Set<ObjectKey> furtherObjects,
            boolean isLenient) {
        this.types = types;
        this.names = names;
        this.packages = packages;
        this.excludedTypes = excludedTypes;
        this.furtherObjects = furtherObjects;
        this.isLenient = isLenient;
        for (String name : names) {
            if (name.contains("*")) {
                patterns.add(Pattern.compile((TYPED.matcher(name).matches() ? "" : "[^:]*:") + Glob.regex(name)));
            } else {
                plainNames.add(name);
            }
        }
    }

    /** A copy that chooses only objects of these types; with none, any type will do. */
    public Selection withTypes(List<String> wanted) {
        return new Selection(upper(wanted), names, packages, excludedTypes, furtherObjects, isLenient);
    }

    /**
     * A copy that chooses only objects with such names, in which {@code *} stands for any text. A name may have a type
     * and a colon before it.
     */
    public Selection withNames(List<String> wanted) {
        return new Selection(types, upper(wanted), packages, excludedTypes, furtherObjects, isLenient);
    }

    /** A copy that chooses only objects in these packages and their subpackages. */
    public Selection withPackages(List<String> wanted) {
        return new Selection(types, names, upper(wanted), excludedTypes, furtherObjects, isLenient);
    }

    /** A copy that chooses no object of these types. */
    public Selection withoutTypes(List<String> unwanted) {
        return new Selection(types, names, packages, upper(unwanted), furtherObjects, isLenient);
    }

    /** A copy that chooses these objects too, whatever its conditions say of them. */
    public Selection andObjects(Collection<ObjectKey> further) {
        Set<ObjectKey> all = new HashSet<>(furtherObjects);
        all.addAll(further);
        return new Selection(types, names, packages, excludedTypes, all, isLenient);
    }

    /** A copy for a revision that may be older than what it names, so that choosing nothing is no failure. */
    public Selection lenient() {
        return new Selection(types, names, packages, excludedTypes, furtherObjects, true);
    }

    /** See {@link #lenient()}. */
    public boolean isLenient() {
        return isLenient;
    }

    /** The wanted types, in upper case. */
    public List<String> types() {
        return types;
    }

    /** The patterns of the wanted names, in upper case. */
    public List<String> names() {
        return names;
    }

    /** The wanted packages, in upper case. */
    public List<String> packages() {
        return packages;
    }

    /** The unwanted types, in upper case. */
    public List<String> excludedTypes() {
        return excludedTypes;
    }

    /** Whether there is no condition. */
    public boolean isAll() {
        return types.isEmpty() && names.isEmpty() && packages.isEmpty() && excludedTypes.isEmpty();
    }

    /** Whether an object's type and name fit. Its package is not looked at. */
    public boolean admits(ObjectKey key) {
        return furtherObjects.contains(key)
                || ((types.isEmpty() || types.contains(key.type()))
                        && !excludedTypes.contains(key.type())
                        && (names.isEmpty() || hasNameOf(key)));
    }

    private boolean hasNameOf(ObjectKey key) {
        String name = key.name().toUpperCase(Locale.ROOT);
        String typed = key.type() + ":" + name;
        return plainNames.contains(name)
                || plainNames.contains(typed)
                || patterns.stream().anyMatch(pattern -> pattern.matcher(typed).matches());
    }

    /** Whether an object in a package of a repository is chosen. */
    public boolean chooses(ObjectKey key, String packageName, Repository repository) {
        return admits(key)
                && (packages.isEmpty()
                        || furtherObjects.contains(key)
                        || !Collections.disjoint(packages, repository.pathTo(packageName)));
    }

    /** The conditions as a message names them. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("every object");
        describe(words, "type ", types);
        describe(words, "name ", names);
        describe(words, "in package ", packages);
        describe(words, "not type ", excludedTypes);
        return words.toString();
    }

    private static void describe(StringJoiner words, String label, List<String> values) {
        if (!values.isEmpty()) {
            words.add(label + String.join(" or ", values));
        }
    }

    private static List<String> upper(List<String> words) {
        return words.stream().map(word -> word.strip().toUpperCase(Locale.ROOT)).toList();
    }
}
