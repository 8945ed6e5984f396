package dev.abapformats.engine.references.locate;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.references.symbol.NameSyntax;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The text of a file with the escapes of JSON or XML resolved, and the way back to where each character is stored. */
final class StoredText {
    private static final Map<String, Character> ENTITIES =
            Map.of("&lt;", '<', "&gt;", '>', "&amp;", '&', "&quot;", '"', "&apos;", '\'');

    private final String path;
    private final String stored;
    private final String text;
    private final String upper;
    private final int[] storedOffsets;
    private final int[] lineStarts;

    StoredText(String path, Bytes content) {
        this.path = path;
        this.stored = content.decode(StandardCharsets.UTF_8);
        this.storedOffsets = new int[stored.length() + 1];
        this.text = unescape();
        this.upper = NameSyntax.upper(text);
        this.lineStarts = findLineStarts();
    }

    private String unescape() {
        String name = path.toLowerCase(Locale.ROOT);
        char escape = name.endsWith(".json") ? '\\' : name.endsWith(".xml") ? '&' : 0;
        StringBuilder plain = new StringBuilder(stored.length());
        int at = 0;
        while (at < stored.length()) {
            storedOffsets[plain.length()] = at;
            char c = stored.charAt(at);
            if (c != escape || c == 0) {
                plain.append(c);
                at++;
            } else {
                at = c == '&' ? appendEntity(at, plain) : appendEscape(at, plain);
            }
        }
        storedOffsets[plain.length()] = stored.length();
        return plain.toString();
    }

    private int appendEntity(int at, StringBuilder plain) {
        for (Map.Entry<String, Character> entity : ENTITIES.entrySet()) {
            if (stored.startsWith(entity.getKey(), at)) {
                plain.append(entity.getValue().charValue());
                return at + entity.getKey().length();
            }
        }
        plain.append('&');
        return at + 1;
    }

    private int appendEscape(int at, StringBuilder plain) {
        char c = at + 1 < stored.length() ? stored.charAt(at + 1) : '\\';
        if (c == 'u'
                && at + 6 <= stored.length()
                && stored.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit)) {
            plain.append((char) HexFormat.fromHexDigits(stored, at + 2, at + 6));
            return at + 6;
        }
        plain.append(c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : c);
        return at + 2;
    }

    private int[] findLineStarts() {
        int[] starts = new int[(int) stored.chars().filter(c -> c == '\n').count() + 1];
        starts[0] = stored.startsWith("\uFEFF") ? 1 : 0;
        for (int line = 1, at = stored.indexOf('\n'); at >= 0; at = stored.indexOf('\n', at + 1)) {
            starts[line++] = at + 1;
        }
        return starts;
    }

    String path() {
        return path;
    }

    String text() {
        return text;
    }

    /** The offsets at which a name in upper case stands in any case. */
    List<Integer> offsetsOf(String name) {
        List<Integer> offsets = new ArrayList<>();
        for (int at = upper.indexOf(name); at >= 0; at = upper.indexOf(name, at + 1)) {
            offsets.add(at);
        }
        return offsets;
    }

    Position positionOf(int offset) {
        int at = storedOffsets[offset];
        int found = Arrays.binarySearch(lineStarts, at);
        int line = found >= 0 ? found : Math.max(0, -found - 2);
        return new Position(path, line + 1, at - lineStarts[line] + 1);
    }

    /** The file with one character replaced. */
    Bytes with(int offset, char replacement) {
        return with(offset, offset + 1, String.valueOf(replacement));
    }

    /** The file with the characters between two offsets replaced. */
    Bytes with(int start, int end, String replacement) {
        return Bytes.utf8(
                stored.substring(0, storedOffsets[start]) + replacement + stored.substring(storedOffsets[end]));
    }

    /** The elements or members that enclose an offset, from the outside in; none if the file is neither XML nor JSON. */
    List<String> namesAround(int offset) {
        return EnclosingNames.in(path, stored.substring(0, storedOffsets[offset]));
    }
}
