package dev.abapformats.abapgit;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Struct;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where in a tree the repository is, and what it says of itself.
 *
 * @param descriptorPath empty if it has no descriptor
 * @param descriptor the one found, or one made up
 */
record Site(String descriptorPath, Descriptor descriptor) {
    private static final Pattern LANGUAGE = Pattern.compile("<(?:LANGU|DDLANGUAGE|MASTERLANG|RLOAD)>(.)</");
    private static final int SAMPLE = 25;

    static Site find(FileTree tree, List<String> paths) throws IOException {
        List<String> found = new ArrayList<>();
        for (String path : paths) {
            if (FileTree.nameOf(path).equalsIgnoreCase(Descriptor.FILE)) {
                found.add(path);
            }
        }
        found.sort(Comparator.comparingInt(String::length));
        if (found.isEmpty()) {
            return new Site("", inferred(tree, paths));
        }
        String first = found.get(0);
        List<String> folders = found.stream().map(FileTree::folderOf).sorted().toList();
        if (!folders.stream().allMatch(folder -> folder.startsWith(FileTree.folderOf(first)))) {
            throw new FormatException(Diagnostic.error(
                    Codes.AMBIGUOUS,
                    "There are " + folders.size() + " abapGit repositories here: " + String.join(", ", folders)
                            + ". Name one of these folders as the source."));
        }
        return new Site(first, Descriptor.read(first, tree.read(first)));
    }

    /** The folder of the descriptor, which its paths are relative to. */
    String base() {
        return FileTree.folderOf(descriptorPath);
    }

    String startingFolder() {
        return base() + descriptor.startingFolder();
    }

    /** Without a descriptor, the objects start in {@code src/} if any are there. */
    static String usualStart(List<String> paths) {
        return paths.stream()
                        .anyMatch(path -> path.startsWith("src/")
                                && FileName.parse(FileTree.nameOf(path)).isPresent())
                ? "src/"
                : "";
    }

    /** Without a descriptor, the objects tell their language and folder logic. */
    private static Descriptor inferred(FileTree tree, List<String> paths) throws IOException {
        List<String> objectFiles = paths.stream()
                .filter(path -> FileName.parse(FileTree.nameOf(path)).isPresent())
                .toList();
        String start = usualStart(objectFiles);
        Map<String, Integer> languages = new TreeMap<>();
        Set<String> topFolders = new TreeSet<>();
        int sampled = 0;
        for (String path : objectFiles) {
            if (path.startsWith(start) && path.indexOf('/', start.length()) > 0) {
                topFolders.add(path.substring(start.length(), path.indexOf('/', start.length())));
            }
            if (path.startsWith(start) && path.toLowerCase(Locale.ROOT).endsWith(".xml") && sampled++ < SAMPLE) {
                Matcher language = LANGUAGE.matcher(tree.read(path).decode(StandardCharsets.UTF_8));
                if (language.find()) {
                    languages.merge(language.group(1), 1, Integer::sum);
                }
            }
        }
        boolean areFullNames =
                !topFolders.isEmpty() && topFolders.stream().allMatch(name -> "yz#".indexOf(name.charAt(0)) >= 0);
        return Descriptor.of(Struct.EMPTY
                .with(
                        "MASTER_LANGUAGE",
                        languages.entrySet().stream()
                                .max(Map.Entry.comparingByValue())
                                .map(Map.Entry::getKey)
                                .orElse("E"))
                .with("STARTING_FOLDER", "/" + start)
                .with("FOLDER_LOGIC", areFullNames ? "FULL" : "PREFIX"));
    }
}
