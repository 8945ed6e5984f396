package dev.abapformats.abapgit.data;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The parsed files of one table's content.
 *
 * @param documents the JSON of each file by the ending of its name
 * @param names the name of each file by the same
 */
record DataFiles(Map<String, Value> documents, Map<String, String> names) {
    static final String WHERE = "where";
    static final String SKIP_INITIAL = "skip_initial";

    /** The condition for content without rows. No condition at all would make a pull empty the table. */
    static final String NO_ROW = "1 = 0";

    /** The members of a configuration, in the order that abapGit writes them. */
    static final List<String> SETTINGS = List.of("name", SKIP_INITIAL, "type", WHERE);

    /** @throws FormatException if a file is not what abapGit can read */
    static DataFiles parse(ObjectFiles files) {
        DataFiles parsed = new DataFiles(new TreeMap<>(), new TreeMap<>());
        files.files().forEach((name, content) -> {
            String ending = DataFolder.is(name, DataFolder.ROWS) ? DataFolder.ROWS : DataFolder.CONFIGURATION;
            if (parsed.names.put(ending, name) != null) {
                throw new FormatException(Diagnostic.error(
                                Codes.DUPLICATE,
                                "The file is there twice, in different spellings. Delete one of the two.")
                        .in(name));
            }
            parsed.documents.put(
                    ending, ending.equals(DataFolder.ROWS) ? rowsIn(name, content) : configurationIn(name, content));
        });
        return parsed;
    }

    boolean has(String ending) {
        return documents.containsKey(ending);
    }

    Struct configuration() {
        return documents.get(DataFolder.CONFIGURATION) instanceof Struct settings ? settings : Struct.EMPTY;
    }

    List<Struct> rows() {
        return documents.get(DataFolder.ROWS) instanceof ValueList rows ? rows.structs() : List.of();
    }

    List<String> conditions() {
        return configuration().members().get(WHERE) instanceof ValueList conditions
                ? conditions.items().stream().map(Value::toString).toList()
                : List.of();
    }

    /** abapGit writes no rows as {@code []}, so an empty file is damage, though a pull would delete rows for it. */
    private static Value rowsIn(String file, Bytes content) {
        Value json = Json.parse(file, content);
        if (!(json instanceof ValueList rows)) {
            throw FormatException.malformed(file, 1, "The file must hold a JSON array of rows.");
        }
        Set<Set<String>> soundColumns = new HashSet<>();
        for (int i = 0; i < rows.items().size(); i++) {
            if (!(rows.items().get(i) instanceof Struct row && isRow(row, soundColumns))) {
                throw FormatException.malformed(
                        file, 1, "Row " + (i + 1) + " must be a JSON object with one plain value for each column.");
            }
        }
        return rows;
    }

    /** Most rows have the same columns, which are checked once. */
    private static boolean isRow(Struct row, Set<Set<String>> checked) {
        for (Value cell : row.members().values()) {
            if (cell instanceof Struct || cell instanceof ValueList) {
                return false;
            }
        }
        Set<String> columns = row.members().keySet();
        Set<String> names = new HashSet<>();
        return !checked.add(columns)
                || columns.stream()
                        .allMatch(name -> name.matches("[\\w/$%]{1,30}") && names.add(name.toUpperCase(Locale.ROOT)));
    }

    private static Value configurationIn(String file, Bytes content) {
        if (!(Json.parse(file, content) instanceof Struct settings
                && settings.members().getOrDefault(WHERE, ValueList.EMPTY) instanceof ValueList conditions
                && conditions.items().stream().allMatch(Text.class::isInstance))) {
            throw FormatException.malformed(
                    file, 1, "The file must hold a JSON object, and its \"where\" an array of conditions.");
        }
        return settings;
    }
}
