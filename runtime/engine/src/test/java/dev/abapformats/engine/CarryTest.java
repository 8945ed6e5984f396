package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarryTest extends EngineFixture {

    private Map<String, String> roundTrip() throws IOException {
        Path back = home.resolve("back");
        convert(target, Target.folder("rich", back));
        return filesOf(back);
    }

    @Test
    void restoresEveryByte() throws IOException {
        put(source, "ZP/ZODD.PROG.rich", "{\"header\":{\"description\":\"Unindented\"}}\r\n");
        put(source, "ZP/ZBROKEN.PROG.rich", "{");
        put(source, "ZP/ZTWICE.PROG.rich", "{}\n");
        put(source, "ZQ/ZTWICE.PROG.rich", "{}\n");
        put(source, ".DS_Store", "x");
        put(source, "docs/ZSAMPLE.PROG.poor", "{}");

        convert(source, poor().carry());

        assertThat(roundTrip()).isEqualTo(filesOf(source));
    }

    @Test
    void carriesOnlyObjectsThatNeedItAndAlwaysAlike() throws IOException {
        convert(source, poor().carry());
        Map<String, String> first = filesOf(target);

        assertThat(first.keySet())
                .filteredOn(path -> path.startsWith(".abap-formats/origin/ZP"))
                .hasSize(4)
                .noneMatch(path -> path.contains("ZPROG"));
        convert(source, poor().carry().update());
        assertThat(filesOf(target)).isEqualTo(first);
    }

    @Test
    void anEditWinsAndADeletedObjectStaysDeleted() throws IOException {
        put(source, "ZP/ZGONE.PROG.rich", json("header.description", "Gone", "note", "carried"));
        convert(source, poor().carry());
        replace(target.resolve("ZP/ZCL_A.CLAS.poor"), "A class", "Renamed");
        Files.delete(target.resolve("ZP/ZGONE.PROG.poor"));
        put(target, "README.md", "Edited\n");

        Map<String, String> expected = filesOf(source);
        expected.put(CLASS, expected.get(CLASS).replace("A class", "Renamed"));
        expected.put("README.md", "Edited\n");
        expected.remove("ZP/ZGONE.PROG.rich");
        assertThat(roundTrip()).isEqualTo(expected);
    }

    @Test
    void whatALaterReleaseConvertsIsNotTakenForDeleted() throws IOException {
        convert(source, poor().carry());
        replace(target.resolve("ZP/ZCL_A.CLAS.poor"), "A class", "Renamed");
        Operations later = Engine.create();
        for (String id : List.of("rich", "poor")) {
            later.registry().registerFormatPlugin(new ToyFormat(id, Set.of("CLAS", "PROG", "TTYP")));
        }

        later.convert(Source.of(target), Target.folder("rich", home.resolve("back")));

        Map<String, String> expected = filesOf(source);
        expected.put(CLASS, expected.get(CLASS).replace("A class", "Renamed"));
        assertThat(filesOf(home.resolve("back"))).isEqualTo(expected);
    }

    @Test
    void anUpdateDropsWhatNoLongerNeedsCarrying() throws IOException {
        convert(source, poor().carry());
        Files.delete(source.resolve(TABLE_TYPE));

        convert(source, poor().carry().update());

        assertThat(filesOf(target).keySet()).noneMatch(path -> path.contains("ZTT"));
        assertThat(roundTrip()).isEqualTo(filesOf(source));
    }

    @Test
    void survivesAStopInAThirdFormat() throws IOException {
        operations.registry().registerFormatPlugin(new ToyFormat("third", Set.of("PROG")));
        convert(source, poor().carry());
        assertThat(convert(target, Target.memory("third")).losses())
                .extracting(Diagnostic::file)
                .contains(".abap-formats/");

        MemoryTree third = convert(target, Target.memory("third").carry()).files();
        MemoryTree poor =
                operations.convert(Source.of(third), Target.memory("poor")).files();
        operations.convert(Source.of(poor), Target.folder("rich", home.resolve("back")));

        assertThat(filesOf(home.resolve("back"))).isEqualTo(filesOf(source));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            carry.json                      | "formatVersion": 1  | "formatVersion": 2 | format version 2
            carry.json                      | {                   | <                  | damaged
            index.jsonl                     | {"end":true}        | ''                 | damaged
            index.jsonl                     | "ZP/ZTT.TTYP.rich"  | "../ZTT"           | is refused
            index.jsonl                     | "ZP/ZTT.TTYP.rich"  | "ZP/ZOTHER"        | missing
            origin/ZP/ZTT.TTYP.rich.carried | table               | chair              | TTYP ZTT was changed
            origin/rich.index.carried       | 3                   | 4                  | was changed
            """)
    void refusesADamagedOrNewerFolder(String file, String from, String to, String words) throws IOException {
        convert(source, poor().carry());
        replace(target.resolve(".abap-formats/" + file), from, to);
        source = target;

        assertRefused(Target.folder("rich", home.resolve("back")), Codes.INVALID_CARRY, words);
    }
}
