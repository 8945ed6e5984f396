package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong input, and a folder that a killed run left half updated. */
class SlipsTest extends EngineFixture {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "HEAD~1 | name its folder first: .@HEAD~1",
                "sourse | Did you mean source?",
                "source.tar.gz | only a zip is read",
                "docs | no objects in the format rich"
            })
    void namesTheLikelyCauseOfAWrongSource(String name, String cause) throws IOException {
        put(home, "source.tar.gz", "");
        put(home, "docs/README.md", "");

        assertThatThrownBy(
                        () -> operations.convert(Source.of(home.resolve(name)).withFormat("rich"), poor()))
                .hasMessageContaining(cause);
        assertThat(target).doesNotExist();
    }

    @Test
    void refusesATargetThatIsNamedLikeAnArchive() throws IOException {
        assertRefused(Target.folder("poor", home.resolve("out.tar.gz")), Codes.INVALID_TARGET, "archive");
    }

    @Test
    void takesAFormatInAnyCaseAndNamesTheNearest() throws IOException {
        assertRefused(Target.folder("por", target), Codes.UNKNOWN_FORMAT, "Did you mean poor?");
        assertThat(convert(source, Target.folder("Poor", target)).targetFormat())
                .isEqualTo("poor");
    }

    @Test
    void readsNoHalfUpdatedFolder() throws IOException {
        put(source, ".abap-formats-staging/journal", "> convert a b --format rich --update\n");

        assertRefused(poor(), Codes.UNFINISHED_UPDATE, "interrupted", "convert a b --format rich --update");
        for (Source half : List.of(Source.of(source), Source.of(source.resolve("ZP")))) {
            assertThatThrownBy(() -> operations.list(half)).hasMessageContaining("interrupted");
            assertThatThrownBy(() -> operations.validate(half)).hasMessageContaining("interrupted");
            assertThatThrownBy(() -> operations.diff(half, half)).hasMessageContaining("interrupted");
        }
    }

    @Test
    void countsWhatTheKilledRunDid() throws IOException {
        convert(source, poor());
        put(target, ".abap-formats-staging/journal", "- ZP/ZOLD.PROG.poor\n+ ZP/ZPROG.PROG.poor\n");
        put(target, ".abap-formats-staging/outcomes", "REMOVED PROG ZOLD\nADDED PROG ZPROG\n");

        assertThat(outcomes(convert(source, poor().update())))
                .containsExactly("ZCL_A UNCHANGED", "ZOLD REMOVED", "ZPROG ADDED", "ZTT UNSUPPORTED");
    }

    @Test
    void namesTheLargestFileWhenMemoryRunsOut() throws IOException {
        put(source, PROGRAM + ".main", "*\n".repeat(100_000));
        operations.registry().registerFormatPlugin(new ToyFormat("greedy", Set.of("PROG")) {
            @Override
            public Map<String, Bytes> write(AbapObject object, FormatContext context) {
                throw new OutOfMemoryError();
            }
        });

        assertThatThrownBy(() -> convert(source, Target.folder("greedy", target)))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        failure -> assertThat(failure.diagnostic().file()).isEqualTo(PROGRAM + ".main"));
    }
}
