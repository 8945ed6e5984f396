package dev.abapformats.toolkit.content;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rows that describe a maintenance dialog. A transport lists them as table content, though its TOBJ holds them too. */
public final class DialogRows {
    private static final Set<String> TABLES = Set.of("TDDAT", "TVDIR", "TVIMF");

    /** An import of the TOBJ sets these itself. */
    private static final Set<String> STAMPED = Set.of("DEVCLASS", "GENDATE", "GENTIME");

    private DialogRows() {}

    /** The maintenance object that holds the first row; empty unless such objects hold all that the content says. */
    public static Optional<ObjectKey> holderOf(AbapObject object, FormatContext context) {
        String table = object.key().name();
        if (!TABLES.contains(table)
                || object.properties().flag("replacesWholeTable")
                || !object.properties().list("replacesRows").isEmpty()) {
            return Optional.empty();
        }
        TableContent content = TableContent.of(object.properties());
        List<Optional<ObjectKey>> holders = content.rows().stream()
                .map(row -> holderOf(table, content.columns(), row, context))
                .toList();
        return holders.isEmpty() || !content.deleted().isEmpty() || holders.contains(Optional.<ObjectKey>empty())
                ? Optional.empty()
                : holders.getFirst();
    }

    private static Optional<ObjectKey> holderOf(
            String table, List<ContentColumn> columns, Row row, FormatContext context) {
        return Stream.of("S", "V")
                .map(kind -> new ObjectKey("TOBJ", "%-10s%s".formatted(row.get("TABNAME"), kind)))
                .flatMap(key -> context.find(key).stream())
                .filter(dialog ->
                        SapTables.mappingOf("TOBJ").orElseThrow().write(dialog, context).tables().rows(table).stream()
                                .anyMatch(own -> agree(columns, own, row)))
                .map(AbapObject::key)
                .findFirst();
    }

    private static boolean agree(List<ContentColumn> columns, Row first, Row second) {
        return columns.stream()
                .filter(column -> !STAMPED.contains(column.name()))
                .allMatch(column ->
                        column.plain(first.get(column.name())).equals(column.plain(second.get(column.name()))));
    }
}
