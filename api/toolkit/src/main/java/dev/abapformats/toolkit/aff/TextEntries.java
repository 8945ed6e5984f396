package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A parsed {@code .properties} file.
 *
 * @param entries its texts
 * @param pieces its layout
 * @param comments its comment lines
 */
record TextEntries(List<TextEntry> entries, List<Piece> pieces, List<String> comments) {
    static TextEntries parse(String file, String text) {
        if (text.isEmpty()) {
            throw FormatException.malformed(
                    file, 1, "The file is empty. Restore it, or remove it if its texts are to go.");
        }
        TextEntries parsed = new TextEntries(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<String> keys = new HashSet<>();
        Map<String, String> annotations = new LinkedHashMap<>();
        StringBuilder before = new StringBuilder();
        StringBuilder own = new StringBuilder();
        int number = 0;
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf('\n', start);
            String line = text.substring(start, end < 0 ? text.length() : end);
            start += line.length() + 1;
            number++;
            boolean isComment = line.startsWith("#") || line.startsWith("!");
            boolean isFiller = isComment || line.isBlank();
            (isFiller && own.isEmpty() ? before : own).append(line).append('\n');
            if (isComment) {
                parsed.comments.add(line);
            } else if (line.startsWith("@") && line.indexOf('=') < 0) {
                String[] words = line.substring(1).split(":", 2);
                annotations.put(words[0].strip(), words.length > 1 ? words[1].strip() : "");
            } else if (!isFiller) {
                TextEntry entry = entry(file, line, number, annotations);
                if (!keys.add(entry.key())) {
                    String message = "The key \"" + entry.key() + "\" occurs twice. Remove one of them.";
                    throw new FormatException(
                            Diagnostic.error(Codes.AMBIGUOUS, message).in(file, number));
                }
                parsed.entries.add(entry);
                parsed.pieces.add(Piece.of(entry.key(), before.toString(), own.toString()));
                annotations.clear();
                before.setLength(0);
                own.setLength(0);
            }
        }
        if (!own.isEmpty()) {
            throw FormatException.malformed(file, number, "An annotation has no text below it. Add one, or remove it.");
        }
        if (!before.isEmpty()) {
            parsed.pieces.add(Piece.of("\n", before.toString(), ""));
        }
        return parsed;
    }

    private static TextEntry entry(String file, String line, int number, Map<String, String> annotations) {
        int equals = TextPath.isPath(line.stripLeading()) ? TextPath.end(line) : line.indexOf('=');
        if (equals < 0) {
            throw FormatException.malformed(file, number, "The line should have the form key=text.");
        }
        String key = TextEntry.unescape(line.substring(0, equals).strip());
        return new TextEntry(key, TextEntry.unescape(line.substring(equals + 1)), annotations, number);
    }
}
