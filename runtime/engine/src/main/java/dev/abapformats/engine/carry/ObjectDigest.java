package dev.abapformats.engine.carry;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.support.IoFailures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The digest of an object in a carry folder. */
public final class ObjectDigest {

    private ObjectDigest() {}

    /** Of an object's files with their names; empty if it has none. */
    public static String of(List<ObjectEntry> places, FileTree tree) {
        return of(places, tree, new HashMap<>());
    }

    /** The same, with the digests of contents that were seen before. */
    public static String of(List<ObjectEntry> places, FileTree tree, Map<Bytes, String> known) {
        StringBuilder lines = new StringBuilder();
        for (ObjectEntry place : places) {
            for (String path : place.files()) {
                lines.append(known.computeIfAbsent(IoFailures.read(tree, path), Sha256::hex))
                        .append("  ");
                lines.append(FileTree.nameOf(path)).append('\n');
            }
        }
        return lines.isEmpty() ? "" : Sha256.hex(lines.toString());
    }
}
