package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An abapGit repository whose weight is in one object. */
enum HeavyObject {
    SCREENS("500 screens") {
        @Override
        void writeObject(Path folder, int edited) throws IOException {
            String program = "<PROGDIR><NAME>ZHEAVY</NAME><SUBC>M</SUBC><FIXPT>X</FIXPT><UCCHECK>X</UCCHECK></PROGDIR>";
            String screens = join(500, "", number -> screen(number, number == edited ? "Edited" : "Label"));
            Files.writeString(folder.resolve("src/zheavy.prog.abap"), "PROGRAM zheavy.\n");
            Files.writeString(
                    folder.resolve("src/zheavy.prog.xml"),
                    document("PROG", program + "<DYNPROS>" + screens + "</DYNPROS>"));
        }
    },
    ROWS("100,000 rows") {
        @Override
        void writeObject(Path folder, int edited) throws IOException {
            String table = """
                    <DD02V><TABNAME>ZHEAVY</TABNAME><DDLANGUAGE>E</DDLANGUAGE><TABCLASS>TRANSP</TABCLASS>\
                    <DDTEXT>Rows</DDTEXT><CONTFLAG>C</CONTFLAG><EXCLASS>1</EXCLASS></DD02V>\
                    <DD09L><TABNAME>ZHEAVY</TABNAME><AS4LOCAL>A</AS4LOCAL><TABKAT>0</TABKAT><TABART>APPL2</TABART>\
                    <BUFALLOW>N</BUFALLOW></DD09L>""";
            String columns = column("ID", "<KEYFLAG>X</KEYFLAG>") + column("KIND", "") + column("TEXT", "");
            Files.writeString(
                    folder.resolve("src/zheavy.tabl.xml"),
                    document("TABL", table + "<DD03P_TABLE>" + columns + "</DD03P_TABLE>"));
            Path data = Files.createDirectories(folder.resolve("data"));
            Files.writeString(data.resolve("zheavy.conf.json"), """
                    {"name": "ZHEAVY", "skip_initial": false, "type": "TABU", "where": []}""");
            String row = "  {\n    \"id\": \"%06d\",\n    \"kind\": \"%d\",\n    \"text\": \"%s\"\n  }";
            Files.writeString(
                    data.resolve("zheavy.tabu.json"),
                    "[\n" + join(100_000, ",\n", n -> format(row, n, n % 7, n == edited ? "Edited" : "R" + n)) + "\n]");
        }
    };

    private static final int FIELDS_OF_A_SCREEN = 38;

    final String title;

    HeavyObject(String title) {
        this.title = title;
    }

    /** Writes the repository, with another text in the screen or row of this number. */
    void write(Path example, Path folder, int edited) throws IOException {
        Files.createDirectories(folder.resolve("src"));
        Files.write(folder.resolve(".abapgit.xml"), Files.readAllBytes(example.resolve(".abapgit.xml")));
        writeObject(folder, edited);
    }

    abstract void writeObject(Path folder, int edited) throws IOException;

    private static String screen(int number, String label) {
        return format("""
                <item><HEADER><PROGRAM>ZHEAVY</PROGRAM><SCREEN>%1$04d</SCREEN><LANGUAGE>E</LANGUAGE>\
                <DESCRIPT>Screen %1$d</DESCRIPT><TYPE>N</TYPE><NEXTSCREEN>%1$04d</NEXTSCREEN><LINES>027</LINES>\
                <COLUMNS>120</COLUMNS></HEADER>\
                <CONTAINERS><RPY_DYCATT><TYPE>SCREEN</TYPE><NAME>SCREEN</NAME></RPY_DYCATT></CONTAINERS>\
                <FIELDS>%2$s</FIELDS>\
                <FLOW_LOGIC><RPY_DYFLOW><LINE>PROCESS BEFORE OUTPUT.</LINE></RPY_DYFLOW>\
                <RPY_DYFLOW><LINE>PROCESS AFTER INPUT.</LINE></RPY_DYFLOW></FLOW_LOGIC></item>""", number, join(FIELDS_OF_A_SCREEN / 2, "", line -> fields(line, label)));
    }

    private static String fields(int line, String label) {
        return format("""
                <RPY_DYFATC><CONT_TYPE>SCREEN</CONT_TYPE><CONT_NAME>SCREEN</CONT_NAME><TYPE>TEXT</TYPE>\
                <NAME>LABEL%1$d</NAME><TEXT>%2$s_%1$d</TEXT><LINE>%1$03d</LINE><COLUMN>001</COLUMN><LENGTH>012</LENGTH>\
                <VISLENGTH>012</VISLENGTH><HEIGHT>001</HEIGHT><FORMAT>CHAR</FORMAT></RPY_DYFATC>\
                <RPY_DYFATC><CONT_TYPE>SCREEN</CONT_TYPE><CONT_NAME>SCREEN</CONT_NAME><TYPE>TEMPLATE</TYPE>\
                <NAME>VALUE%1$d</NAME><TEXT>__________</TEXT><LINE>%1$03d</LINE><COLUMN>015</COLUMN><LENGTH>010</LENGTH>\
                <VISLENGTH>010</VISLENGTH><HEIGHT>001</HEIGHT><FORMAT>CHAR</FORMAT><INPUT_FLD>X</INPUT_FLD>\
                <OUTPUT_FLD>X</OUTPUT_FLD></RPY_DYFATC>""", line, label);
    }

    private static String column(String name, String key) {
        return "<DD03P><FIELDNAME>" + name + "</FIELDNAME>" + key + "<ADMINFIELD>0</ADMINFIELD><INTTYPE>C</INTTYPE>"
                + "<INTLEN>000020</INTLEN><DATATYPE>CHAR</DATATYPE><LENG>000010</LENG><MASK>  CHAR</MASK></DD03P>";
    }

    /** Lays the elements out as abapGit does: one to a line, and a space for each level. */
    private static String document(String type, String values) {
        StringBuilder text = new StringBuilder("\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        String all = "<abapGit version=\"v1.0.0\" serializer=\"LCL_OBJECT_" + type + "\" serializer_version=\"v1.0.0\">"
                + "<asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\"><asx:values>" + values
                + "</asx:values></asx:abap></abapGit>";
        int depth = 0;
        for (String line : all.split("(?<=>)(?=<)")) {
            depth -= line.startsWith("</") ? 1 : 0;
            text.repeat(' ', depth).append(line).append('\n');
            depth += line.contains("</") ? 0 : 1;
        }
        return text.toString();
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
