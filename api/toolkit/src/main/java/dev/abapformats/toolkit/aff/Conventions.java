package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.text.TextFiles;
import java.nio.charset.StandardCharsets;

/** Checks the names and the text of files against AFF's conventions. */
final class Conventions {
    private static final String REMEDY = " \"normalize\" rewrites it.";

    private Conventions() {}

    static void check(AffInput input, boolean embedded) {
        input.names().forEach((suffix, name) -> {
            String expected = AffNames.filename(input.key(), suffix);
            if (!name.equals(expected) && !(embedded && name.indexOf('#') >= 0)) {
                input.note(Diagnostic.warning(Codes.FILE_NAME, "AFF names this file " + expected + ". Rename it.")
                        .in(name));
            }
            ParsedFilename file = input.files().get(suffix);
            if (input.documents().get(suffix) instanceof Bytes) {
                if (AffTypes.all().contains(input.key().type())) {
                    String message =
                            "AFF has no such file for type " + input.key().type() + ". Rename or remove it.";
                    input.note(Diagnostic.warning(Codes.FILE_NAME, message).in(name));
                }
            } else if (file != null && !(embedded && Spelling.isPassedThrough(suffix))) {
                checkText(input, name, input.content(suffix), file.extension().equals("json"));
            }
        });
    }

    private static void checkText(AffInput input, String name, Bytes content, boolean isJson) {
        String text = TextFiles.decode(name, content, StandardCharsets.UTF_8);
        if (content.size() > 0 && !content.equals(Bytes.utf8(text))) {
            warn(input, name, 1, "AFF files are UTF-8 without a byte-order mark, and this one has a mark.");
        }
        int crlf = text.indexOf("\r\n");
        if (crlf >= 0) {
            warn(input, name, TextFiles.lineAt(text, crlf), "Lines end in LF in AFF, and in CRLF in this file.");
        }
        if (!text.isEmpty() && !text.endsWith("\n")) {
            warn(input, name, TextFiles.lineAt(text, text.length()), "The file does not end with a newline.");
        }
        int line = isJson ? misindentedLine(TextFiles.withLf(text)) : 0;
        if (line > 0) {
            warn(input, name, line, "AFF indents JSON by two blanks a level, and this file does not.");
        }
    }

    /** The first line whose indent is not its depth, or 0. Short lists may share a line, but not the whole file. */
    private static int misindentedLine(String json) {
        String[] lines = json.split("\n", -1);
        int depth = 0;
        for (int i = 0; i < lines.length; i++) {
            String content = lines[i].stripLeading();
            boolean closes = content.startsWith("}") || content.startsWith("]");
            int indent = Math.max(0, closes ? depth - 1 : depth);
            boolean crowded = depth == 0 && content.indexOf('"') >= 0;
            if (crowded || (!content.isEmpty() && !lines[i].equals("  ".repeat(indent) + content))) {
                return i + 1;
            }
            depth += opened(content);
        }
        return 0;
    }

    private static int opened(String line) {
        int opened = 0;
        boolean quoted = false;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            quoted ^= c == '"';
            opened += quoted ? 0 : c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            at += c == '\\' ? 2 : 1;
        }
        return opened;
    }

    private static void warn(AffInput input, String name, int line, String message) {
        input.note(Diagnostic.warning(Codes.CONVENTION, message + REMEDY).in(name, line));
    }
}
