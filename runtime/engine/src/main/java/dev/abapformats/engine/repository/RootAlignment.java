package dev.abapformats.engine.repository;

import dev.abapformats.api.format.ObjectEntry;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lines up the packages of a source and a target, where one of them does not store the name of its root package. */
public record RootAlignment(OpenRepository source, OpenRepository earlier) {

    /** Tells the side that had to assume the name, so that no object seems to have moved. */
    public RootAlignment aligned(boolean isNamed, Map<String, String> options) throws IOException {
        String sourceRoot = source.facts().rootPackage();
        String targetRoot = earlier.facts().rootPackage();
        if (!isNamed
                && source.assumesRoot()
                && !targetRoot.isEmpty()
                && !earlier.objects().isEmpty()) {
            boolean mayBeSubfolder = source.index().descriptors().isEmpty() && !source.isLoose();
            String root = subpackage().filter(place -> mayBeSubfolder).orElse(targetRoot);
            return root.equals(sourceRoot)
                    ? this
                    : new RootAlignment(
                            OpenRepository.index(source.format(), source.allFiles(), options, root), earlier);
        }
        if (!earlier.assumesRoot() || sourceRoot.isEmpty()) {
            return this;
        }
        String root = subpackage().map(this::rootAbove).orElse(sourceRoot);
        return root.equals(targetRoot)
                ? this
                : new RootAlignment(source, OpenRepository.index(earlier.format(), earlier.allFiles(), Map.of(), root));
    }

    /** The subpackage of the target that stands for the source's top package, going by the objects that both have. */
    public Optional<String> subpackage() {
        Set<String> places = new HashSet<>();
        for (ObjectEntry entry : shared()) {
            List<String> path =
                    earlier.facts().pathTo(earlier.entriesOf(entry.key()).get(0).packageName());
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
                .filter(entry -> !PackageObjects.is(entry.key())
                        && !earlier.entriesOf(entry.key()).isEmpty())
                .toList();
    }

    /** The target's root package, given the subpackage whose true name the source has. Its name may start with the root's. */
    private String rootAbove(String subpackage) {
        String name = source.facts().rootPackage();
        String assumed = earlier.facts().rootPackage();
        if (subpackage.equals(name)) {
            return assumed;
        }
        String tail = subpackage.startsWith(assumed) ? subpackage.substring(assumed.length()) : name;
        return name.endsWith(tail) && !name.equals(tail) ? name.substring(0, name.length() - tail.length()) : name;
    }
}
