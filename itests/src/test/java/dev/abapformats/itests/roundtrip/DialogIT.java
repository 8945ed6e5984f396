package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screens and GUI statuses between formats. */
class DialogIT {
    private static final String XML = "src/zlib_counter.prog.xml";
    private static final List<AbapObject> OBJECTS = List.of(Samples.get("DEVC", "ZLIB"), Dialog.PROGRAM);

    @Test
    void aDialogCrossesWithoutLoss() throws IOException {
        Repo origin = Repo.of("abapgit", OBJECTS);
        Conversion there = origin.convert(Target.memory("gcts"));

        assertThat(there.diagnostics()).noneMatch(d -> d.isLoss() && d.type().equals("PROG"));
        assertThat(Repo.of(there).to("abapgit").text(XML)).isEqualTo(origin.text(XML));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,abapgit"})
    void anUpdateBringsAChangedFieldAndDiffNamesIt(String from, String to) throws IOException {
        Repo target = Repo.of(from, OBJECTS).to(to);
        Repo source = Repo.of(from, List.of(OBJECTS.get(0), withFields(label -> label.with("line", Decimal.of(3)))));

        assertThat(changedPaths(target, source)).containsExactly("screens[0100].fields[TITLE,text].line");
        assertThat(changedPaths(Repo.of(source.onto(target)), source)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void aSourceWithoutScreensRemovesNone(String format) throws IOException {
        Repo target = Repo.of(format, OBJECTS);

        assertThat(Repo.of(target.to("aff").onto(target)).differences(target)).isEmpty();
    }

    @Test
    void aSourceWithAnEmptyScreenEmptiesNone() throws IOException {
        Repo target = Repo.of("gcts", OBJECTS);
        Map<String, Bytes> files = new TreeMap<>(Repo.of("abapgit", OBJECTS).files());
        files.replaceAll((path, content) -> Bytes.utf8(content.decode(StandardCharsets.UTF_8)
                .replaceAll("(?s)<(FIELDS|CUA)>.*</\\1>|<RPY_DYCATT>\\s*<TYPE>CUST_CTRL.*</RPY_DYCATT>", "")));

        assertThat(changedPaths(Repo.of(new Repo("abapgit", files).onto(target)), target))
                .noneMatch(path -> path.startsWith("screens"));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "gcts,abapgit"})
    void anyScreenIsRewrittenAsItIsAndConvertsWithoutFailure(String from, String to) throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            Variations variations = new Variations(new Random(seed));
            AbapObject program = Dialog.PROGRAM;
            for (int i = 0; i < 150; i++) {
                program = variations.of(program);
            }
            Repo origin = Repo.of(from, List.of(program));

            assertThat(origin.to(from).differences(origin)).as("seed %d", seed).isEmpty();
            assertThat(origin.convert(Target.memory(to)).diagnostics()).noneMatch(d -> d.severity() == Severity.ERROR);
        }
    }

    /** The program with a change to its first field. */
    private static AbapObject withFields(UnaryOperator<Struct> change) {
        Struct screen = Dialog.PROGRAM.properties().list("screens").get(0);
        List<Struct> fields = new ArrayList<>(screen.list("fields"));
        fields.set(0, change.apply(fields.get(0)));
        return Dialog.PROGRAM.withProperties(Dialog.PROGRAM
                .properties()
                .with("screens", ValueList.of(List.of(screen.with("fields", ValueList.of(fields))))));
    }

    private static List<String> changedPaths(Repo first, Repo second) throws IOException {
        return PlainJava.OPERATIONS.diff(first.source(), second.source()).objects().stream()
                .filter(object -> object.key().type().equals("PROG"))
                .flatMap(object -> object.changes().stream())
                .map(Change::path)
                .toList();
    }
}
