package dev.abapformats.abapgit.data;

import dev.abapformats.abapgit.pull.Finding;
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
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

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
            report(
                    refused("abapGit imports only the type TABU.", "Set \"type\" to TABU."),
                    DataFolder.CONFIGURATION,
                    "type");
        }
        for (String name : settings.members().keySet()) {
            if (!DataFiles.SETTINGS.contains(name.toLowerCase(Locale.ROOT))) {
                report(
                        refused("abapGit knows no setting \"" + name + "\".", "Remove the setting."),
                        DataFolder.CONFIGURATION,
                        name);
            }
        }
    }

    private void checkRows(List<ContentColumn> columns) {
        TableContent content = new TableContent(columns, DataReader.rowsOf(parsed, columns), List.of());
        for (Finding finding : RowRules.apply(files.key().name(), content, parsed.conditions(), context)) {
            String column = finding.path().isEmpty() && finding.row() > 0
                    ? columns.getFirst().name()
                    : finding.path();
            report(finding.asFault(), DataFolder.ROWS, column.toLowerCase(Locale.ROOT), finding.row());
        }
        if (RowRules.lacksClient(content)) {
            report(
                    Diagnostic.warning(Codes.IMPORT_DISCARDS, DataHandler.NO_CLIENT)
                            .withRemedy("Give each row the system's client."),
                    DataFolder.ROWS,
                    columns.getFirst().name().toLowerCase(Locale.ROOT));
        }
    }

    private static Diagnostic refused(String fault, String remedy) {
        return Diagnostic.error(Codes.IMPORT_REFUSED, fault).withRemedy(remedy);
    }

    private void report(Diagnostic finding, String ending, String member) {
        report(finding, ending, member, 0);
    }

    /** Every row has every member, so a row is found by counting one of them. */
    private void report(Diagnostic finding, String ending, String member, int row) {
        String file = parsed.names().getOrDefault(ending, "");
        String text = TextFiles.read(file, files.files().getOrDefault(file, Bytes.utf8("")));
        int at = Pattern.compile(Pattern.quote('"' + member + '"') + "\\s*:", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .results()
                .limit(Math.max(1, row))
                .mapToInt(MatchResult::start)
                .max()
                .orElse(0);
        context.report(finding.in(file, TextFiles.lineAt(text, at)));
    }
}
