package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConvertTest extends EngineFixture {

    @Test
    void writesObjectsDescriptorsAndOtherFiles() throws IOException {
        put(source, ".git/config", "x");
        put(source, "ZP/.DS_Store", "x");
        put(source, PROGRAM + ".main~", "x");
        put(source, PROGRAM + ".main.bak", "x");

        Conversion result = convert(source, poor());

        assertThat(filesOf(target))
                .containsOnlyKeys(
                        "README.md",
                        "poor.index",
                        "ZP/ZCL_A.CLAS.poor",
                        "ZP/ZCL_A.CLAS.poor.main",
                        "ZP/ZPROG.PROG.poor",
                        "ZP/ZPROG.PROG.poor.main");
        assertThat(outcomes(result)).containsExactly("ZCL_A ADDED", "ZPROG ADDED", "ZTT UNSUPPORTED");
        assertThat(List.of(result.read(), result.written())).containsExactly(3, 2);
        assertThat(result.copied()).containsExactly("README.md");
        assertThat(home.toFile().list()).containsOnly("source", "target");
    }

    @Test
    void namesAllThatIsLost() throws IOException {
        assertThat(convert(source, poor()).losses())
                .extracting(Diagnostic::code, Diagnostic::name, Diagnostic::file, Diagnostic::path)
                .containsExactly(
                        tuple("lost", "ZCL_A", CLASS, "note"),
                        tuple("lost", "ZCL_A", "", "messageClass"),
                        tuple("lost", "ZCL_A", "", "translations[de]"),
                        tuple("lost", "ZCL_A", "", "sources[macros]"),
                        tuple("unsupported-type", "ZTT", TABLE_TYPE, ""));
    }

    @Test
    void countsDerivedValuesAndNamesAssumedAndAlteredOnes() throws IOException {
        operations.registry().registerFormatPlugin(new ToyFormat("bossy", Set.of("CLAS"), "hasUnitTests") {
            @Override
            public Map<String, Bytes> write(AbapObject object, FormatContext context) {
                return super.write(
                        object.withProperty("category", "exitClass").withProperty("header.description", "A"), context);
            }
        });
        put(source, CLASS, "{\"header\": {\"description\": \"A class\"}, \"hasUnitTests\": true}");

        assertThat(convert(source, Target.memory("bossy")).diagnostics())
                .extracting(Diagnostic::message)
                .contains(
                        "Altered by bossy: the description. \"A class\" became \"A\".",
                        "Assumed for bossy: the attribute \"category\" = \"exitClass\".",
                        "Left out as derived or administrative: the attribute \"has unit tests\". Objects: 1.");
    }

    @Test
    void keepsRemaindersFoldersAndDuplicatesWithinAFormat() throws IOException {
        put(source, "old/ZP/ZPROG.PROG.rich", json("header.description", "Again"));
        put(source, "rich.index", "4\n");

        assertThat(convert(source, Target.folder("rich", target)).diagnostics()).isEmpty();
        assertThat(filesOf(target)).isEqualTo(filesOf(source));
    }

    @Test
    void namesBothPlacesOfADuplicateAcrossFormats() throws IOException {
        put(source, "ZQ/ZPROG.PROG.rich", json("header.description", "Again"));

        Conversion result = convert(source, poor());

        assertThat(outcomes(result)).contains("ZCL_A ADDED", "ZPROG FAILED");
        assertThat(result.diagnostics())
                .filteredOn("code", Codes.DUPLICATE)
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains(PROGRAM, "ZQ/ZPROG.PROG.rich");
    }

    @Test
    void convertsTheRestWhenAnObjectIsBroken() throws IOException {
        put(source, CLASS, "{\n  \"header\": ?\n}");

        Conversion result = convert(source, poor());

        assertThat(result.diagnostics())
                .filteredOn("severity", Severity.ERROR)
                .extracting(Diagnostic::code, Diagnostic::name, Diagnostic::file, Diagnostic::line)
                .containsExactly(tuple("malformed", "ZCL_A", CLASS, 2));
        assertThat(target.resolve("ZP/ZPROG.PROG.poor")).exists();
    }

    @Test
    void strictAndDryRunsReportButWriteNothing() throws IOException {
        List<Diagnostic> real = convert(source, Target.memory("poor")).diagnostics();
        Target deep = Target.folder("poor", target.resolve("a/b"));

        for (Target cautious : List.of(deep.strict(), deep.dryRun())) {
            Conversion result = convert(source, cautious);
            assertThat(result.applied()).isFalse();
            assertThat(result.diagnostics()).isEqualTo(real);
            assertThat(home.toFile().list()).containsOnly("source");
        }
    }

    @Test
    void withholdsCopiesThatWouldDisturbTheTarget() throws IOException {
        put(source, "docs/ZSAMPLE.PROG.poor", "{}");
        put(source, "POOR.INDEX", "mine");

        Conversion result = convert(source, poor());

        assertThat(result.copied()).containsExactly("README.md");
        assertThat(result.losses()).extracting(Diagnostic::file).contains("docs/ZSAMPLE.PROG.poor", "POOR.INDEX");
    }

    @Test
    void checksOptions() throws IOException {
        assertRefused(poor().withOption("colour", "red"), Codes.INVALID_OPTION, "colour", "poorFolder, richFolder");
        assertRefused(poor().withOption("poorFolder", "three"), Codes.INVALID_OPTION, "one, two");

        convert(source, Target.folder("rich", target).withOption("richFolder", "TWO"));
        assertThat(target.resolve("two/" + CLASS)).exists();
    }

    @Test
    void asksForTheFormatWhenItIsAmbiguous() throws IOException {
        put(source, "poor.index", "0\n");

        assertRefused(poor(), Codes.AMBIGUOUS, "poor or rich", "--from");
        assertThat(operations.list(Source.of(source).withFormat("rich")).objects())
                .hasSize(3);
    }

    @Test
    void takesObjectsToFilesAndBackInMemory() throws IOException {
        AbapObject program = AbapObject.of(new ObjectKey("PROG", "ZLIVE"))
                .withPackage("ZP")
                .withProperty("header.description", "Live")
                .withSource(AbapObject.MAIN, "REPORT zlive.\n");

        MemoryTree files =
                operations.write(List.of(program), Target.memory("rich")).files();
        assertThat(operations.read(Source.of(files)).objects()).containsExactly(program);

        MemoryTree whole = convert(source, Target.memory("rich")).files();
        MemoryTree updated =
                operations.write(List.of(program), Target.memory("rich", whole)).files();
        assertThat(operations.read(Source.of(updated)).objects()).hasSize(4).contains(program);
    }

    @Test
    void readsOneObjectByANameInAnyCase() throws IOException {
        assertThat(operations
                        .read(Source.of(source), new ObjectKey("prog", "zprog"))
                        .objects())
                .extracting(AbapObject::description)
                .containsExactly("A program");
        assertThatThrownBy(() -> operations.read(Source.of(source), new ObjectKey("CLAS", "ZPROG")))
                .hasMessage("The source has no CLAS ZPROG. It has PROG ZPROG.");
    }
}
