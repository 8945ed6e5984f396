package dev.abapformats.engine.plan;

import dev.abapformats.api.model.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps the ways in which an object's files depart from their format's conventions, so that an update adds no noise. */
public final class FileStyle {

    /** The UTF-8 byte order mark, a character for each byte. */
    private static final String BOM = "\u00EF\u00BB\u00BF";

    private FileStyle() {}

    /**
     * The changes from {@code before} to {@code after}, made to the actual files.
     *
     * @param actual the earlier version's files by name
     * @param before the earlier version as the format would write it
     * @param after the later version as the format writes it
     */
    public static NavigableMap<String, Bytes> keep(
            Map<String, Bytes> actual, Map<String, Bytes> before, Map<String, Bytes> after) {
        Map<String, Bytes> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        kept.putAll(actual);
        before.keySet().stream().filter(name -> !after.containsKey(name)).forEach(kept::remove);
        after.forEach((name, content) -> {
            Bytes conventional = before.get(name);
            if (!content.equals(conventional)) {
                Bytes old = kept.get(name);
                kept.put(name, old == null || conventional == null ? content : styled(content, old, conventional));
            }
        });
        return new TreeMap<>(kept);
    }

    /** The content with the byte order mark, line ends and final newline of a file, where these are unconventional. */
    private static Bytes styled(Bytes content, Bytes actualFile, Bytes conventionalFile) {
        String text = content.decode(StandardCharsets.ISO_8859_1);
        String actual = actualFile.decode(StandardCharsets.ISO_8859_1);
        String conventional = conventionalFile.decode(StandardCharsets.ISO_8859_1);
        if (actual.equals(conventional) || actual.indexOf(0) >= 0 || text.indexOf(0) >= 0) {
            return content;
        }
        if (actual.startsWith(BOM) != conventional.startsWith(BOM)) {
            text = (actual.startsWith(BOM) ? BOM : "") + (text.startsWith(BOM) ? text.substring(BOM.length()) : text);
        }
        if (!actual.endsWith("\n") && conventional.endsWith("\n") && text.endsWith("\n")) {
            text = text.substring(0, text.length() - (text.endsWith("\r\n") ? 2 : 1));
        } else if (actual.endsWith("\n") && !conventional.endsWith("\n") && !text.endsWith("\n")) {
            text += text.contains("\r\n") ? "\r\n" : "\n";
        }
        if (actual.contains("\n") && actual.contains("\r\n") != conventional.contains("\r\n")) {
            text = text.replace("\r\n", "\n");
            text = actual.contains("\r\n") ? text.replace("\n", "\r\n") : text;
        }
        return Bytes.of(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
