package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.toolkit.language.Languages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the objects of a pull or of a workspace's cache. */
public final class AdtReader implements RepositoryReader {
    /** The format's id. */
    public static final String ID = "adt";

    private static final String LISTED_TYPES = "listedTypes";

    /** Whether an object that is elsewhere in these packages would be in the repository, if the system had it. */
    public static boolean wouldList(Repository read, ObjectKey key, List<String> packages) {
        return read.remainder().dataFor(ID).struct(LISTED_TYPES).members().containsKey(key.type())
                && packages.contains(read.rootPackage());
    }

    /** The package that an object's or a function module's document names. */
    public static String packageOf(Node metadata) {
        return metadata.find("packageRef@name").orElseGet(() -> metadata.text("containerRef@packageName"));
    }

    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        if (isPull(tree)) {
            return Evidence.DESCRIBED;
        }
        return tree.paths().stream().anyMatch(path -> Cache.keyOf(path).isPresent()) ? Evidence.OBJECTS : Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        if (!isPull(tree)) {
            Cache cache = new Cache(tree);
            return index(tree, cache.inventory(), cache.files(), context);
        }
        Inventory inventory = Inventory.parse(tree.read(Inventory.FILE));
        Map<String, List<String>> folders = tree.paths().stream().collect(Collectors.groupingBy(FileTree::folderOf));
        Map<ObjectKey, List<String>> files = new TreeMap<>();
        inventory.objects().keySet().forEach(key -> files.put(key, folders.getOrDefault(Names.folder(key), List.of())));
        return index(tree, inventory, files, context);
    }

    private static RepositoryIndex index(
            FileTree tree, Inventory inventory, Map<ObjectKey, List<String>> files, FormatContext context)
            throws IOException {
        inventory.notes().forEach(context::report);
        context.report(
                Diagnostic.warning(
                                PartialFormat.NOT_READ,
                                "ADT's documents hold no screens, GUI statuses, long texts, translations, indexes or component descriptions, so these are missing from new files.")
                        .withDetail(
                                "An update keeps those that the target has. Importing files without them may delete them in a system."));
        Placement placement = new Placement(inventory, context);
        List<ObjectEntry> objects = new ArrayList<>();
        inventory
                .objects()
                .forEach((key, name) -> placement
                        .packageOf(key, name)
                        .ifPresent(placed ->
                                objects.add(new ObjectEntry(key, placed, files.getOrDefault(key, List.of())))));
        Map<String, Value> listed = new TreeMap<>();
        inventory.listedTypes().forEach(type -> listed.put(type, Flag.TRUE));
        Repository repository = new Repository(
                "",
                placement.root(),
                language(tree, objects, placement.root())
                        .orElse(context.repository().originalLanguage()),
                placement.packages(),
                new Remainder(ID, Struct.EMPTY.with(LISTED_TYPES, Struct.of(listed)), List.of()));
        // Whatever else a workspace holds is Eclipse's or another project's, and must not be copied.
        Set<String> others = new HashSet<>(tree.paths());
        objects.forEach(object -> object.files().forEach(others::remove));
        return new RepositoryIndex(repository, objects, List.copyOf(others));
    }

    /** The first sound metadata among some files. Reading the object reports a broken one. */
    static Optional<Node> metadata(FileTree tree, List<String> files) throws IOException {
        for (String path : files) {
            String extension = path.substring(path.lastIndexOf('.'));
            if (Kind.ofFile(path)
                    .filter(kind -> kind.metadataFile("").equals(extension))
                    .isPresent()) {
                try {
                    return Optional.of(Node.parse(path, tree.read(path)));
                } catch (FormatException broken) {
                    // The next one may do.
                }
            }
        }
        return Optional.empty();
    }

    /** That of the root package, or else of the first object that names one. */
    private static Optional<String> language(FileTree tree, List<ObjectEntry> objects, String root) throws IOException {
        List<ObjectEntry> candidates = new ArrayList<>(objects);
        candidates.sort(Comparator.comparing(object ->
                !object.key().name().equals(root) || !object.key().type().equals("DEVC")));
        for (ObjectEntry object : candidates) {
            String code = metadata(tree, object.files())
                    .map(node -> node.text("@masterLanguage"))
                    .orElse("");
            if (!code.isEmpty()) {
                return Optional.of(Languages.tagOfKey(code));
            }
        }
        return Optional.empty();
    }

    private static boolean isPull(FileTree tree) throws IOException {
        return Collections.binarySearch(tree.paths(), Inventory.FILE) >= 0;
    }
}
