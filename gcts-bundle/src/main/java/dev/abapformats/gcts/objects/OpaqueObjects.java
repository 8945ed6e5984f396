package dev.abapformats.gcts.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.toolkit.mapping.Leftovers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads and writes a type without a mapping. Its files are parsed and written anew; all of it is remainder. */
final class OpaqueObjects {
    private static final String FILES = "files";
    private static final String DIRECTORY = "TADIR";

    private OpaqueObjects() {}

    static boolean hasRead(AbapObject object) {
        return object.remainder().dataFor(Conventions.FORMAT).members().containsKey(FILES);
    }

    static AbapObject read(ObjectFiles files, ParsedFiles parsed, Conventions conventions) {
        Leftovers leftovers = new Leftovers();
        FilesShape shape = new FilesShape(conventions.nametabs());
        // Table content is the author's, whatever its columns are called.
        boolean isContent = files.key().type().equals("TABU");
        parsed.values().members().forEach((name, value) -> {
            String file = parsed.fileOf(name);
            if (name.equals(ParsedFiles.FINGERPRINT)) {
                leftovers.derived(file, "", "generated files");
            } else if (!ParsedFiles.hasRows(name, value)) {
                leftovers.authored(file, "", "gCTS's files", "", value);
            } else {
                ((Struct) value)
                        .members()
                        .forEach((table, rows) -> shape.rowsOf(table)
                                .itemsOf((ValueList) rows)
                                .forEach((id, row) -> {
                                    if (table.equals(DIRECTORY)
                                            && !isContent
                                            && ((Struct) row).text("DELFLAG").isEmpty()) {
                                        leftovers.derived(file, table, Administrative.WORDS);
                                    } else {
                                        leftovers.authored(
                                                file,
                                                table,
                                                "gCTS's " + table,
                                                id,
                                                isContent ? row : Administrative.without((Struct) row));
                                    }
                                }));
            }
        });
        return AbapObject.of(files.key())
                .withPackage(files.packageName())
                .withRemainder(
                        new Remainder(Conventions.FORMAT, Struct.EMPTY.with(FILES, parsed.values()), leftovers.list()));
    }

    static ParsedFiles write(AbapObject object, Dialect dialect) {
        if (!hasRead(object)) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE,
                    "There is no mapping to gCTS for this " + object.key().type() + "."));
        }
        Map<String, Value> files =
                new TreeMap<>(object.remainder().data().struct(FILES).members());
        files.computeIfPresent(
                FileName.mainOf(object.key()).toString(),
                (name, main) -> main instanceof Struct tables
                                && tables.list(DIRECTORY).size() == 1
                                && !object.packageName().isEmpty()
                        ? tables.with(
                                DIRECTORY,
                                ValueList.of(
                                        List.of(tables.list(DIRECTORY).get(0).with("DEVCLASS", object.packageName()))))
                        : main);
        return new ParsedFiles(dialect, Struct.of(files));
    }
}
