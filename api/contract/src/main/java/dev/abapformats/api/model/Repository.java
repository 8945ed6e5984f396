package dev.abapformats.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What is true of a repository as a whole.
 *
 * @param name what the repository calls itself, or empty
 * @param rootPackage the package that holds all others, or empty if there is no single one
 * @param originalLanguage the BCP 47 tag of its main language; it stands in where an object names none
 * @param packages every package in it, each with its parent; the parent is empty for a top package, also when it has
 *     one outside the repository
 * @param remainder the format's own settings, such as its descriptor and layout version
 */
public record Repository(
        String name, String rootPackage, String originalLanguage, Map<String, String> packages, Remainder remainder) {

    /** A repository of which nothing is known; its language is English. */
    public static final Repository UNKNOWN = new Repository("", "", "en", Map.of(), Remainder.NONE);

    /** Copies the packages, sorting them by name. */
    public Repository {
        packages = Collections.unmodifiableMap(new TreeMap<>(packages));
    }

    /** The packages from a top package down to the given one. A cycle of parents is cut where it closes. */
    public List<String> pathTo(String packageName) {
        List<String> path = new ArrayList<>();
        for (String next = packageName;
                !next.isEmpty() && !path.contains(next);
                next = packages.getOrDefault(next, "")) {
            path.add(0, next);
        }
        return List.copyOf(path);
    }

    /** A copy with another root package. */
    public Repository withRootPackage(String packageName) {
        return new Repository(name, packageName, originalLanguage, packages, remainder);
    }

    /** A copy with another main language. */
    public Repository withOriginalLanguage(String tag) {
        return tag.equals(originalLanguage) ? this : new Repository(name, rootPackage, tag, packages, remainder);
    }

    /** A copy with other packages. */
    public Repository withPackages(Map<String, String> replacement) {
        return new Repository(name, rootPackage, originalLanguage, replacement, remainder);
    }

    /** A copy with another remainder. */
    public Repository withRemainder(Remainder replacement) {
        return new Repository(name, rootPackage, originalLanguage, packages, replacement);
    }
}
