package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.source.PartialFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The documents that Eclipse has kept of one system, each object's in a folder of its name. */
final class Cache {
    private static final String MARK = ".adt/";

    /** A cache that is named by its own folder has no mark in its paths. */
    private static final List<String> TOP_FOLDERS =
            List.of("classlib/", "programs/", "functions/", "ddic/", "acm/", "wbobj/", "wbobj2/");

    private final FileTree tree;
    private final Map<ObjectKey, List<String>> files = new TreeMap<>();
    private final Set<String> unknownExtensions = new TreeSet<>();

    Cache(FileTree tree) throws IOException {
        this.tree = tree;
        Set<String> projects = new TreeSet<>();
        for (String path : tree.paths()) {
            Optional<ObjectKey> key = keyOf(path);
            if (key.isPresent()) {
                files.computeIfAbsent(key.get(), any -> new ArrayList<>()).add(path);
                projects.add(path.substring(0, Math.max(0, path.indexOf(MARK))));
            } else if (isInside(path) && FileTree.nameOf(path).startsWith(folderName(path, 1) + ".")) {
                unknownExtensions.add(path.substring(path.lastIndexOf('.')));
            }
        }
        if (projects.size() > 1) {
            throw new FormatException(Diagnostic.error(
                    Codes.AMBIGUOUS,
                    "The workspace has the caches of " + projects.size() + " ABAP projects: "
                            + String.join(", ", projects) + ". Name one of these folders as the source."));
        }
        if (files.isEmpty()) {
            throw new FormatException(
                    Diagnostic.error(
                            Codes.NOT_FOUND,
                            "There are no documents of ABAP Development Tools here. Name an Eclipse workspace in which ABAP objects"
                                    + " were opened, or a project's folder below its .metadata/.plugins/org.eclipse.core.resources.semantic/.cache."));
        }
    }

    /** The object that a file is of, if it is a cached document. */
    static Optional<ObjectKey> keyOf(String path) {
        if (!isInside(path)) {
            return Optional.empty();
        }
        return Kind.ofFile(path).flatMap(kind -> {
            String name = Names.decode(folderName(path, kind.isInGroup() ? 3 : 1));
            boolean isOwn = FileTree.nameOf(path).startsWith(folderName(path, 1)) && !name.isBlank();
            return isOwn ? Optional.of(new ObjectKey(kind.type(), name)) : Optional.empty();
        });
    }

    Map<ObjectKey, List<String>> files() {
        return files;
    }

    Inventory inventory() throws IOException {
        Map<ObjectKey, String> objects = new HashMap<>();
        Map<String, String> packages = new HashMap<>();
        Map<String, String> parents = new HashMap<>();
        for (Map.Entry<ObjectKey, List<String>> object : files.entrySet()) {
            ObjectKey key = object.getKey();
            Optional<Node> metadata = AdtReader.metadata(tree, object.getValue());
            String name = key.type().equals("DEVC")
                    ? key.name()
                    : metadata.map(AdtReader::packageOf).orElse("");
            objects.put(key, name);
            packages.put(name, "");
            metadata.ifPresent(node -> {
                node.find("superPackage@name").ifPresent(parent -> parents.put(name, parent));
                node.all("subPackages/packageRef").forEach(child -> parents.putIfAbsent(child.text("@name"), name));
            });
        }
        packages.remove("");
        packages.replaceAll((name, none) -> parents.getOrDefault(name, ""));
        List<Diagnostic> warnings = new ArrayList<>();
        warnings.add(
                Diagnostic.warning(
                        PartialFormat.NOT_READ,
                        "A workspace's cache holds only what someone opened in Eclipse, as it was then. An update removes no object because of it."));
        if (!unknownExtensions.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    PartialFormat.NOT_READ,
                    "Not read: cached documents of other kinds. Their files end in "
                            + String.join(", ", unknownExtensions) + "."));
        }
        return new Inventory(objects, packages, "", Set.of(), warnings);
    }

    private static boolean isInside(String path) {
        for (String folder : TOP_FOLDERS) {
            if (path.startsWith(folder)) {
                return true;
            }
        }
        return path.startsWith(MARK) || path.contains("/" + MARK);
    }

    /** The name of the folder that is some levels above a file; empty if there is none. */
    private static String folderName(String path, int levels) {
        String[] segments = path.split("/", -1);
        return segments.length > levels ? segments[segments.length - 1 - levels] : "";
    }
}
