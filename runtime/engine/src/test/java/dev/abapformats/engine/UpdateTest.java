package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpdateTest extends EngineFixture {

    private static final String POOR_CLASS = "ZP/ZCL_A.CLAS.poor";

    private Map<String, String> expected;

    /** The poor copy is edited, and the rich repository follows it. */
    @BeforeEach
    void makePoorCopy() throws IOException {
        convert(source, poor());
        expected = filesOf(source);
    }

    private Conversion update() throws IOException {
        Conversion result = convert(target, Target.folder("rich", source).update());
        assertThat(filesOf(source)).isEqualTo(expected);
        return result;
    }

    @Test
    void touchesNothingThatIsUnchanged() throws IOException {
        FileTime longAgo = FileTime.fromMillis(1_000_000);
        Files.setLastModifiedTime(source.resolve(CLASS), longAgo);
        put(target, "README.md", "Another\n");

        assertThat(outcomes(update())).containsExactly("ZCL_A UNCHANGED", "ZPROG UNCHANGED", "ZTT KEPT");
        assertThat(Files.getLastModifiedTime(source.resolve(CLASS))).isEqualTo(longAgo);
    }

    @Test
    void changesWhatTheSourceChangedAndKeepsWhatItCannotHold() throws IOException {
        replace(target.resolve(POOR_CLASS), "A class", "Renamed");
        replace(target.resolve(POOR_CLASS + ".main"), "a = 1.", "a = 2.");
        expected.put(CLASS, expected.get(CLASS).replace("A class", "Renamed"));
        expected.put(CLASS + ".main", classSource("a = 2."));

        assertThat(outcomes(update())).contains("ZCL_A CHANGED", "ZPROG UNCHANGED");
        assertThat(outcomes(update())).contains("ZCL_A UNCHANGED");
    }

    @Test
    void keepsLineEndsAndByteOrderMarks() throws IOException {
        put(source, CLASS, "\uFEFF" + expected.get(CLASS).replace("\n", "\r\n"));
        put(source, CLASS + ".main", classSource("a = 1.").replace("\n", "\r\n"));
        expected = filesOf(source);
        replace(target.resolve(POOR_CLASS), "A class", "Renamed");
        expected.put(CLASS, expected.get(CLASS).replace("A class", "Renamed"));

        assertThat(outcomes(update())).contains("ZCL_A CHANGED");
    }

    @Test
    void addsMovesAndRemoves() throws IOException {
        Files.delete(target.resolve("ZP/ZPROG.PROG.poor"));
        Files.delete(target.resolve("ZP/ZPROG.PROG.poor.main"));
        Files.move(target.resolve("ZP"), target.resolve("ZQ"));
        for (String name : List.of("ZNEW", "ZNEWER")) {
            put(target, "ZQ/" + name + ".PROG.poor", json("header.description", "New"));
            expected.put("ZQ/" + name + ".PROG.rich", json("header.description", "New"));
        }
        expected.keySet().removeIf(path -> path.startsWith(PROGRAM));
        for (String file : List.of("", ".main", ".macros")) {
            expected.put("ZQ/ZCL_A.CLAS.rich" + file, expected.remove(CLASS + file));
        }
        expected.put("rich.index", "4\n");

        Map<String, String> before = filesOf(source);
        Conversion rehearsal =
                convert(target, Target.folder("rich", source).update().dryRun());
        assertThat(filesOf(source)).isEqualTo(before);
        assertThat(outcomes(update()))
                .containsExactly("ZCL_A MOVED", "ZNEW ADDED", "ZNEWER ADDED", "ZPROG REMOVED", "ZTT KEPT")
                .isEqualTo(outcomes(rehearsal));
    }

    @Test
    void leavesTheEarlierVersionOfABrokenObject() throws IOException {
        put(target, POOR_CLASS, "{");

        assertThat(outcomes(update())).contains("ZCL_A FAILED");
    }

    @Test
    void refusesARepositoryInAnotherFormat() throws IOException {
        assertRefused(Target.folder("rich", target).update(), Codes.INVALID_TARGET, "format poor");
    }

    @Test
    void startsAMirrorBesideOtherFiles() throws IOException {
        Path mirror = home.resolve("mirror");
        put(mirror, "README.md", "The mirror\n");

        convert(source, Target.folder("poor", mirror).update());

        Map<String, String> wanted = filesOf(target);
        wanted.put("README.md", "The mirror\n");
        assertThat(filesOf(mirror)).isEqualTo(wanted);
    }

    @Test
    void finishesTheJobOfAKilledRun() throws IOException {
        // The state after a run that moves the class has deleted its files and put one of them.
        Files.move(target.resolve("ZP"), target.resolve("ZQ"));
        StringBuilder journal = new StringBuilder();
        for (String file : List.of("", ".macros", ".main")) {
            String path = "ZQ/ZCL_A.CLAS.rich" + file;
            Files.delete(source.resolve(CLASS + file));
            expected.put(path, expected.remove(CLASS + file));
            put(source, (file.isEmpty() ? "" : ".abap-formats-staging/new/") + path, expected.get(path));
            journal.append("- " + CLASS + file + "\n+ " + path + "\n");
        }
        put(source, ".abap-formats-staging/journal", journal.toString());
        expected.put("ZQ/ZPROG.PROG.rich", expected.remove(PROGRAM));
        expected.put("ZQ/ZPROG.PROG.rich.main", expected.remove(PROGRAM + ".main"));

        assertThat(outcomes(update())).contains("ZCL_A CHANGED", "ZPROG MOVED");
    }
}
