package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.NameEscapes;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where in a tree a repository is.
 *
 * @param settings the path of its settings, or empty
 * @param base the folder that holds {@code objects/}: empty, or ending in a slash
 */
record Site(String settings, String base) {
    static final String OBJECTS = "objects/";
    static final String TABLE_DATA = "tabledata/";
    static final String NAMETABS = "nametabs/";
    static final String METADATA = ".gctsmetadata/";
    static final String FIRST_METADATA = "trmeta/";
    static final String OBJECT_TYPES = "objecttypes/";

    private static final Pattern MAIN_FILE = Pattern.compile(
            "(?is)(|.*/)objects/(\\w{4})/[^/]+/(?:\\2 [^/]+\\.asx\\.(?:json|xml)|[^/]+\\.index\\.json|(?:REPS|CPUB|FUNC) [^/]+\\.abap)");

    /** The folders that hold objects. */
    static SortedSet<String> basesIn(List<String> paths) {
        SortedSet<String> bases = new TreeSet<>();
        String last = null;
        for (String path : paths) {
            boolean isKnown = last != null && path.startsWith(last);
            if (!isKnown && (path.contains(OBJECTS) || path.contains("OBJECTS/"))) {
                Matcher main = MAIN_FILE.matcher(path);
                if (main.matches()) {
                    bases.add(main.group(1));
                    last = main.group(1) + OBJECTS;
                }
            }
        }
        return bases;
    }

    /** The settings files, outermost first. */
    static List<String> settingsIn(List<String> paths) {
        return paths.stream()
                .filter(path -> FileTree.nameOf(path).equalsIgnoreCase(Settings.FILE))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    static Site find(FileTree tree, List<String> paths) throws IOException {
        SortedSet<String> bases = basesIn(paths);
        List<String> settings = settingsIn(paths);
        if (!settings.isEmpty()
                && (bases.isEmpty() || FileTree.folderOf(settings.get(0)).isEmpty())) {
            String file = settings.get(0);
            String folder = Settings.parse(file, tree.read(file))
                    .values()
                    .text("repositoryLayout.subdirectory")
                    .replaceAll("^\\.?/+|/+$", "");
            String declared = FileTree.folderOf(file) + (folder.isEmpty() ? "" : folder + "/");
            if (bases.isEmpty() || bases.contains(declared)) {
                return new Site(file, declared);
            }
        }
        if (bases.size() > 1) {
            throw new FormatException(Diagnostic.error(
                    Codes.AMBIGUOUS,
                    "There are several gCTS repositories here, in "
                            + bases.stream()
                                    .limit(5)
                                    .map(base -> base.isEmpty() ? "the folder itself" : base)
                                    .collect(Collectors.joining(", "))
                            + ". Name one of these folders."));
        }
        String base = bases.isEmpty() ? "" : bases.first();
        return new Site(
                settings.stream()
                        .filter(file -> base.startsWith(FileTree.folderOf(file)))
                        .findFirst()
                        .orElse(""),
                base);
    }

    /** The object that a file belongs to. Rows of table content belong to their table's TABU object. */
    Optional<ObjectKey> ownerOf(String path) {
        if (isIn(path, TABLE_DATA) && FileTree.folderOf(path).length() == base.length() + TABLE_DATA.length()) {
            String name = FileTree.nameOf(path);
            return Dialect.ofFile(name).flatMap(dialect -> keyOf("TABU", tableOf(name)));
        }
        String[] folders = isIn(path, OBJECTS)
                ? path.substring(base.length() + OBJECTS.length()).split("/")
                : new String[0];
        return folders.length == 3 && folders[0].matches("\\w{4}")
                ? keyOf(folders[0], NameEscapes.decode(folders[1]))
                : Optional.empty();
    }

    /** Whether a file describes tables or object types. */
    boolean isMetadata(String path) {
        return (isIn(path, METADATA) || isIn(path, NAMETABS) || isIn(path, FIRST_METADATA))
                && (Dialect.ofFile(path).isPresent() || path.endsWith("/FINGERPRINT.json"));
    }

    /** The table that a nametab or table content file is named after. */
    static String tableOf(String path) {
        String name = FileTree.nameOf(path);
        return NameEscapes.decode(name.substring(0, name.lastIndexOf('.') - FileName.TABLES.length()));
    }

    private boolean isIn(String path, String folder) {
        return path.startsWith(base) && path.regionMatches(true, base.length(), folder, 0, folder.length());
    }

    private static Optional<ObjectKey> keyOf(String type, String name) {
        return name.isBlank() ? Optional.empty() : Optional.of(new ObjectKey(type, name));
    }
}
