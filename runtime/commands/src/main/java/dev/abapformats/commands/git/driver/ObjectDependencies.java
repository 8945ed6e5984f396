package dev.abapformats.commands.git.driver;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.git.process.TreeListing;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Narrows a tree to what one object needs, so that the driver's time hardly grows with the repository: the object, the
 * packages, the objects that it uses, and all files of no object.
 */
final class ObjectDependencies {
    /** The types whose own references count too: a field has the length of its data element's domain. */
    private static final Set<String> FOLLOWED = Set.of("DTEL", "TABL", "TTYP", "INTF");

    private final Operations operations;
    private final List<FormatPlugin> formats;
    private final Map<String, Optional<ObjectKey>> keys = new HashMap<>();

    ObjectDependencies(Operations operations) {
        this.operations = operations;
        this.formats = operations.registry().listFormatPlugins();
    }

    /** The innermost folder above a file that is a whole repository; the top if there is none. */
    String rootOf(TreeListing files, String path) throws IOException {
        for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
            TreeListing inside = files.below(path.substring(0, slash + 1));
            for (FormatPlugin format : formats) {
                Optional<RepositoryReader> reader = format.reader();
                if (reader.isPresent() && reader.get().recognise(inside) == Evidence.DESCRIBED) {
                    return path.substring(0, slash + 1);
                }
            }
        }
        return "";
    }

    /** The names in the object that a file belongs to, and in the types that it names. */
    Set<String> namesAround(TreeListing files, String path) throws IOException {
        Map<String, Set<ObjectKey>> owners = ownersIn(files);
        Set<ObjectKey> own = owners.getOrDefault(path, Set.of());
        Set<String> names = new HashSet<>();
        own.forEach(key -> names.add(key.name()));
        names.addAll(usedBy(own::contains, files, owners));
        names.addAll(usedBy(
                key -> FOLLOWED.contains(key.type()) && !own.contains(key) && names.contains(key.name()),
                files,
                owners));
        return names;
    }

    /** @param names those of all three sides, since an object that one tree leaves out would seem to be deleted */
    TreeListing around(TreeListing files, Set<String> names) {
        return reduced(files, ownersIn(files), key -> key.type().equals("DEVC") || names.contains(key.name()));
    }

    private Map<String, Set<ObjectKey>> ownersIn(TreeListing files) {
        Map<String, Set<ObjectKey>> byFolder = new HashMap<>();
        for (String file : files.paths()) {
            keyOf(file)
                    .ifPresent(key -> byFolder.computeIfAbsent(FileTree.folderOf(file), folder -> new HashSet<>())
                            .add(key));
        }
        // A file whose name tells no object may belong to any in its folder.
        Map<String, Set<ObjectKey>> owners = new HashMap<>();
        for (String file : files.paths()) {
            owners.put(file, keyOf(file).map(Set::of).orElse(byFolder.getOrDefault(FileTree.folderOf(file), Set.of())));
        }
        return owners;
    }

    /** In a tree of some objects alone, all that they use is outside. */
    private List<String> usedBy(Predicate<ObjectKey> users, TreeListing files, Map<String, Set<ObjectKey>> owners)
            throws IOException {
        if (files.paths().stream().noneMatch(file -> has(owners, file, users))) {
            return List.of();
        }
        return operations.uses(Source.of(reduced(files, owners, users))).outside().stream()
                .map(need -> need.used().name())
                .toList();
    }

    private static TreeListing reduced(
            TreeListing files, Map<String, Set<ObjectKey>> owners, Predicate<ObjectKey> wanted) {
        return files.only(file -> owners.getOrDefault(file, Set.of()).isEmpty()
                || FileTree.nameOf(file).startsWith(".")
                || has(owners, file, wanted));
    }

    private static boolean has(Map<String, Set<ObjectKey>> owners, String file, Predicate<ObjectKey> wanted) {
        return owners.getOrDefault(file, Set.of()).stream().anyMatch(wanted);
    }

    private Optional<ObjectKey> keyOf(String path) {
        return keys.computeIfAbsent(
                FileTree.nameOf(path),
                name -> formats.stream()
                        .flatMap(format -> format.parseFilename(name).stream())
                        .map(ParsedFilename::key)
                        .findFirst());
    }
}
