package dev.abapformats.abapgit.data;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds what abapGit's importer raises on in a table's content, or passes over. */
record DataCheck(ObjectFiles files, DataFiles parsed, FormatContext context) {
    void run() {
        ObjectKey key = files.key();
        parsed.names().forEach((ending, name) -> {
            if (!name.equals(DataFolder.filename(key, ending))) {
                report(
                        Diagnostic.error(
                                Codes.FILE_NAME,
                                "abapGit looks for " + DataFolder.filename(key, ending) + ". Rename the file."),
                        ending,
                        "");
            }
        });
        if (parsed.has(DataFolder.CONFIGURATION)) {
            checkConfiguration(parsed.configuration());
        } else {
            report(missing(Codes.MISSING_METADATA, DataFolder.CONFIGURATION), DataFolder.ROWS, "");
        }
        if (parsed.has(DataFolder.ROWS)) {
            checkRows(DataReader.columnsOf(key, parsed, context));
        } else {
            report(missing(Codes.MISSING_SOURCE, DataFolder.ROWS), DataFolder.CONFIGURATION, "");
        }
    }

    private Diagnostic missing(String code, String ending) {
        return Diagnostic.error(
                code,
                "abapGit imports no rows without " + DataFolder.filename(files.key(), ending) + ". Add that file.");
    }

    private void checkConfiguration(Struct settings) {
        String table = files.key().name();
        if (!settings.text("name").equals(table)) {
            report(
                    Diagnostic.error(
                            Codes.NAME_MISMATCH,
                            "The file is named after " + table + " but configures \"" + settings.text("name")
                                    + "\". Give the table's name in upper case."),
                    DataFolder.CONFIGURATION,
                    "name");
        }
        if (!settings.text("type").equals(TableContent.TYPE)) {
            report(refused("abapGit imports only the type TABU. Correct \"type\"."), DataFolder.CONFIGURATION, "type");
        }
        for (String name : settings.members().keySet()) {
            if (!DataFiles.SETTINGS.contains(name.toLowerCase(Locale.ROOT))) {
                report(
                        refused("abapGit knows no setting \"" + name + "\". Remove it."),
                        DataFolder.CONFIGURATION,
                        name);
            }
        }
    }

    private void checkRows(List<ContentColumn> columns) {
        TableContent content = new TableContent(columns, DataReader.rowsOf(parsed, columns), List.of());
        Set<String> keys = new HashSet<>();
        content.rows().stream()
                .map(content::conditionFor)
                .filter(key -> !key.isEmpty() && !keys.add(key))
                .findFirst()
                .ifPresent(key -> report(
                        Diagnostic.error(Codes.DUPLICATE, "Two rows have the key " + key + ". Remove one of them."),
                        DataFolder.ROWS,
                        ""));
        for (ContentColumn column : columns) {
            content.rows().stream()
                    .map(row -> faultOf(column, row.get(column.name())))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(fault ->
                            report(fault, DataFolder.ROWS, column.name().toLowerCase(Locale.ROOT)));
        }
    }

    /** Only the table's definition can judge a cell. */
    private static Optional<Diagnostic> faultOf(ContentColumn column, String cell) {
        if (cell.isEmpty() || column.length() == 0) {
            return Optional.empty();
        }
        String place = "The value \"" + cell + "\" of " + column.name();
        boolean isCut =
                "CLN".indexOf(column.type()) >= 0 && cell.stripTrailing().length() > column.length();
        String form = column.type() == 'D' && !cell.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?")
                ? "a date like 2024-12-31"
                : column.type() == 'T' && !cell.matches("\\d\\d:\\d\\d:\\d\\d(T.*)?")
                        ? "a time like 23:59:59"
                        : column.isNumber() && !cell.matches(" *[+-]?[\\d.]+[+-]? *") ? "a number" : "";
        return isCut
                ? Optional.of(Diagnostic.warning(
                        Codes.IMPORT_DISCARDS, place + " is cut to " + column.length() + " characters. Shorten it."))
                : form.isEmpty() ? Optional.empty() : Optional.of(refused(place + " must be " + form + "."));
    }

    private static Diagnostic refused(String message) {
        return Diagnostic.error(Codes.IMPORT_REFUSED, message);
    }

    private void report(Diagnostic finding, String ending, String member) {
        String file = parsed.names().getOrDefault(ending, "");
        String text = TextFiles.read(file, files.files().getOrDefault(file, Bytes.utf8("")));
        context.report(finding.in(file, TextFiles.lineAt(text, Math.max(text.indexOf('"' + member + '"'), 0))));
    }
}
