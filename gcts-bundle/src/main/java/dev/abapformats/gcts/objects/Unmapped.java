package dev.abapformats.gcts.objects;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.dictionary.Fields;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.tree.Shape;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what a mapped object's files hold beyond those that the mapping writes. */
final class Unmapped {
    private static final String SCREEN = "some attributes of screens, such as tooltips";
    private static final String STATUS = "texts of GUI status parts that do not exist";
    private static final String ONLINE_TEXTS = "online text repository texts";
    private static final Map<String, String> WORDS = Map.of(
            "D020S",
            SCREEN,
            "D021T",
            SCREEN,
            "D022S",
            SCREEN,
            "D023S",
            SCREEN,
            "RSMPTEXTS",
            STATUS,
            "SOTR_USE",
            ONLINE_TEXTS,
            "SOTR_USEU",
            ONLINE_TEXTS);

    /** Activation fills these from a CDS source, but translators add rows in further languages. */
    private static final Pattern TRANSLATED =
            Pattern.compile("DD\\w+ANNOT|DDDDLSRC0\\w+T|DDDRTY_A_\\w+_T|DDLX_RT_DATA_T|SRVD_RT_ANNOS_T");

    private final StoredType type;
    private final Input input;
    private final FilesShape shape;
    private final String language;
    private final Leftovers leftovers = new Leftovers();

    Unmapped(StoredType type, Input input, FilesShape shape, String language) {
        this.type = type;
        this.input = input;
        this.shape = shape;
        this.language = language;
    }

    List<Leftover> between(Struct ours, ParsedFiles actual) {
        actual.values().members().forEach((name, value) -> {
            Value written = ours.members().get(name);
            String file = actual.fileOf(name);
            if (value.equals(written)) {
                return;
            }
            if (name.equals(ParsedFiles.FINGERPRINT)
                    || (!(value instanceof Bytes)
                            && FileName.parse(name)
                                    .filter(parsed -> type.isGenerated(parsed, input))
                                    .isPresent())) {
                leftovers.derived(file, "", "generated files");
            } else if (ParsedFiles.hasRows(name, value)) {
                ((Struct) value)
                        .members()
                        .forEach((table, rows) -> compareTable(
                                file,
                                table,
                                written instanceof Struct tables
                                        ? tables.members().get(table)
                                        : null,
                                (ValueList) rows));
            } else {
                leftovers.authored(
                        file, "", "files in an object's folder that abap-formats has no mapping for", "", value);
            }
        });
        return leftovers.list();
    }

    private void compareTable(String file, String table, @Nullable Value written, ValueList actual) {
        if (actual.equals(written)) {
            return;
        }
        if (type.isDerived(table) && !TRANSLATED.matcher(table).matches()) {
            leftovers.derived(file, table, Administrative.WORDS);
            return;
        }
        Shape rows = shape.rowsOf(table);
        Map<String, Value> ours = written instanceof ValueList list ? rows.itemsOf(list) : Map.of();
        rows.itemsOf(actual).forEach((id, row) -> {
            if (ours.get(id) instanceof Struct own) {
                compareRow(file, table, id, own, (Struct) row);
            } else {
                noteRow(file, table, id, (Struct) row);
            }
        });
    }

    private void compareRow(String file, String table, String id, Struct ours, Struct actual) {
        actual.members().forEach((column, cell) -> {
            if (cell.equals(ours.members().get(column)) || NametabColumn.isInitial(cell)) {
                return;
            }
            if (isDerived(table, column, actual)) {
                leftovers.derived(file, table, Administrative.WORDS);
            } else {
                leftovers.authored(
                        file,
                        table + "." + column,
                        WORDS.getOrDefault(table, "gCTS's " + table + "." + column),
                        id,
                        cell);
            }
        });
    }

    /** A row that we do not write at all. One of a text table says nothing unless it has a text. */
    private void noteRow(String file, String table, String id, Struct row) {
        Map<String, NametabColumn> columns =
                shape.nametabs().find(table).map(Nametab::columns).orElse(Map.of());
        boolean isText = type.isDerived(table)
                || (shape.nametabs().isOurs(table)
                        && columns.values().stream().anyMatch(column -> column.isKey() && column.type() == 'L'));
        boolean saysSomething = row.members().entrySet().stream()
                .anyMatch(cell -> !NametabColumn.isInitial(cell.getValue())
                        && !isDerived(table, cell.getKey(), row)
                        && !(isText
                                && columns.containsKey(cell.getKey())
                                && columns.get(cell.getKey()).isKey()));
        boolean isOriginal = (row.text("DDLANGUAGE") + row.text("LANGUAGE")).equals(language);
        if (!saysSomething || isCopiedText(table, row) || (type.isDerived(table) && isOriginal)) {
            leftovers.derived(file, table, Administrative.WORDS);
        } else {
            leftovers.authored(
                    file,
                    table,
                    type.isDerived(table)
                            ? "translations of CDS annotations"
                            : WORDS.getOrDefault(table, "gCTS's " + table),
                    id,
                    Administrative.without(row));
        }
    }

    /** The text of a field that an include or a substructure brings. It arrives with the structure that owns the field. */
    private boolean isCopiedText(String table, Struct text) {
        if (!table.equals("DD03T")) {
            return false;
        }
        List<Row> fields = input.tablesIn(FileName.mainOf(input.key())).rows("DD03L").stream()
                .filter(field -> field.is("FIELDNAME", text.text("FIELDNAME")))
                .toList();
        return !fields.isEmpty() && fields.stream().noneMatch(Fields::isOwn);
    }

    private boolean isDerived(String table, String name, Struct row) {
        NametabColumn column = shape.nametabs()
                .find(table)
                .map(nametab -> nametab.columns().get(name))
                .orElse(null);
        return Administrative.has(name)
                || (column != null && column.isDerived())
                || (column != null && SettledCells.has(table, name, Row.of(row)));
    }
}
