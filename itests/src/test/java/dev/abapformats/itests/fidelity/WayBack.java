package dev.abapformats.itests.fidelity;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Converts an abapGit repository to gCTS and back without --carry, and counts by type what is there again. */
final class WayBack {
    /** Older versions of abapGit wrote these, and today's clears them. */
    private static final Pattern STAMP =
            Pattern.compile("(CREATED|CHANGED)_(BY|TIMESTMP|TS)|(CREATION|LAST_CHG)_(USER_ID|TIME)");

    private WayBack() {}

    static void count(Operations operations, Path folder, Agreement agreement) throws IOException {
        MemoryTree original = operations.files(Source.of(folder), path -> true);
        MemoryTree there =
                operations.convert(Source.of(original), Target.memory("gcts")).files();
        Map<String, Bytes> back = new HashMap<>();
        operations
                .convert(Source.of(there), Target.memory("abapgit"))
                .files()
                .files()
                .forEach((path, content) -> back.put(FileTree.nameOf(path), content));
        for (ObjectEntry entry : operations.list(Source.of(original)).objects()) {
            String type = entry.key().type();
            for (String path : type.equals("DEVC") ? List.<String>of() : entry.files()) {
                Bytes again = back.get(nameToday(path, original, back));
                if (path.toUpperCase(Locale.ROOT).endsWith("." + type + ".XML")) {
                    Set<RawValues.Leaf> kept = again == null ? Set.of() : RawValues.leaves(again);
                    for (RawValues.Leaf leaf : RawValues.leaves(original.read(path))) {
                        agreement.count(type + " values", kept.contains(leaf), path + " " + leaf);
                        if (!STAMP.matcher(leaf.name()).matches()) {
                            agreement.count(
                                    type + " values without users and times", kept.contains(leaf), path + " " + leaf);
                        }
                    }
                } else {
                    agreement.count(type + " other files", original.read(path).equals(again), path);
                }
            }
        }
    }

    /** An ICF service's file is named by a hash, which older versions of abapGit took of another URL. */
    private static String nameToday(String path, MemoryTree original, Map<String, Bytes> back) throws IOException {
        String name = FileTree.nameOf(path);
        if (back.containsKey(name) || !name.endsWith(".sicf.xml")) {
            return name;
        }
        List<RawValues.Leaf> url = RawValues.leaves(original.read(path)).stream()
                .filter(leaf -> leaf.name().equals("URL"))
                .toList();
        return back.keySet().stream()
                .filter(other -> other.endsWith(".sicf.xml")
                        && !url.isEmpty()
                        && RawValues.leaves(back.get(other)).containsAll(url))
                .findFirst()
                .orElse(name);
    }
}
