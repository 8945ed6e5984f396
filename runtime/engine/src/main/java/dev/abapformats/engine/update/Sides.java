package dev.abapformats.engine.update;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.open.FolderTree;
import dev.abapformats.engine.plugin.Format;
import dev.abapformats.engine.read.Enclosure;
import dev.abapformats.engine.read.OpenRepository;
import dev.abapformats.engine.read.Packages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The repositories of an update.
 *
 * @param source the one that is read
 * @param earlier the one that is updated
 * @param whole the repository of which the source is a folder with only some of the objects, if it is
 */
public record Sides(OpenRepository source, OpenRepository earlier, Optional<Path> whole) {

    /**
     * Indexes both. A format that had to assume the root package's name is told the other side's, and a folder inside
     * a repository is read as a part of that, so that no object seems to have moved.
     */
    public static Sides open(
            Source named, Format from, FileTree files, Map<String, String> options, Format to, FileTree existing)
            throws IOException {
        OpenRepository source = OpenRepository.index(from, files, options, named.rootPackage());
        Optional<Enclosure> enclosure =
                source.index().descriptors().isEmpty() ? Enclosure.of(from, named, files) : Optional.empty();
        if (enclosure.isPresent()) {
            source = OpenRepository.index(from, FolderTree.of(enclosure.get().folder()), options, named.rootPackage());
        }
        OpenRepository earlier = OpenRepository.index(to, existing, Map.of(), "");
        String sourceRoot = source.repository().rootPackage();
        if (named.rootPackage().isEmpty()
                && source.assumesRoot()
                && !earlier.repository().rootPackage().isEmpty()
                && !earlier.index().objects().isEmpty()) {
            String root = placeOf(source, earlier).orElse(earlier.repository().rootPackage());
            source = root.equals(sourceRoot) ? source : OpenRepository.index(from, source.allFiles(), options, root);
        } else if (earlier.assumesRoot()
                && !sourceRoot.isEmpty()
                && !sourceRoot.equals(earlier.repository().rootPackage())) {
            earlier = tellRoot(source, earlier);
        }
        return enclosure.isEmpty()
                ? new Sides(source, earlier, Optional.empty())
                : partOf(source, enclosure.get(), earlier);
    }

    /** Whether the source's top package is one of the target's subpackages. */
    boolean sourceIsSubpackage() {
        return source.index().descriptors().isEmpty()
                && earlier.repository()
                                .pathTo(source.repository().rootPackage())
                                .size()
                        > 1;
    }

    /** Tells the target its root package's name. A source that is one of its subpackages does not have that. */
    private static OpenRepository tellRoot(OpenRepository source, OpenRepository earlier) throws IOException {
        String root = source.repository().rootPackage();
        Optional<String> place = placeOf(source, earlier);
        if (place.isPresent()) {
            // A subpackage's name may start with the root package's.
            String tail = place.get()
                    .replaceFirst("^" + Pattern.quote(earlier.repository().rootPackage()), "");
            if (!root.endsWith(tail) || root.equals(tail)) {
                return earlier;
            }
            root = root.substring(0, root.length() - tail.length());
        }
        return OpenRepository.index(earlier.format(), earlier.allFiles(), Map.of(), root);
    }

    /** The subpackage of the target that a source without a descriptor is a copy of, going by the objects of both. */
    private static Optional<String> placeOf(OpenRepository source, OpenRepository earlier) {
        if (!source.index().descriptors().isEmpty() || source.isLoose()) {
            return Optional.empty();
        }
        Set<String> places = new HashSet<>();
        for (ObjectEntry entry : source.index().objects()) {
            for (ObjectEntry before :
                    Packages.is(entry.key()) ? List.<ObjectEntry>of() : earlier.entriesOf(entry.key())) {
                List<String> path = earlier.repository().pathTo(before.packageName());
                int deeper = path.size()
                        - source.repository().pathTo(entry.packageName()).size();
                places.add(deeper > 0 && deeper < path.size() ? path.get(deeper) : "");
            }
        }
        return places.size() == 1
                ? places.stream().filter(place -> !place.isEmpty()).findFirst()
                : Optional.empty();
    }

    private static Sides partOf(OpenRepository whole, Enclosure enclosure, OpenRepository earlier) {
        List<ObjectEntry> all = whole.index().objects();
        List<ObjectEntry> part =
                new ArrayList<>(all.stream().filter(enclosure::holds).toList());
        if (part.size() == all.size()) {
            return new Sides(whole, earlier, Optional.empty());
        }
        for (String name : whole.packagesOf(part)) {
            if (!earlier.repository().packages().containsKey(name)) {
                whole.entriesOf(Packages.keyOf(name)).stream()
                        .filter(entry -> !enclosure.holds(entry))
                        .forEach(part::add);
            }
        }
        return new Sides(whole.reducedTo(part), earlier, Optional.of(enclosure.folder()));
    }
}
