package dev.abapformats.gcts.files;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.text.Xml;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * One column of a nametab. It turns a file's cells into those of the shared mappings, where initial is empty, and back.
 *
 * @param name its name
 * @param isKey whether it is part of the primary key
 * @param type gCTS's letter for its type
 * @param length its length; in bytes for packed and raw types
 * @param decimals its decimals; -1 unless it is packed
 * @param isDerived whether the system fills it from other content
 * @param usual what we fill in when no mapping does
 */
public record NametabColumn(
        String name, boolean isKey, char type, int length, int decimals, boolean isDerived, String usual) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,40}(\\.\\d{1,40})?");
    private static final Text EMPTY = new Text("");
    private static final String NO_DATE = "0000-00-00";
    private static final String NO_TIME = "00:00:00";
    /** Longer digit strings are not written as JSON numbers. */
    private static final int LONGEST_NUMBER = 12;

    private static final int LONGEST_RAW = 255;

    /** Whether a cell of unknown type says nothing. */
    public static boolean isInitial(Value cell) {
        String text = cell.toString();
        return Cells.withoutZeros(text).isBlank() || text.equals(NO_DATE) || text.equals(NO_TIME);
    }

    /** A text of fixed length without its padding. Only blanks are padding; a tab or a no-break space is text. */
    public static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    /** Whether the cells are whole numbers. */
    public boolean isWhole() {
        return "NISB".indexOf(type) >= 0;
    }

    /** A file's cell as the mappings want it. */
    public String read(Value cell) {
        String text = cell.toString();
        return switch (type) {
            case 'N', 'I', 'S', 'B' -> Cells.withoutZeros(text);
            case 'D', 'T' -> isInitial(cell) ? "" : text;
            case 'P' ->
                !NUMBER.matcher(text).matches()
                        ? text
                        : new BigDecimal(text).signum() == 0 ? "" : new BigDecimal(text).toPlainString();
            case 'X' -> isShortened() ? Raw.filled(text, length) : text;
            default -> text;
        };
    }

    /** A mapping's cell as a file has it. One that does not fit the type stays text. */
    public Value write(String given, Dialect dialect) {
        String cell = given.isEmpty() ? usual : dialect == Dialect.XML ? wellFormed(given) : given;
        return switch (type) {
            case 'N', 'I', 'S', 'B' -> whole(cell.isEmpty() ? "0" : cell, dialect);
            case 'D' -> new Text(cell.isEmpty() ? NO_DATE : cell);
            case 'T' -> new Text(cell.isEmpty() ? NO_TIME : cell);
            case 'P' -> new Text(packed(cell));
            case 'X' -> new Text(isShortened() ? Raw.shortened(cell, length) : cell);
            default -> cell.isEmpty() ? EMPTY : new Text(cell);
        };
    }

    /** Why a file's cell does not fit this column; empty if it does. */
    public String faultOf(Value cell) {
        String text = cell.toString();
        boolean fits = text.isEmpty()
                || switch (type) {
                    case 'C', 'L' -> text.stripTrailing().length() <= length;
                    case 'N' ->
                        Cells.isDigits(text.strip()) && Cells.withoutZeros(text).length() <= length;
                    case 'I', 'S', 'B' -> text.matches("-?\\d+");
                    case 'P' -> NUMBER.matcher(text).matches();
                    case 'D' -> text.length() <= NO_DATE.length() && text.matches("[\\d -]*");
                    case 'T' -> text.length() <= NO_TIME.length() && text.matches("[\\d :]*");
                    default -> true;
                };
        return fits
                ? ""
                : switch (type) {
                    case 'C', 'L' -> "has " + text.length() + " characters, but its nametab allows " + length;
                    case 'N' -> "must have at most " + length + " digits and nothing else";
                    case 'D' -> "must be a date like 2024-12-31";
                    case 'T' -> "must be a time like 23:59:59";
                    default -> "must be a number";
                };
    }

    /** The order of two of a file's cells in a primary key. */
    int compare(String first, String second) {
        if (type == 'X') {
            return Raw.compare(first, second);
        }
        return isWhole() && first.length() != second.length()
                ? first.length() - second.length()
                : first.compareTo(second);
    }

    /** A cluster's row is shortened too, but only the column beside it tells its length. */
    private boolean isShortened() {
        return length <= LONGEST_RAW;
    }

    /** We add no control character to XML. One that SAP left there comes back with the remainder. */
    private static String wellFormed(String cell) {
        StringBuilder permitted = new StringBuilder(cell.length());
        cell.chars().forEach(c -> permitted.append(Xml.permitted((char) c)));
        return permitted.toString();
    }

    private Value whole(String cell, Dialect dialect) {
        String digits = type != 'N' && cell.length() > 1 && cell.startsWith("-") ? cell.substring(1) : cell;
        if (cell.length() > 18 || !Cells.isDigits(digits)) {
            return new Text(cell);
        }
        long number = Long.parseLong(cell);
        if (type == 'N' && (dialect == Dialect.XML || (length > LONGEST_NUMBER && number != 0))) {
            return new Text(Cells.padded(Long.toString(number), length));
        }
        return dialect == Dialect.XML || type == 'B' ? new Text(Long.toString(number)) : Decimal.of(number);
    }

    private String packed(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            return cell.isEmpty() ? "0" : cell;
        }
        int scale = Math.max(decimals, 0);
        BigDecimal number = new BigDecimal(cell).setScale(scale, RoundingMode.HALF_UP);
        String digits = Cells.padded(number.unscaledValue().abs().toString(), Math.max(2 * length - 1, scale));
        int point = digits.length() - scale;
        return number.signum() == 0
                ? "0"
                : (number.signum() < 0 ? "-" : "+")
                        + digits.substring(0, point)
                        + (scale == 0 ? "" : "." + digits.substring(point));
    }
}
