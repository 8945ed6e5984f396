package dev.abapformats.toolkit.content;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ABAP SQL condition that selects one row, such as {@code KIND = 'PEAR' AND NR = '0001'}. */
public final class KeyCondition {
    private static final Pattern TERM =
            Pattern.compile("(?i)\\s*([\\w/$%]+)\\s*=\\s*'((?:[^']++|'')*+)'\\s*(AND\\s(?=.)|$)");

    private KeyCondition() {}

    /** The condition for some values, by column. */
    public static String of(Map<String, String> values) {
        StringJoiner condition = new StringJoiner(" AND ");
        values.forEach((column, value) -> condition.add(column + " = '" + value.replace("'", "''") + "'"));
        return condition.toString();
    }

    /** The values that a condition names, in order; none if it is of any other form. */
    public static Map<String, String> parse(String condition) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher term = TERM.matcher(condition);
        for (int at = 0; at < condition.length(); at = term.end()) {
            if (!term.region(at, condition.length()).lookingAt()
                    || values.put(
                                    term.group(1).toUpperCase(Locale.ROOT),
                                    term.group(2).replace("''", "'"))
                            != null) {
                return Map.of();
            }
        }
        return values;
    }
}
