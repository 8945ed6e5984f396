package dev.abapformats.abapgit.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        if (text.isEmpty()) {
            throw FormatException.malformed(
                    file, 1, "The file is empty. Restore it, or remove it if its texts are to go.");
        }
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

    /** Whether abapGit can read a text: it takes a final backslash for an escape of the closing quote. */
    static boolean canHold(String text) {
        return !text.endsWith("\\");
    }

    /** The first line that {@link #parse} accepts and abapGit does not. */
    static Optional<Diagnostic> refusalOf(String text) {
        String[] lines = text.split("\n");
        for (int i = 0; i < lines.length; i++) {
            boolean isComment = lines[i].startsWith("#");
            if (!isComment && lines[i].stripTrailing().endsWith("\\\"")) {
                return refusal(i, "abapGit refuses a text that ends in a backslash.", "Remove the backslash.");
            }
            if (i > 0 && lines[i - 1].startsWith("msgid ") && !lines[i].startsWith("msgstr ")) {
                return refusal(
                        i, "abapGit needs msgstr in the line after msgid.", "Put the original text on one line.");
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> refusal(int index, String fault, String remedy) {
        return Optional.of(
                Diagnostic.error(Codes.IMPORT_REFUSED, fault).withRemedy(remedy).in("", index + 1));
    }

    static String write(List<PoEntry> entries) {
        StringJoiner text = new StringJoiner("\n");
        for (PoEntry entry : entries) {
            StringBuilder block = new StringBuilder();
            entry.comments().forEach(comment -> block.append(comment).append('\n'));
            if (!entry.original().isEmpty() || !entry.translation().isEmpty()) {
                block.append("msgid ").append(quoted(entry.original())).append("\nmsgstr ");
                block.append(quotedLines(entry.translation())).append('\n');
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

    /** abapGit knows two escapes, and a backslash is not among them. */
    private String unquoted(String literal) {
        String text = literal.strip();
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            throw FormatException.malformed(file, line, "A text must stand in double quotes.");
        }
        return text.substring(1, text.length() - 1).replace("\\\"", "\"").replace("\\n", "\n");
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    /** Only a translation may go on in further lines. */
    private static String quotedLines(String text) {
        if (!text.contains("\n")) {
            return quoted(text);
        }
        StringBuilder lines = new StringBuilder(quoted(""));
        for (String part : text.split("(?<=\n)")) {
            lines.append('\n').append(quoted(part));
        }
        return lines.toString();
    }
}
