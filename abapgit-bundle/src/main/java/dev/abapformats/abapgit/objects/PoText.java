package dev.abapformats.abapgit.objects;

import dev.abapformats.api.diagnostics.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Parses and writes the part of gettext's format that abapGit uses. */
final class PoText {
    private final String file;
    private final List<PoEntry> entries = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private @Nullable StringBuilder original;
    private @Nullable StringBuilder translation;
    private int line;

    private PoText(String file) {
        this.file = file;
    }

    /**
     * A file's entries.
     *
     * @throws FormatException with the line, if the text is not in that format
     */
    static List<PoEntry> parse(String file, String text) {
        PoText parser = new PoText(file);
        for (String line : text.split("\n")) {
            parser.line++;
            parser.accept(line.strip());
        }
        parser.close();
        if (!parser.comments.isEmpty()) {
            parser.entries.add(new PoEntry(parser.comments, "", ""));
        }
        return parser.entries;
    }

    static String write(List<PoEntry> entries) {
        StringJoiner text = new StringJoiner("\n");
        for (PoEntry entry : entries) {
            StringBuilder block = new StringBuilder();
            entry.comments().forEach(comment -> block.append(comment).append('\n'));
            if (!entry.original().isEmpty() || !entry.translation().isEmpty()) {
                block.append("msgid ").append(quoted(entry.original())).append("\nmsgstr ");
                block.append(quoted(entry.translation())).append('\n');
            }
            text.add(block);
        }
        return text.toString();
    }

    private void accept(String text) {
        if (text.startsWith("#")) {
            close();
            comments.add(text);
        } else if (text.startsWith("msgid ")) {
            close();
            original = new StringBuilder(unquoted(text.substring("msgid ".length())));
        } else if (text.startsWith("msgstr ") && original != null && translation == null) {
            translation = new StringBuilder(unquoted(text.substring("msgstr ".length())));
        } else if (text.startsWith("\"") && original != null) {
            (translation != null ? translation : original).append(unquoted(text));
        } else if (!text.isEmpty()) {
            throw FormatException.malformed(
                    file, line, "Expected a comment, msgid followed by msgstr, or a text in quotes.");
        }
    }

    private void close() {
        if (original != null) {
            if (translation == null) {
                throw FormatException.malformed(file, line, "The entry before this line has no msgstr.");
            }
            entries.add(new PoEntry(comments, original.toString(), translation.toString()));
            comments.clear();
            original = null;
            translation = null;
        }
    }

    private String unquoted(String literal) {
        String text = literal.strip();
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            throw FormatException.malformed(file, line, "A text must stand in double quotes.");
        }
        StringBuilder value = new StringBuilder();
        int at = 1;
        while (at < text.length() - 1) {
            int escape =
                    text.charAt(at) == '\\' && at < text.length() - 2 ? "\"\\ntr".indexOf(text.charAt(at + 1)) : -1;
            value.append(escape < 0 ? text.charAt(at) : "\"\\\n\t\r".charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        return value.toString();
    }

    private static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\t", "\\t")
                .replace("\r", "\\r");
        if (!escaped.contains("\n")) {
            return "\"" + escaped + "\"";
        }
        StringBuilder lines = new StringBuilder("\"\"");
        for (String part : escaped.split("(?<=\n)")) {
            lines.append("\n\"").append(part.replace("\n", "\\n")).append('"');
        }
        return lines.toString();
    }
}
