package dev.abapformats.engine.repository;

import dev.abapformats.api.format.ObjectEntry;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lines up the packages of two repositories, where one of them does not store the name of its root package. Otherwise
 * every object would seem to have moved.
 */
public record RootAlignment(OpenRepository source, OpenRepository target) {
    /**
     * For a source that may be a part of the target.
     *
     * @param isNamed whether the user named the source's root package
     */
    public RootAlignment asPart(boolean isNamed) throws IOException {
        String sourceRoot = source.facts().rootPackage();
        String targetRoot = target.facts().rootPackage();
        if (!isNamed
                && source.lacksRoot()
                && !targetRoot.isEmpty()
                && !target.objects().isEmpty()) {
            boolean mayBeSubfolder = !source.isDescribed() && !source.isLoose();
            return new RootAlignment(
                    source.withRootPackage(
                            subpackage().filter(_ -> mayBeSubfolder).orElse(targetRoot)),
                    target);
        }
        return target.lacksRoot() && !sourceRoot.isEmpty()
                ? new RootAlignment(
                        source,
                        target.withRootPackage(subpackage().map(this::rootAbove).orElse(sourceRoot)))
                : this;
    }

    /** A whole repository that, if it had to guess its root package, takes that of another version of itself. */
    public static OpenRepository asWhole(OpenRepository repository, OpenRepository other) throws IOException {
        String root = other.facts().rootPackage();
        return repository.guessesRoot() && !root.isEmpty() ? repository.withRootPackage(root) : repository;
    }

    /** The subpackage of the target that stands for the source's top package, going by the objects that both have. */
    public Optional<String> subpackage() {
        Set<String> places = new HashSet<>();
        for (ObjectEntry entry : shared()) {
            List<String> path =
                    target.facts().pathTo(target.entriesOf(entry.key()).get(0).packageName());
            int deeper =
                    path.size() - source.facts().pathTo(entry.packageName()).size();
            places.add(deeper > 0 && deeper < path.size() ? path.get(deeper) : "");
        }
        return places.size() == 1
                ? places.stream().filter(place -> !place.isEmpty()).findFirst()
                : Optional.empty();
    }

    /** The source's objects that the target has too, packages aside. */
    public List<ObjectEntry> shared() {
        return source.objects().stream()
                .filter(entry -> !PackageObjects.is(entry.key()) && target.has(entry.key()))
                .toList();
    }

    /** The target's root package, given the subpackage whose true name the source has. Its name may start with the root's. */
    private String rootAbove(String subpackage) {
        String name = source.facts().rootPackage();
        String assumed = target.facts().rootPackage();
        if (subpackage.equals(name)) {
            return assumed;
        }
        String tail = subpackage.startsWith(assumed) ? subpackage.substring(assumed.length()) : name;
        return name.endsWith(tail) && !name.equals(tail) ? name.substring(0, name.length() - tail.length()) : name;
    }
}
