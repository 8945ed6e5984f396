package dev.abapformats.commands.console;

import java.util.HexFormat;

/** Keeps users' text from acting on a terminal: no escape sequence, no forged line, no reversed direction. */
public final class TerminalText {

    private TerminalText() {}

    /** The text with each such character spelled as in JSON. Tabs stay. */
    public static String safe(String text) {
        return escape(text, '\t');
    }

    /** The same for laid-out JSON, whose meaning this does not change. */
    public static String safeJson(String json) {
        return escape(json, '\n');
    }

    private static String escape(String text, char kept) {
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != kept && acts(c)) {
                escaped.append(text, copied, i).append(spelling(c));
                copied = i + 1;
            }
        }
        return copied == 0 ? text : escaped.append(text, copied, text.length()).toString();
    }

    private static boolean acts(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    private static String spelling(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
