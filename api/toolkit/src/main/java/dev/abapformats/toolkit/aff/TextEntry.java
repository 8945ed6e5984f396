package dev.abapformats.toolkit.aff;

import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One text of a {@code .properties} file.
 *
 * <p>These are not Java's properties: a line such as {@code @MaxLength:20} annotates the next text, a key may be a
 * JSONPath with {@code ==} in it, and blanks at the start of a value count. The only escape is a backslash with
 * {@code u} and four hex digits. It is written only for a character that would otherwise change the file's meaning.
 *
 * @param key the key, without the blanks that pad it
 * @param value the text
 * @param annotations values by name, without the {@code @}; a value is empty if the annotation has none
 * @param line the line in the file, counted from 1; 0 for an entry that is to be written
 */
public record TextEntry(String key, String value, Map<String, String> annotations, int line) {
    /** Copies the annotations. */
    public TextEntry {
        annotations = Collections.unmodifiableMap(new LinkedHashMap<>(annotations));
    }

    /** The entry's lines, with its key padded to a width, and with an empty line above them if wanted. */
    public Piece toPiece(int keyWidth, boolean spaced) {
        StringBuilder text = new StringBuilder();
        annotations.forEach((name, argument) -> text.append('@')
                .append(name)
                .append(argument.isEmpty() ? "" : ":" + argument)
                .append('\n'));
        escape(text, key, true);
        text.append(" ".repeat(Math.max(0, keyWidth - key.length()))).append('=');
        escape(text, value, false);
        return Piece.of(key, spaced ? "\n" : "", text.append('\n').toString());
    }

    static String unescape(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            boolean escaped = isEscape(text, at);
            plain.append(escaped ? (char) HexFormat.fromHexDigits(text, at + 2, at + 6) : text.charAt(at));
            at += escaped ? 6 : 1;
        }
        return plain.toString();
    }

    private static void escape(StringBuilder out, String text, boolean isKey) {
        boolean isPlainKey = isKey && !TextPath.isPath(text);
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            boolean atEdge = at == 0 || at == text.length() - 1;
            boolean breaksKey =
                    c == '=' || (at == 0 && "@#!<\uFEFF".indexOf(c) >= 0) || (atEdge && Character.isWhitespace(c));
            if ((c < ' ' && c != '\t')
                    || Character.getType(c) == Character.SURROGATE
                    || isEscape(text, at)
                    || (isPlainKey && breaksKey)) {
                out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
    }

    private static boolean isEscape(String text, int at) {
        return text.startsWith("\\u", at)
                && at + 6 <= text.length()
                && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
    }
}
