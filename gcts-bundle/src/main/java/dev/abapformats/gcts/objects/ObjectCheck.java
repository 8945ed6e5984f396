package dev.abapformats.gcts.objects;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.Nametab;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.toolkit.abap.SourceCheck;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the faults in an object's files that reading puts up with. */
record ObjectCheck(ObjectFiles files, Conventions conventions, FormatContext context) {
    /** A system writes a file for each section of a class, even for an empty one. */
    private static final List<String> SECTIONS = List.of("CPUB", "CPRO", "CPRI");

    void run(boolean isMapped) {
        ParsedFiles parsed = ParsedFiles.parse(files, conventions, isMapped);
        files.files().forEach((file, content) -> {
            String proper = ParsedFiles.nativeName(file, isMapped);
            if (!proper.equals(file)) {
                context.report(Diagnostic.warning(
                                Codes.FILE_NAME,
                                "gCTS spells this name differently. Rename the file to " + proper + ".")
                        .in(file));
            }
            Optional<Dialect> dialect = Dialect.ofFile(file);
            if (dialect.isPresent() && dialect.get() != parsed.dialect()) {
                context.report(Diagnostic.error(
                                Codes.DUPLICATE,
                                "The object has files of rows in both XML and JSON. Remove those in the earlier layout.")
                        .in(file));
            } else if (dialect.isPresent()) {
                checkRows(file, dialect.get().parse(file, content));
            } else if (isMapped && parsed.values().members().get(proper) instanceof Bytes) {
                context.report(Diagnostic.warning(
                                Codes.FILE_NAME, "gCTS names no file like this. Move it out of the object's folder.")
                        .in(file));
            }
        });
        if (isMapped) {
            checkParts(parsed);
        }
    }

    private void checkParts(ParsedFiles parsed) {
        ObjectKey key = files.key();
        String main = FileName.mainOf(key) + parsed.dialect().extension();
        if (!(parsed.values().members().get(FileName.mainOf(key).toString()) instanceof Struct tables)) {
            context.report(Diagnostic.error(
                            Codes.MISSING_METADATA,
                            "gCTS cannot import the object without " + main + ". Add that file.")
                    .in(files.files().keySet().iterator().next()));
            return;
        }
        for (Struct entry : tables.list("TADIR")) {
            if (!entry.text("OBJ_NAME").equals(key.name())
                    || !entry.text("OBJECT").equals(key.type())) {
                context.report(Diagnostic.error(
                                Codes.NAME_MISMATCH,
                                "The file is named after " + key + " but describes " + entry.text("OBJECT") + " "
                                        + entry.text("OBJ_NAME") + ". Correct one of the two names.")
                        .in(main, lineOf(main, "TADIR", 0, "OBJ_NAME")));
            }
        }
        RowCheck rows = new RowCheck(tables);
        StoredTypes.of(key.type())
                .flatMap(rows::missingMainTable)
                .ifPresent(table -> context.report(Diagnostic.error(
                                Codes.MISSING_METADATA,
                                "The file lacks its main table, " + table + ". Export the object again.")
                        .in(main)));
        for (RowCheck.Place place : rows.repeatedPositions()) {
            context.report(Diagnostic.error(
                            Codes.DUPLICATE,
                            "Two rows of " + place.table() + " have the same " + place.column()
                                    + ". Correct one of them.")
                    .in(main, lineOf(main, place.table(), place.row(), place.column()))
                    .at(place.table() + "." + place.column()));
        }
        for (FileName needed : neededSources(key, tables)) {
            Value source = parsed.values().members().get(needed.toString());
            if (source == null) {
                context.report(Diagnostic.error(Codes.MISSING_SOURCE, "The object needs " + needed + ". Add that file.")
                        .in(main));
            } else if (key.type().equals("CLAS")
                    && source.toString().isBlank()
                    && List.of("CPUB", "METH").contains(needed.part())) {
                context.report(Diagnostic.error(Codes.MALFORMED, "The source is empty. Restore it.")
                        .in(needed.toString(), 1));
            }
        }
        checkPieces(parsed);
    }

    /** In the class as a whole, a statement that is cut off would run on into the next piece and pass for whole. */
    private void checkPieces(ParsedFiles parsed) {
        parsed.values().members().forEach((file, content) -> {
            if (content instanceof Text text
                    && FileName.parse(file).filter(this::isPiece).isPresent()) {
                SourceCheck.unfinishedStatement(text.value())
                        .ifPresent(fault -> context.report(fault.in(file, fault.line())));
            }
        });
    }

    /** Whether a file has code that is no source of its own in the model: a part of a class, or a generated frame. */
    private boolean isPiece(FileName file) {
        return switch (files.key().type()) {
            case "CLAS" -> file.suffix().equals(FileName.ABAP) && !file.part().equals("CINC");
            case "INTF" ->
                file.suffix().equals(FileName.ABAP)
                        && !file.name().equals(SapTables.include(files.key().name(), "IU"));
            default -> List.of(FileName.SIGNATURE, FileName.STUB).contains(file.suffix());
        };
    }

    private static List<FileName> neededSources(ObjectKey key, Struct tables) {
        List<FileName> needed = new ArrayList<>();
        switch (key.type()) {
            case "CLAS" -> {
                SECTIONS.forEach(part -> needed.add(new FileName(part, key.name(), FileName.ABAP)));
                if (tables.list("SEOCLASSDF").stream()
                        .anyMatch(row -> row.text("CLSCCINCL").equals("X"))) {
                    for (String include : List.of("CCDEF", "CCIMP", "CCMAC")) {
                        needed.add(new FileName("CINC", SapTables.include(key.name(), include), FileName.ABAP));
                    }
                }
                tables.list("TMDIR").stream()
                        .map(row -> row.text("METHODNAME"))
                        .filter(method -> !method.isBlank())
                        .forEach(method -> needed.add(new FileName("METH", method, FileName.ABAP)));
            }
            case "INTF" -> needed.add(new FileName("REPS", SapTables.include(key.name(), "IU"), FileName.ABAP));
            case "BDEF" -> needed.add(new FileName("REPS", SapTables.include(key.name(), "BD"), FileName.ABAP));
            case "PROG" -> needed.add(new FileName("REPS", key.name(), FileName.ABAP));
            case "TYPE" -> needed.add(new FileName("REPS", "%_C" + key.name(), FileName.ABAP));
            case "FUGR" -> {
                tables.list("TFDIR")
                        .forEach(row -> needed.add(new FileName("FUNC", row.text("FUNCNAME"), FileName.ABAP)));
                // The library's own includes are named after their module, or have no file.
                String generated = Pattern.quote(SapTables.inGroup(key.name(), "L")) + "[U$V]\\w\\w";
                tables.list("TRDIR").stream()
                        .map(row -> row.text("NAME"))
                        .filter(name -> !name.matches(generated))
                        .forEach(name -> needed.add(new FileName("REPS", name, FileName.ABAP)));
            }
            default -> {}
        }
        return needed;
    }

    /** Only the repository's own nametabs can judge, since columns differ by release. */
    private void checkRows(String file, Struct tables) {
        tables.members().forEach((table, rows) -> {
            if (conventions.nametabs().hasFile(table)) {
                conventions
                        .nametabs()
                        .find(table)
                        .ifPresent(nametab -> checkRows(file, nametab, ((ValueList) rows).structs()));
            }
        });
    }

    private void checkRows(String file, Nametab nametab, List<Struct> rows) {
        String table = nametab.table();
        List<String> keys = nametab.keys();
        Set<List<Value>> seen = new HashSet<>();
        Set<String> reported = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Value> cells = rows.get(i).members();
            for (Map.Entry<String, Value> cell : cells.entrySet()) {
                NametabColumn column = nametab.columns().get(cell.getKey());
                String fault = column == null ? "is not in the table's nametab" : column.faultOf(cell.getValue());
                if (!fault.isEmpty() && reported.add(cell.getKey())) {
                    String place = table + "." + cell.getKey();
                    context.report(Diagnostic.error(
                                    Codes.NAMETAB,
                                    place + " " + fault + ". Correct the row, or export the object again.")
                            .in(file, lineOf(file, table, i, cell.getKey()))
                            .at(place));
                }
            }
            if (!keys.isEmpty()
                    && !seen.add(keys.stream()
                            .map(key -> cells.getOrDefault(key, NullValue.NULL))
                            .toList())
                    && reported.add("")) {
                context.report(Diagnostic.error(
                                Codes.NAMETAB, "Two rows of " + table + " have the same key. Remove one of them.")
                        .in(file, lineOf(file, table, i, keys.get(0)))
                        .at(table));
            }
        }
    }

    /** The line of a cell, found by counting the column's name from the table's. */
    private int lineOf(String file, String table, int row, String column) {
        Bytes content = files.files().get(file);
        String text = content == null ? "" : content.decode(UTF_8);
        boolean isXml = Dialect.ofFile(file).equals(Optional.of(Dialect.XML));
        Matcher start = Pattern.compile(
                        isXml
                                ? Pattern.quote("<" + table.replace("/", "_-") + ">")
                                : "\"table\"\\s*:\\s*" + Pattern.quote("\"" + table + "\""))
                .matcher(text);
        Matcher cell = Pattern.compile(
                        isXml
                                ? Pattern.quote("<" + column.replace("/", "_-") + ">")
                                : Pattern.quote("\"" + column + "\"") + "\\s*:")
                .matcher(text);
        int at = start.find() ? start.start() : 0;
        for (int i = 0; i <= row && at < text.length() && cell.find(at + 1); i++) {
            at = cell.start();
        }
        return TextFiles.lineAt(text, at);
    }
}
