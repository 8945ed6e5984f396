package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.enhancement.TextIndex;
import dev.abapformats.gcts.types.web.NodeIndex;
import dev.abapformats.toolkit.language.Languages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds the objects and packages of a gCTS repository. */
final class GctsReader implements RepositoryReader {
    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        List<String> paths = tree.paths();
        boolean isDescribed = paths.stream().anyMatch(Settings.FILE::equalsIgnoreCase);
        return Site.basesIn(paths).isEmpty()
                ? (isDescribed ? Evidence.WEAK : Evidence.NONE)
                : isDescribed ? Evidence.DESCRIBED : Evidence.OBJECTS;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        List<String> paths = tree.paths();
        Site site = Site.find(tree, paths);
        Descriptors descriptors = Descriptors.read(tree, paths, site, context);
        Map<ObjectKey, List<String>> objects = new TreeMap<>();
        for (String path : paths) {
            site.ownerOf(path)
                    .ifPresent(key -> objects.computeIfAbsent(key, owner -> new ArrayList<>())
                            .add(path));
        }
        List<ObjectEntry> entries = new ArrayList<>();
        Map<String, String> packages = new TreeMap<>();
        // A package whose file is damaged only seems to have no parent.
        Set<String> unread = new HashSet<>();
        Map<String, Integer> languages = new TreeMap<>();
        for (Map.Entry<ObjectKey, List<String>> object : objects.entrySet()) {
            ObjectKey key = object.getKey();
            boolean isPackage = key.type().equals("DEVC");
            Heading heading = headingOf(tree, key, object.getValue());
            String packageName = isPackage ? key.name() : heading.packageName();
            if (isPackage) {
                packages.put(packageName, heading.parent());
                if (heading.equals(Heading.UNKNOWN)) {
                    unread.add(packageName);
                }
            } else if (!packageName.isEmpty()) {
                packages.putIfAbsent(packageName, "");
            }
            if (!heading.language().isEmpty()) {
                languages.merge(heading.language(), 1, Integer::sum);
            }
            entries.addAll(placesOf(key, packageName, object.getValue()));
        }
        packages.replaceAll((name, parent) -> packages.containsKey(parent) && canHold(parent, name) ? parent : "");
        List<String> orphans = packages.keySet().stream()
                .filter(name -> "".equals(packages.get(name)))
                .toList();
        List<String> tops = unread.containsAll(orphans)
                ? orphans
                : orphans.stream().filter(name -> !unread.contains(name)).toList();
        String language = languages.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> Languages.tagOfKey(most.getKey()))
                .orElse("en");
        Settings settings = descriptors.settings();
        NodeIndex nodes = new NodeIndex(entries, tree, context);
        entries.replaceAll(nodes::named);
        Remainder remainder = new Remainder(
                Conventions.FORMAT,
                TextIndex.addTo(nodes.addTo(descriptors.data()), entries, tree),
                site.settings().isEmpty() ? List.of() : settings.leftovers(site.settings()));
        String root = tops.size() == 1
                ? tops.get(0)
                : tops.isEmpty() ? context.repository().rootPackage() : "";
        return new RepositoryIndex(
                new Repository(settings.values().text("name"), root, language, packages, remainder),
                entries,
                descriptors.paths());
    }

    @Override
    public Struct settings(Repository repository) {
        return Descriptors.of(repository).settings().values();
    }

    @Override
    public void check(FileTree tree, RepositoryIndex index, FormatContext context) {
        if (Descriptors.of(index.repository()).site().settings().isEmpty()) {
            context.report(Diagnostic.warning(
                    Codes.MISSING_METADATA,
                    "There is no " + Settings.FILE + ", so gCTS cannot tell the layout. Add the file."));
        }
    }

    /** A local package holds only local ones. */
    private static boolean canHold(String parent, String child) {
        return !parent.equals(child) && (child.startsWith("$") || !parent.startsWith("$"));
    }

    private static Heading headingOf(FileTree tree, ObjectKey key, List<String> files) throws IOException {
        for (String path : files) {
            String name = FileTree.nameOf(path);
            if (Dialect.ofFile(name).isPresent() && FileName.parse(name).equals(Optional.of(FileName.mainOf(key)))) {
                try {
                    return Heading.of(name, tree.read(path), key.type().equals("DEVC"));
                } catch (IOException | FormatException reportedWhenRead) {
                    return Heading.UNKNOWN;
                }
            }
        }
        return Heading.UNKNOWN;
    }

    /** Two folders whose names differ only in spelling are two places of one object. */
    private static List<ObjectEntry> placesOf(ObjectKey key, String packageName, List<String> files) {
        Map<String, List<String>> folders = new TreeMap<>();
        for (String path : files) {
            folders.computeIfAbsent(
                            key.type().equals("TABU") ? "" : FileTree.folderOf(path), folder -> new ArrayList<>())
                    .add(path);
        }
        return folders.values().stream()
                .map(paths -> new ObjectEntry(key, packageName, paths))
                .toList();
    }
}
