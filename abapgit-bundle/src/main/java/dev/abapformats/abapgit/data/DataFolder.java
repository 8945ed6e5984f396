package dev.abapformats.abapgit.data;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.content.TableContent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Names and finds the two files of a table's content: its rows, and the configuration that makes abapGit see them. */
public final class DataFolder {
    /** The folder, beside {@code .abapgit.xml}. */
    public static final String NAME = "data/";

    static final String ROWS = ".tabu.json";
    static final String CONFIGURATION = ".conf.json";

    private DataFolder() {}

    /** The object that a file of this name belongs to; empty if it is neither of the two. */
    public static Optional<ObjectKey> keyOf(String filename) {
        String name = filename.toLowerCase(Locale.ROOT);
        int end = name.length() - ROWS.length();
        return (name.endsWith(ROWS) || name.endsWith(CONFIGURATION))
                        && name.indexOf('.') == end
                        && !name.substring(0, end).isBlank()
                ? Optional.of(new ObjectKey(TableContent.TYPE, FileName.decode(name.substring(0, end))))
                : Optional.empty();
    }

    /** The objects among the paths of the folder. Any program may have a lone {@code x.conf.json} there. */
    public static List<ObjectEntry> entries(FileTree tree, List<String> paths) throws IOException {
        Map<ObjectKey, List<String>> files = new TreeMap<>();
        for (String path : paths) {
            keyOf(FileTree.nameOf(path))
                    .ifPresent(key -> files.computeIfAbsent(key, table -> new ArrayList<>())
                            .add(path));
        }
        List<ObjectEntry> entries = new ArrayList<>();
        for (Map.Entry<ObjectKey, List<String>> table : files.entrySet()) {
            List<String> own = table.getValue();
            if (own.stream().anyMatch(path -> is(path, ROWS))
                    || tree.read(own.get(0)).decode(StandardCharsets.ISO_8859_1).contains("\"TABU\"")) {
                entries.add(new ObjectEntry(table.getKey(), "", own));
            }
        }
        return entries;
    }

    static boolean is(String filename, String ending) {
        return filename.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    static String filename(ObjectKey key, String ending) {
        return FileName.encode(key.name()) + ending;
    }
}
