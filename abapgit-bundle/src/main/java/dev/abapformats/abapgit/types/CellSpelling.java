package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/**
 * Cells as ABAP's XML spells them. Bytes are base64 in lines of 76, and for a fixed length lack the zeros at the end. A
 * packed number has no zeros at the end either.
 */
public final class CellSpelling {
    private static final Base64.Encoder IN_LINES = Base64.getMimeEncoder(76, new byte[] {'\n'});

    private CellSpelling() {}

    /** Lets a view turn a table's cells from and to the spelling of the mappings. */
    static View converting(View view, TableDefinition table) {
        List<ColumnDefinition> special = table.columns().stream()
                .filter(column -> isRaw(column) || column.decimals() > 0)
                .toList();
        if (special.isEmpty()) {
            return view;
        }
        return view.onRead((name, row) ->
                        special.forEach(column -> row.set(column.name(), plain(column, row.get(column.name())))))
                .onWrite((output, row) ->
                        special.forEach(column -> row.set(column.name(), spelled(column, row.get(column.name())))));
    }

    /** A cell's bytes; those of its text if it is not base64. */
    public static byte[] bytesOf(String cell) {
        return decode(cell).orElseGet(() -> cell.getBytes(StandardCharsets.UTF_8));
    }

    private static String plain(ColumnDefinition column, String cell) {
        if (!isRaw(column) || cell.isEmpty()) {
            return cell;
        }
        int length = column.type() == 'X' ? column.length() : 0;
        return decode(cell)
                .map(bytes -> Base64.getEncoder().encodeToString(Arrays.copyOf(bytes, Math.max(bytes.length, length))))
                .orElse(cell);
    }

    private static String spelled(ColumnDefinition column, String cell) {
        if (!isRaw(column)) {
            return cell.replaceFirst("(\\.\\d+?)0+$", "$1");
        }
        return decode(cell)
                .map(bytes -> IN_LINES.encodeToString(column.type() == 'X' ? trimmed(bytes) : bytes))
                .orElse(cell);
    }

    private static byte[] trimmed(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == 0) {
            end--;
        }
        return Arrays.copyOf(bytes, end);
    }

    private static boolean isRaw(ColumnDefinition column) {
        return column.type() == 'X' || column.type() == 'R';
    }

    private static Optional<byte[]> decode(String cell) {
        try {
            return Optional.of(Base64.getDecoder().decode(cell.replace("\n", "")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
