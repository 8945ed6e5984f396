package dev.abapformats.abapgit;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Sorts files into objects by their names, and looks inside where a name alone proves nothing. */
final class Candidates {
    private static final Pattern ROOT_ELEMENT = Pattern.compile("<[\\p{L}_][^\\s<>]*+[\\s>]");

    private final FileTree tree;
    private final Map<Place, List<String>> files = new LinkedHashMap<>();

    /** An object in a folder. A package's key has the name that its file has. */
    record Place(String folder, ObjectKey key) {}

    Candidates(FileTree tree) {
        this.tree = tree;
    }

    void add(String path) {
        Optional<FileName> name = FileName.parse(FileTree.nameOf(path));
        if (name.isPresent() && !isBackup(name.get().suffix())) {
            ObjectKey key = name.get().key().type().equals("DEVC")
                    ? new ObjectKey("DEVC", FileName.PACKAGE)
                    : name.get().key();
            files.computeIfAbsent(new Place(FileTree.folderOf(path), key), place -> new ArrayList<>())
                    .add(path);
        }
    }

    /** The paths of each object. */
    Map<Place, List<String>> objects() throws IOException {
        Map<Place, List<String>> objects = new LinkedHashMap<>();
        for (Map.Entry<Place, List<String>> candidate : files.entrySet()) {
            if (isObject(candidate.getValue())) {
                objects.put(candidate.getKey(), candidate.getValue());
            }
        }
        return objects;
    }

    /** Whether a file is metadata in abapGit's XML. */
    static boolean isMetadata(FileTree tree, String path) throws IOException {
        Optional<FileName> name = FileName.parse(FileTree.nameOf(path));
        return name.isPresent() && name.get().suffix().equals(FileName.XML) && contains(tree, path, "<abapGit");
    }

    private boolean isObject(List<String> paths) throws IOException {
        for (String path : paths) {
            FileName name = FileName.parse(FileTree.nameOf(path)).orElseThrow();
            String type = name.key().type();
            // UI5 has its own files named x.view.xml, and anyone may have a x.dtel.json.
            boolean isKnown = Vocabulary.types().contains(type) && !type.equals("VIEW");
            boolean proves = name.suffix().equals(FileName.XML)
                    ? isKnown || contains(tree, path, "<abapGit") || isWreck(tree, path)
                    : name.suffix().equals(FileName.JSON)
                            ? XmlTypes.isJson(type)
                                    || (AffTypes.all().contains(type)
                                            && (contains(tree, path, "\"formatVersion\"") || isWreck(tree, path)))
                            : name.isSource() && isKnown;
            if (proves) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a file cannot be parsed. abapGit takes it for an object by its name, and so must we: were it passed over,
     * the object would seem deleted. A file that shows another root element is not abapGit's, whatever follows.
     */
    private static boolean isWreck(FileTree tree, String path) throws IOException {
        try {
            if (path.toLowerCase(Locale.ROOT).endsWith(FileName.JSON)) {
                Json.parse(path, tree.read(path));
                return false;
            }
            return !ROOT_ELEMENT.matcher(Xml.decode(path, tree.read(path))).find();
        } catch (FormatException e) {
            return !path.toLowerCase(Locale.ROOT).endsWith(FileName.JSON) || !contains(tree, path, "<");
        }
    }

    /** Without its zero bytes, UTF-16 reads like any other encoding here. */
    private static boolean contains(FileTree tree, String path, String mark) throws IOException {
        try {
            return tree.read(path)
                    .decode(StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains(mark);
        } catch (FormatException e) {
            // Such as a file beyond the size limit: reading it as an object will say so.
            return true;
        }
    }

    private static boolean isBackup(String suffix) {
        int dot = suffix.lastIndexOf('.');
        return suffix.endsWith("~")
                || (dot >= 0
                        && Set.of("bak", "orig", "rej", "swp", "tmp").contains(suffix.substring(dot + 1))
                        && !suffix.startsWith("data."));
    }
}
