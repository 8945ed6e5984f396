package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The ABAP interfaces of a tree, each parsed when it is first needed. */
final class Interfaces {
    private static final String SUFFIX = ".intf.abap";

    private final FileTree tree;
    private final Map<String, List<String>> files = new TreeMap<>();
    private final Map<String, TypeInterface> parsed = new HashMap<>();

    Interfaces(FileTree tree) throws IOException {
        this.tree = tree;
        for (String path : tree.paths()) {
            String file = FileTree.nameOf(path).toLowerCase(Locale.ROOT);
            if (isInterface(path)) {
                String name = file.substring(0, file.length() - SUFFIX.length()).replaceAll("[#()]", "/");
                files.computeIfAbsent(name, n -> new ArrayList<>()).add(path);
            }
        }
    }

    static boolean isInterface(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    }

    Set<String> names() {
        return files.keySet();
    }

    Optional<TypeInterface> find(String name) {
        return files.containsKey(name) ? Optional.of(parsed.computeIfAbsent(name, this::parse)) : Optional.empty();
    }

    private TypeInterface parse(String name) {
        List<String> paths = files.getOrDefault(name, List.of());
        String path = paths.get(0);
        if (paths.size() > 1) {
            throw new SourceLine(paths.get(1), 0)
                    .fault(Codes.DUPLICATE, name + " is also in " + path + ". Remove one.");
        }
        try {
            return TypeInterface.parse(name, path, TextFiles.read(path, tree.read(path)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
