package dev.abapformats.gcts.content;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.gcts.files.Nametabs;
import dev.abapformats.gcts.types.TransportDefinition;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Row;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The nametab of a table whose content is in a repository, and the spelling of its cells. */
public final class ContentNametab {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int USUAL_TEXT = 255;
    private static final int LONGEST_TEXT = 1333;

    private ContentNametab() {}

    /** The repository's nametab, or ours for a table of the maintenance dialogs. */
    static Optional<Nametab> known(String table, Nametabs nametabs) {
        return nametabs.hasFile(table)
                ? nametabs.find(table)
                : TransportDefinition.storage().nametabOf(table);
    }

    /** The nametab for a repository that lacks one; empty if the table's key is unknown. */
    public static Optional<Nametab> of(AbapObject object, Nametabs nametabs, FormatContext context) {
        String table = object.key().name();
        return known(table, nametabs).or(() -> assumed(table, TableContent.of(object.properties()), context));
    }

    /** The nametab that follows from the table's definition and from its content. */
    static Optional<Nametab> assumed(String table, TableContent content, FormatContext context) {
        List<ContentColumn> completed = TableContent.complete(content.columns(), table, context);
        Map<String, NametabColumn> columns = new LinkedHashMap<>();
        completed.forEach(column -> columns.put(column.name(), columnOf(column, content.rows())));
        content.undefinedColumns(table, context).forEach(columns::remove);
        Struct definition = context.find(new ObjectKey("TABL", table))
                .map(AbapObject::properties)
                .orElse(Struct.EMPTY);
        List<String> properties = List.of(
                completed.stream().anyMatch(ContentColumn::isClient) ? "YES" : "NO",
                or(definition.text("deliveryClass"), "C"),
                or(definition.text("settings.generalInformation.dataClassCategory"), "APPL2"),
                "T",
                "-");
        boolean hasKey =
                completed.stream().anyMatch(column -> column.isKey() && (!column.isClient() || !definition.isEmpty()));
        return hasKey ? Optional.of(new Nametab(table, properties, columns)) : Optional.empty();
    }

    /** A nametab's columns as the model has them. */
    static List<ContentColumn> columnsOf(Nametab nametab, FormatContext context) {
        List<ContentColumn> own = nametab.columns().values().stream()
                .map(column -> new ContentColumn(
                        column.name(),
                        column.isKey(),
                        false,
                        column.type(),
                        column.length(),
                        Math.max(column.decimals(), 0),
                        ""))
                .toList();
        // Only the table's definition knows a client column of an unusual name.
        List<ContentColumn> completed = TableContent.complete(own, nametab.table(), context);
        return own.stream()
                .map(column ->
                        completed.get(0).isClient() && completed.get(0).name().equals(column.name())
                                ? completed.get(0)
                                : column)
                .toList();
    }

    /** The model's cell for one that {@link Nametab#read} gives. */
    static String read(ContentColumn column, String cell) {
        try {
            return column.plain(
                    isRaw(column) ? HEX.formatHex(Base64.getDecoder().decode(cell)) : cell);
        } catch (IllegalArgumentException noBase64) {
            return cell;
        }
    }

    /** The cell that {@link Nametab#write} wants for one of the model. */
    static String write(ContentColumn column, String cell) {
        try {
            return isRaw(column) ? Base64.getEncoder().encodeToString(HEX.parseHex(cell)) : column.plain(cell);
        } catch (IllegalArgumentException noHex) {
            return cell;
        }
    }

    private static boolean isRaw(ContentColumn column) {
        return column.type() == 'X' || column.type() == 'R';
    }

    /** A column of unknown type gets one that holds all its values, with room for those of later updates. */
    private static NametabColumn columnOf(ContentColumn column, List<Row> rows) {
        int longest = column.length() > 0
                ? column.length()
                : rows.stream()
                        .mapToInt(row -> row.get(column.name()).length())
                        .max()
                        .orElse(0);
        char type = column.length() == 0 && longest > LONGEST_TEXT ? 'U' : column.type();
        int length = column.length() > 0
                ? column.length()
                : switch (type) {
                    case 'I' -> 4;
                    case 'T' -> 6;
                    case 'D', 'U' -> 8;
                    case 'P' -> 16;
                    default -> column.isClient() ? 3 : Math.max(longest, USUAL_TEXT);
                };
        return new NametabColumn(
                column.name(), column.isKey(), type, length, type == 'P' ? column.decimals() : -1, false, "");
    }

    private static String or(String value, String otherwise) {
        return value.isEmpty() ? otherwise : value;
    }
}
