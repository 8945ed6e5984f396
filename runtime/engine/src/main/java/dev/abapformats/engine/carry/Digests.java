package dev.abapformats.engine.carry;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.IoFailures;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** SHA-256 in hexadecimal. */
public final class Digests {

    private Digests() {}

    public static String of(Bytes content) {
        MessageDigest digest = sha256();
        digest.update(content.buffer());
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Of an object's files with their names; empty if it has none. */
    public static String of(List<ObjectEntry> places, FileTree tree) {
        return of(places, tree, new HashMap<>());
    }

    /** The same, with the digests of contents that were seen before. */
    public static String of(List<ObjectEntry> places, FileTree tree, Map<Bytes, String> known) {
        StringBuilder lines = new StringBuilder();
        for (ObjectEntry place : places) {
            for (String path : place.files()) {
                lines.append(known.computeIfAbsent(IoFailures.read(tree, path), Digests::of))
                        .append("  ");
                lines.append(FileTree.nameOf(path)).append('\n');
            }
        }
        return lines.isEmpty() ? "" : of(Bytes.utf8(lines.toString()));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
