package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.engine.Engine;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each code of {@code validate}: the samples pass, and with one fault planted they fail in that place. */
class ValidateIT {
    private static final String PARA_XML = "zlib_isbn.para.xml";
    private static final String PROG_JSON = "zlib_overdue.prog.json";
    private static final String PARA_ROWS = "PARA ZLIB_ISBN.asx.json";
    private static final String LONG = "x".repeat(200);
    private static final String KITE = "src/zlib/zkite.kite.json";
    private static final String SCHEMA = "{\"properties\": {\"span\": {\"type\": \"integer\", \"maximum\": 3}}}";

    @TempDir
    Path work;

    /** {@code finding} is the severity and the code; {@code line} is a part of the line that it names. */
    private record Fault(String format, String finding, String file, String line, Consumer<Sample> plant) {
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

    static Stream<Fault> faults() {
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

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void theSamplesPass(String format) throws IOException {
        Validation validation = OPERATIONS.validate(
                new Sample(format).put("docs/auxiliary.md", "").source());

        assertThat(validation.diagnostics()).isEmpty();
        assertThat(validation.objects()).isGreaterThan(20);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesAFaultWithItsFileAndLine(Fault fault) throws IOException {
        Sample sample = new Sample(fault.format());
        fault.plant().accept(sample);

        List<Diagnostic> findings = OPERATIONS.validate(sample.source()).diagnostics();

        assertThat(findings).as("%s", fault).isNotEmpty().allSatisfy(finding -> {
            assertThat(word(finding)).isEqualTo(fault.finding());
            assertThat(finding.file()).isNotEmpty().endsWith(fault.file());
            assertThat(finding.line()).isPositive();
        });
        if (!fault.line().isEmpty()) {
            assertThat(sample.text(fault.file())
                            .lines()
                            .toList()
                            .get(findings.get(0).line() - 1))
                    .as("%s", findings)
                    .contains(fault.line());
        }
    }

    @Test
    void aSchemaJudgesTheFilesOfItsType() throws IOException {
        assertThat(kiteFindings(3, "kite-v1.json")).isEmpty();
        assertThat(kiteFindings(4, "kite-v1.json")).containsExactly("error schema 3");
        assertThat(kiteFindings(3, "kite-v2.json")).containsExactly("warning schema-missing 1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkMustLeadToAFileInsideTheRepository() throws IOException {
        Path repository = PlainJava.sample("abapgit", work.resolve("repository"));
        Path link = repository.resolve("src/data/" + PARA_XML);
        Path inside = Files.move(link, repository.resolve("parameter"));

        assertThat(withLink(repository, link, inside)).isEmpty();
        assertThat(withLink(repository, link, Files.copy(inside, work.resolve("outside"))))
                .containsExactly("error unsafe-path");
        assertThat(withLink(repository, link, repository.resolve("src"))).containsExactly("error unreadable");
    }

    @Test
    void aFailingFormatIsAFinding() throws IOException {
        Operations operations = Engine.create();
        operations
                .registry()
                .registerFormatPlugin(new Failing(OPERATIONS.registry().requireFormatPlugin("aff")));

        assertThat(operations.validate(new Sample("aff").source()).diagnostics())
                .extracting(ValidateIT::word, Diagnostic::type)
                .containsExactly(tuple("error plugin-failed", "PARA"));
    }

    @Test
    void everyDocumentedCodeHasACase() throws IOException {
        Set<String> tested = new TreeSet<>(
                List.of("schema", "schema-missing", "unsafe-path", "unreadable", "plugin-failed", "line-ends"));
        faults().forEach(fault ->
                tested.add(fault.finding().substring(fault.finding().indexOf(' ') + 1)));

        String page = Files.readString(Checkout.ROOT.resolve("docs/reference/codes.md"));
        int start = page.indexOf("## Faults in a repository");

        assertThat(Pattern.compile("(?m)^\\| `([a-z][a-z-]+)` ")
                        .matcher(page.substring(start, page.indexOf("\n## ", start)))
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(tested);
    }

    @Test
    void whatSystemsWrotePasses() throws IOException {
        for (String format : List.of("abapgit", "gcts")) {
            Validation validation = OPERATIONS.validate(Source.of(PlainJava.conformance("dictionary-twin/" + format)));

            assertThat(validation.objects()).isGreaterThan(50);
            assertThat(validation.diagnostics()).noneMatch(finding -> finding.severity() == Severity.ERROR);
        }
    }

    @Test
    void findsTheOneMalformedExampleOfSap() throws IOException {
        Source examples = Source.of(PlainJava.conformance("aff-schemas")).withFormat("aff");

        // The data has the examples' JSON files, but not their sources.
        assertThat(OPERATIONS.validate(examples, examples).diagnostics())
                .filteredOn(finding ->
                        finding.severity() == Severity.ERROR && !finding.code().equals(Codes.MISSING_SOURCE))
                .extracting(finding -> finding.code() + " " + finding.file() + ":" + finding.line())
                .containsExactly("malformed prog/examples/include/z_aff_example_include.prog.json:9");
    }

    private static List<String> kiteFindings(int span, String schema) throws IOException {
        Sample sample = new Sample("aff").put(KITE, "{\n  \"formatVersion\": \"1\",\n  \"span\": " + span + "\n}\n");
        Source schemas = Source.of(new MemoryTree(Map.of(schema, Bytes.utf8(SCHEMA))));
        return OPERATIONS.validate(sample.source(), schemas).diagnostics().stream()
                .filter(finding ->
                        finding.code().startsWith("schema") && finding.file().equals(KITE))
                .map(finding -> word(finding) + " " + finding.line())
                .toList();
    }

    private static List<String> withLink(Path repository, Path link, Path target) throws IOException {
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, target);
        return OPERATIONS.validate(Source.of(repository)).diagnostics().stream()
                .map(ValidateIT::word)
                .toList();
    }

    private static String word(Diagnostic finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT) + " " + finding.code();
    }

    /** A format with a bug in its handling of one type. */
    private record Failing(FormatPlugin sound) implements FormatPlugin {
        @Override
        public String id() {
            return sound.id();
        }

        @Override
        public String description() {
            return sound.description();
        }

        @Override
        public Set<String> supportedTypes() {
            return sound.supportedTypes();
        }

        @Override
        public Optional<RepositoryReader> reader() {
            return sound.reader();
        }

        @Override
        public Optional<FormatHandler> getHandler(String type) {
            if (type.equals("PARA")) {
                throw new IllegalStateException("a bug");
            }
            return sound.getHandler(type);
        }
    }
}
