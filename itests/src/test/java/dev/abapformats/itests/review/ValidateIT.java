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
import dev.abapformats.commands.output.CodeMeaning;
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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each code of {@code validate}: the samples pass, and with one fault planted they fail in that place. */
class ValidateIT {
    /** What gCTS output lacks whatever its source: nametabs that no repository shows, and the definitions of queries. */
    private static final List<String> GAPS = List.of(
            "AQBG warning nametab",
            "AQQU warning nametab",
            "AQQU warning missing-source",
            "AQSG warning missing-source",
            "SPLO warning nametab",
            "SPPF warning nametab",
            "SUCU warning nametab",
            "SUSC warning nametab");

    private static final String KITE = "src/zlib/zkite.kite.json";
    private static final String SCHEMA = "{\"properties\": {\"span\": {\"type\": \"integer\", \"maximum\": 3}}}";

    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void theSamplesPass(String format) throws IOException {
        Validation validation = OPERATIONS.validate(
                new Sample(format).put("docs/auxiliary.md", "").source());

        assertThat(PlainJava.butMissingObjects(validation).stream().map(ValidateIT::gapOf))
                .containsExactlyInAnyOrderElementsOf(format.equals("gcts") ? GAPS : List.of());
        assertThat(validation.objects()).isGreaterThan(20);
    }

    private static String gapOf(Diagnostic finding) {
        return finding.type() + " " + word(finding);
    }

    @ParameterizedTest
    @MethodSource("dev.abapformats.itests.review.Faults#all")
    void namesAFaultWithItsFileAndLine(Faults.Fault fault) throws IOException {
        Sample sample = new Sample(fault.format());
        fault.plant().accept(sample);

        List<Diagnostic> findings = PlainJava.butMissingObjects(OPERATIONS.validate(sample.source())).stream()
                .filter(finding -> !GAPS.contains(gapOf(finding)))
                .toList();

        assertThat(findings).as("%s", fault).isNotEmpty().allSatisfy(finding -> {
            assertThat(word(finding)).isEqualTo(fault.finding());
            assertThat(finding.file()).isNotEmpty().endsWith(fault.file());
            assertThat(finding.line()).isPositive();
            assertThat(CodeMeaning.remedyFor(finding)).isNotEmpty().doesNotContain("the message");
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
        Path link = repository.resolve("src/data/" + Faults.PARA_XML);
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

        assertThat(PlainJava.butMissingObjects(operations.validate(new Sample("aff").source())))
                .extracting(ValidateIT::word, Diagnostic::type)
                .containsExactly(tuple("error plugin-failed", "PARA"));
    }

    @Test
    void everyDocumentedCodeHasACase() throws IOException {
        Set<String> tested = new TreeSet<>(List.of(
                "schema",
                "schema-missing",
                "unsafe-path",
                "unreadable",
                "plugin-failed",
                "line-ends",
                "missing-object"));
        Faults.all()
                .forEach(fault ->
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
        return PlainJava.butMissingObjects(OPERATIONS.validate(Source.of(repository))).stream()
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
