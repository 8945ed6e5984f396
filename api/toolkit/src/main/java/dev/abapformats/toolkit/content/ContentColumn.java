package dev.abapformats.toolkit.content;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Cells;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * One column of a table whose content is in a repository.
 *
 * @param name its name
 * @param isKey whether it is part of the primary key
 * @param isClient whether it holds the client, which belongs to a system and not to a row
 * @param type the letter of its type in a gCTS nametab
 * @param length its length, in bytes for packed and raw types; 0 if only its values suggest the type
 * @param decimals its decimals
 * @param dataElement its data element; empty if it has none, or if that is unknown
 */
public record ContentColumn(
        String name, boolean isKey, boolean isClient, char type, int length, int decimals, String dataElement) {

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,40}(\\.\\d{1,40})?");

    private static final Pattern INITIAL = Pattern.compile("[0:-]*");

    /** abapGit's spelling of a packed time stamp. */
    private static final Pattern MOMENT = Pattern.compile("[\\d-]{10}T[\\d:.]{8,16}Z");

    /** No numeric text or short raw type is longer; a forged length must not fill the heap with zeros. */
    private static final int LONGEST_FILLED = 255;

    /** Whether its cells are numbers. Numeric text is not. */
    public boolean isNumber() {
        return "ISBP".indexOf(type) >= 0;
    }

    /** A cell in the model's one spelling: numbers without needless zeros, and numeric text at its full length. */
    public String plain(String cell) {
        String digits = isNumber() && MOMENT.matcher(cell).matches() ? cell.replaceAll("[-:TZ]", "") : cell;
        if (isNumber() && NUMBER.matcher(digits).matches()) {
            BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
            return number.signum() == 0 ? "" : number.toPlainString();
        }
        return switch (type) {
            case 'N' -> Cells.padded(cell, Math.min(length, LONGEST_FILLED));
            case 'X' -> cell.isEmpty() && length <= LONGEST_FILLED ? "00".repeat(length) : cell;
            case 'D', 'T' -> INITIAL.matcher(cell).matches() ? "" : cell;
            default -> cell;
        };
    }

    /** A cell as ABAP holds it, and as a condition must spell it. */
    public String internal(String cell) {
        return switch (type) {
            case 'D' -> cell.isEmpty() ? "00000000" : cell.replace("-", "");
            case 'T' -> cell.isEmpty() ? "000000" : cell.replace(":", "");
            default -> cell.isEmpty() && isNumber() ? "0" : cell;
        };
    }

    /** The model's cell for a value as ABAP holds it. */
    public String ofInternal(String value) {
        return plain(
                switch (type) {
                    case 'D' -> value.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
                    case 'T' -> value.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3");
                    default -> value;
                });
    }

    /** The same column, as part of the key or not. */
    public ContentColumn asKey(boolean key) {
        return new ContentColumn(name, key, isClient, type, length, decimals, dataElement);
    }

    ContentColumn asClient(boolean client) {
        return new ContentColumn(name, isKey || client, client, type, length, decimals, dataElement);
    }

    static ContentColumn of(Struct item) {
        return new ContentColumn(
                item.text("name"),
                item.flag("isKey"),
                item.flag("isClient"),
                (item.text("type") + "C").charAt(0),
                item.number("length"),
                item.number("decimals"),
                "");
    }

    Struct toStruct() {
        return Struct.EMPTY
                .with("name", name)
                .with("isKey", Flag.of(isKey))
                .with("isClient", Flag.of(isClient))
                .with("type", String.valueOf(type))
                .with("length", Decimal.of(length))
                .with("decimals", Decimal.of(decimals));
    }
}
