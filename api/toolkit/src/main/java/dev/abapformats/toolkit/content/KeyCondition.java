package dev.abapformats.toolkit.content;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The ABAP SQL condition that selects one row, such as {@code KIND = 'PEAR' AND NR = '0001'}. */
public final class KeyCondition {
    private static final String BLANKS = " \t\n\013\f\r";
    private static final String AND = "AND";

    private KeyCondition() {}

    /** The condition for some values, by column. */
    public static String of(Map<String, String> values) {
        StringBuilder condition = new StringBuilder();
        values.forEach((column, value) -> condition
                .append(condition.isEmpty() ? "" : " AND ")
                .append(column)
                .append(" = '")
                .append(value.indexOf('\'') < 0 ? value : value.replace("'", "''"))
                .append('\''));
        return condition.toString();
    }

    /** The values that a condition names, in order; none if it is of any other form. Asked for each row, often. */
    public static Map<String, String> parse(String condition) {
        Map<String, String> values = new LinkedHashMap<>();
        int at = 0;
        do {
            int name = afterBlanks(condition, at);
            int end = name;
            while (end < condition.length() && isOfName(condition.charAt(end))) {
                end++;
            }
            int equals = afterBlanks(condition, end);
            int open = afterBlanks(condition, equals + 1);
            int close = closingQuote(condition, open);
            if (end == name || !condition.startsWith("=", equals) || close < 0) {
                return Map.of();
            }
            String value = condition.substring(open + 1, close).replace("''", "'");
            if (values.put(condition.substring(name, end).toUpperCase(Locale.ROOT), value) != null) {
                return Map.of();
            }
            at = afterBlanks(condition, close + 1);
            if (at == condition.length()) {
                return Collections.unmodifiableMap(values);
            }
            at += AND.length();
        } while (condition.regionMatches(true, at - AND.length(), AND, 0, AND.length())
                && afterBlanks(condition, at) > at
                && !condition.startsWith("\n", at + 1)
                && !condition.startsWith("\r", at + 1));
        return Map.of();
    }

    /** Where the literal that opens at a place ends; -1 if none does. Within it, a quote is doubled. */
    private static int closingQuote(String text, int open) {
        int quote = text.startsWith("'", open) ? text.indexOf('\'', open + 1) : -1;
        while (quote >= 0 && text.startsWith("'", quote + 1)) {
            quote = text.indexOf('\'', quote + 2);
        }
        return quote;
    }

    private static int afterBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && BLANKS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static boolean isOfName(char c) {
        return (c < 0x80 && Character.isLetterOrDigit(c)) || "_/$%".indexOf(c) >= 0;
    }
}
