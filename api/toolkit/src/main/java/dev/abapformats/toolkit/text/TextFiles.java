package dev.abapformats.toolkit.text;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text files however they were saved. It follows what a file declares, and never guesses. */
public final class TextFiles {

    private static final char BOM = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private TextFiles() {}

    /**
     * A file's text, with LF line ends.
     *
     * @throws FormatException as {@link #decode} does
     */
    public static String read(String file, Bytes content) {
        String text = decode(file, content, StandardCharsets.UTF_8);
        // A last line without LF may have got its CR all the same.
        return withLf(text.endsWith("\r") ? text + "\n" : text);
    }

    /**
     * A file's text with its line ends as they are. A byte-order mark overrides the given character set.
     *
     * @throws FormatException if the bytes are not in that character set, or if the file is a Git LFS pointer or has
     *     merge conflict markers
     */
    public static String decode(String file, Bytes content, Charset declared) {
        Charset charset = marked(content).orElse(declared);
        String text = content.decode(charset);
        if (text.indexOf(REPLACEMENT) >= 0) {
            requireDecodable(file, content, charset);
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == BOM) {
            start++;
        }
        text = text.substring(start);
        // One stray zero is no sign: a format that splits the text might put it first in a file.
        if ((text.startsWith("\0") && text.startsWith("\0", 2))
                || (text.startsWith("\0", 1) && text.startsWith("\0", 3))) {
            throw ambiguous(file, 1, "The file is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.");
        }
        int hole = text.indexOf("\0\0\0\0");
        if (hole >= 0) {
            throw FormatException.malformed(
                    file,
                    lineAt(text, hole),
                    "The file has zero bytes in place of text, as after a crash. Restore it.");
        }
        requireContent(file, content);
        requireMerged(file, text);
        return text;
    }

    /**
     * Refuses a file that only stands in for its content.
     *
     * @throws FormatException if it is a Git LFS pointer
     */
    public static void requireContent(String file, Bytes content) {
        if (content.size() < 1024
                && content.decode(StandardCharsets.ISO_8859_1).startsWith("version https://git-lfs.github.com/spec/")) {
            throw ambiguous(file, 1, "The file is a Git LFS pointer, not its content. Run \"git lfs pull\" first.");
        }
    }

    /** The text with LF for every CRLF. Repeated CRs, as left by converting a file twice, count as one. */
    public static String withLf(String text) {
        String result = text;
        while (result.indexOf('\r') >= 0 && result.contains("\r\n")) {
            result = result.contains("\r\r\r\n")
                    ? result.replaceAll("(?<!\r)\r++\n", "\n")
                    : result.replace("\r\n", "\n");
        }
        return result;
    }

    /** The text with CRLF line ends. */
    public static String withCrLf(String text) {
        return withLf(text).replace("\n", "\r\n");
    }

    /** The text ending in LF, unless it is empty. */
    public static String withFinalNewline(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }

    /** Whether the first line ends in CRLF. */
    public static boolean startsWithCrLf(String text) {
        int end = text.indexOf('\n');
        return end > 0 && text.charAt(end - 1) == '\r';
    }

    /** The line, counted from 1, that an offset is in. */
    public static int lineAt(CharSequence text, int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n') {
                line++;
            }
        }
        return line;
    }

    private static Optional<Charset> marked(Bytes content) {
        int mark = content.size() < 2 ? 0 : content.at(0) << 8 | content.at(1);
        return switch (mark) {
            case 0xFFFE -> Optional.of(StandardCharsets.UTF_16LE);
            case 0xFEFF -> Optional.of(StandardCharsets.UTF_16BE);
            case 0xEFBB -> Optional.of(StandardCharsets.UTF_8);
            default -> Optional.empty();
        };
    }

    private static void requireDecodable(String file, Bytes content, Charset charset) {
        CharBuffer text = CharBuffer.allocate(content.size() + 1);
        if (charset.newDecoder().decode(content.buffer(), text, true).isError()) {
            int end = text.position();
            throw ambiguous(
                    file,
                    lineAt(text.flip(), end),
                    "The text is not valid " + charset.name() + " and names no other encoding. Save it as UTF-8, for"
                            + " example with \"iconv -f WINDOWS-1252 -t UTF-8\".");
        }
    }

    private static void requireMerged(String file, String text) {
        int start = text.startsWith("<<<<<<< ") ? 0 : text.indexOf("\n<<<<<<< ");
        if (start >= 0 && text.indexOf("\n=======", start) >= 0 && text.indexOf("\n>>>>>>> ", start) >= 0) {
            throw ambiguous(
                    file, lineAt(text, start + 1), "The file has merge conflict markers. Resolve the conflict first.");
        }
    }

    private static FormatException ambiguous(String file, int line, String message) {
        return new FormatException(Diagnostic.error(Codes.AMBIGUOUS, message).in(file, line));
    }
}
