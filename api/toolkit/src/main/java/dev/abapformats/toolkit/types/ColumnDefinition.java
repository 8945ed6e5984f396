package dev.abapformats.toolkit.types;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column of a {@link TableDefinition}, declared as one word, such as {@code *VERSION:N4@name+35}.
 *
 * @param name its name
 * @param isKey whether it is part of the primary key: {@code *}
 * @param isDerived whether nobody authors it: {@code ~}
 * @param type the letter of its type in a gCTS nametab; a blank if the word gives none
 * @param length its length; in bytes for packed and raw types
 * @param decimals its decimals, behind a dot; -1 unless it is packed
 * @param usual what it holds when nothing else is known, behind {@code =}
 * @param role what it repeats of the object, behind {@code @}: {@code name}, {@code name+OFFSET}, {@code package},
 *     {@code language} for the original language, {@code text} for the language of the row, or {@code position}
 * @param path the property that it holds, behind {@code >}; {@code -} for none, so that a value there is lost.
 *     A leading {@code !} negates a flag, and a leading {@code /} repeats a property of the whole object
 */
public record ColumnDefinition(
        String name,
        boolean isKey,
        boolean isDerived,
        char type,
        int length,
        int decimals,
        String usual,
        String role,
        String path) {

    private static final Pattern NOTATION =
            Pattern.compile("(\\*?)(~?)([^:=@>]+)(?::(.)(\\d+)(?:\\.(\\d+))?)?(?:=([^@>]*))?(?:@([\\w+]+))?(?:>(.+))?");

    /** What a column with the role {@code name} or {@code name+OFFSET} holds of an object's name. */
    public String partOf(String objectName) {
        int plus = role.indexOf('+');
        if (plus < 0) {
            return objectName;
        }
        int start = Math.min(Integer.parseInt(role.substring(plus + 1)), objectName.length());
        return objectName
                .substring(start, Math.min(start + length, objectName.length()))
                .stripTrailing();
    }

    static ColumnDefinition parse(String word) {
        Matcher parts = NOTATION.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a column: " + word);
        }
        return new ColumnDefinition(
                parts.group(3),
                !parts.group(1).isEmpty(),
                !parts.group(2).isEmpty(),
                Objects.toString(parts.group(4), " ").charAt(0),
                Integer.parseInt(Objects.toString(parts.group(5), "0")),
                parts.group(6) == null ? -1 : Integer.parseInt(parts.group(6)),
                Objects.toString(parts.group(7), ""),
                Objects.toString(parts.group(8), ""),
                Objects.toString(parts.group(9), ""));
    }
}
