package dev.abapformats.itests.review;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The faults that are planted in the samples, each with the finding that {@code validate} must give. */
final class Faults {
    static final String PARA_XML = "zlib_isbn.para.xml";
    private static final String PROG_JSON = "zlib_overdue.prog.json";
    private static final String PARA_ROWS = "PARA ZLIB_ISBN.asx.json";
    private static final String LONG = "x".repeat(200);

    private Faults() {}

    /** {@code finding} is the severity and the code; {@code line} is a part of the line that it names. */
    record Fault(String format, String finding, String file, String line, Consumer<Sample> plant) {
        @Override
        public String toString() {
            return format + " " + finding + " in " + file;
        }
    }

    private static Fault edit(String format, String finding, String file, String old, String replacement) {
        return new Fault(
                format,
                finding,
                file,
                replacement.lines().findFirst().orElse(""),
                sample -> sample.replace(file, old, replacement));
    }

    private static Fault whole(String format, String finding, String file, Consumer<Sample> plant) {
        return new Fault(format, finding, file, "", plant);
    }

    static Stream<Fault> all() {
        return Stream.of(abapGitFaults(), affFaults(), gctsFaults()).flatMap(List::stream);
    }

    private static List<Fault> abapGitFaults() {
        String id = "abapgit";
        return List.of(
                edit(id, "error malformed", PARA_XML, "</PARTEXT>", "</TEXT>"),
                edit(id, "error malformed", ".abapgit.xml", "</DATA>", "</DATUM>"),
                edit(id, "warning malformed", PARA_XML, "at hand", "at\017hand"),
                edit(
                        id,
                        "error ambiguous",
                        "zlib_overdue.prog.abap",
                        "WRITE",
                        "<<<<<<< HEAD\n=======\n>>>>>>> main\nWRITE"),
                edit(id, "error unsupported-version", PARA_XML, "version=\"v1.0.0\"", "version=\"v9.0.0\""),
                edit(id, "error limit-exceeded", PARA_XML, "<TPARA>", "<a>".repeat(300)),
                edit(id, "error name-mismatch", PARA_XML, ">ZLIB_ISBN<", ">ZOTHER<"),
                edit(id, "error invalid-value", PARA_XML, "Book at hand", LONG),
                edit(
                        id,
                        "error inconsistent",
                        "zcl_lib_desk.clas.abap",
                        "DATA loans",
                        "METHODS forgotten.\n    DATA loans"),
                edit(id, "error unknown-language", "zlib.msag.xml", "<MASTERLANG>E<", "<MASTERLANG>?<"),
                edit(id, "warning convention", PARA_XML, "    <SPRACHE>", "\t<SPRACHE>"),
                whole(id, "warning convention", PARA_XML, sample -> sample.replace(PARA_XML, "\uFEFF", "")),
                whole(
                        id,
                        "warning file-name",
                        "ZLIB_ISBN.para.xml",
                        sample -> sample.rename(PARA_XML, "zlib_isbn", "ZLIB_ISBN")),
                whole(
                        id,
                        "error missing-metadata",
                        "zlib_overdue.prog.abap",
                        sample -> sample.remove("zlib_overdue.prog.xml")),
                whole(
                        id,
                        "error missing-source",
                        "zlib_overdue.prog.xml",
                        sample -> sample.remove("zlib_overdue.prog.abap")),
                whole(id, "error duplicate", PARA_XML, sample -> sample.copy(PARA_XML, "data/", "")),
                whole(id, "error duplicate", "", sample -> sample.put("src/zif_lib_desk.intf.json", "{}")),
                whole(
                        id,
                        "error package-name",
                        "",
                        sample -> sample.rename(PARA_XML, "data/", "a_name_that_makes_it_31_ch/")),
                whole(
                        id,
                        "error path-collision",
                        "readme.md",
                        sample -> sample.put("README.md", "").put("readme.md", "")),
                edit(id, "error import-refused", "zlib_books.srvd.xml", "<LANGUAGE>EN<", "<LANGUAGE>E<"),
                whole(
                        id,
                        "warning import-discards",
                        "zcl_lib_desk.clas.xml",
                        sample -> sample.replace(
                                "zcl_lib_desk.clas.xml", "    <WITH_UNIT_TESTS>X</WITH_UNIT_TESTS>\n", "")),
                edit(id, "error not-found", ".abapgit.xml", "<STARTING_FOLDER>/src/", "<STARTING_FOLDER>/abap/"),
                whole(id, "warning windows-name", "aux.md", sample -> sample.put("docs/aux.md", "")));
    }

    private static List<Fault> affFaults() {
        String id = "aff";
        String texts = "zlib.msag.i18n.de.properties";
        return List.of(
                edit(id, "error malformed", PROG_JSON, "true", "yes"),
                edit(id, "error ambiguous", PROG_JSON, "\"header\"", "\"formatVersion\": \"1\", \"header\""),
                edit(id, "error unsupported-version", PROG_JSON, "\"1\"", "\"9\""),
                edit(id, "error name-mismatch", "zlib_period.tabl.ddic", "structure zlib_period", "structure zother"),
                edit(id, "error invalid-value", PROG_JSON, "Overdue loans", LONG),
                edit(id, "error invalid-value", PROG_JSON, "fixPointArithmetic", "fixedPoint"),
                edit(id, "error invalid-value", "zlib_i_book.ddls.json", "viewEntity", "painting"),
                edit(id, "error unknown-language", "zlib_isbn.para.json", "\"en\"", "\"tlh\""),
                edit(id, "warning dangling-translation", texts, "$.header.description", "$.header.title"),
                edit(id, "warning convention", PROG_JSON, "\"header\": {", "\"header\":{"),
                whole(
                        id,
                        "warning file-name",
                        "ZLIB_OVERDUE.prog.json",
                        sample -> sample.rename(PROG_JSON, "zlib_overdue", "ZLIB_OVERDUE")),
                whole(id, "error missing-metadata", "zlib_overdue.prog.abap", sample -> sample.remove(PROG_JSON)),
                whole(id, "error missing-source", PROG_JSON, sample -> sample.remove("zlib_overdue.prog.abap")),
                whole(
                        id,
                        "error duplicate",
                        "zlib_isbn.para.json",
                        sample -> sample.copy("zlib_isbn.para.json", "zlib_data/", "")),
                whole(
                        id,
                        "error package-name",
                        "",
                        sample -> sample.rename("zlib_data.devc.json", "zlib_data.", "z".repeat(31) + ".")));
    }

    private static List<Fault> gctsFaults() {
        String id = "gcts";
        String program = "PROG ZLIB_OVERDUE.asx.json";
        return List.of(
                edit(id, "error malformed", PARA_ROWS, "\"R3TR\"", "R3TR"),
                edit(
                        id,
                        "error unsupported-version",
                        ".gcts.properties.json",
                        "\"formatVersion\":4",
                        "\"formatVersion\":9"),
                edit(id, "error name-mismatch", PARA_ROWS, "\"OBJ_NAME\":\"ZLIB_ISBN\"", "\"OBJ_NAME\":\"ZOTHER\""),
                edit(id, "error nametab", PARA_ROWS, "\"KORRNUM\"", "\"COLOUR\""),
                edit(id, "error nametab", PARA_ROWS, "\"AUTHOR\":\"\"", "\"AUTHOR\":\"" + LONG + "\""),
                edit(id, "error unknown-language", PARA_ROWS, "\"SPRACHE\":\"E\"", "\"SPRACHE\":\"?\""),
                edit(id, "warning convention", PARA_ROWS, "\"PGMID\":", "\"PGMID\": "),
                whole(
                        id,
                        "warning file-name",
                        "notes.txt",
                        sample -> sample.put("objects/PARA/ZLIB_ISBN/notes.txt", "")),
                whole(id, "error missing-metadata", "", sample -> sample.remove(program)),
                whole(id, "error missing-source", program, sample -> sample.remove("REPS ZLIB_OVERDUE.abap")),
                whole(
                        id,
                        "error missing-source",
                        "CLAS ZCL_LIB_DESK.asx.json",
                        sample -> sample.remove("METH GREETING.abap")));
    }
}
