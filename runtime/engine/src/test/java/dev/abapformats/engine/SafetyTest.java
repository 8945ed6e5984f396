package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.registry.Registration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest extends EngineFixture {

    private Target placing(UnaryOperator<String> place) {
        operations.registry().registerFormatPlugin(new ToyFormat("odd", Set.of("CLAS", "PROG")) {
            @Override
            String place(AbapObject object, String filename) {
                return place.apply(filename);
            }
        });
        return Target.folder("odd", target);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../", "/", "a/../../", "C:", "..\\", ".git/", ".GIT./", "a//", ".abap-formats-staging/"})
    void aPluginsPathCannotLeaveTheTarget(String start) throws IOException {
        Conversion result = convert(source, placing(name -> start + name));

        assertThat(result.diagnostics()).filteredOn("code", Codes.UNSAFE_PATH).hasSize(2);
        assertThat(filesOf(home).keySet()).noneMatch(path -> path.contains(".odd"));
    }

    @Test
    void refusesTwoObjectsOnOnePathAlsoByCase() throws IOException {
        put(source, "ZP/zprog.PROG.rich", "{}");

        assertRefused(poor(), Codes.PATH_COLLISION, "PROG ZPROG", "PROG zprog");
    }

    @Test
    void refusesAFileWhereAFolderMustBe() throws IOException {
        assertRefused(
                placing(name -> name.equals("ZCL_A.CLAS.odd") ? "x" : name.contains("PROG") ? "X/" + name : name),
                Codes.PATH_COLLISION,
                "CLAS ZCL_A",
                "PROG ZPROG");
    }

    @Test
    void refusesUnfitTargets() throws IOException {
        assertRefused(Target.folder("poor", source.resolve("new/out")), Codes.INVALID_TARGET, "inside the source");
        assertRefused(
                Target.folder("poor", home.resolve("absent/../source/out")), Codes.INVALID_TARGET, "inside the source");
        assertRefused(Target.folder("poor", home).update(), Codes.INVALID_TARGET, "inside the target");
        put(target, "mine", "x");
        assertRefused(poor(), Codes.INVALID_TARGET, "not empty", "--update");
        assertRefused(Target.folder("poor", target.resolve("mine")), Codes.INVALID_TARGET, "not a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksOnlyWithinTheSource() throws IOException {
        put(home, "outside.txt", "outside");
        put(source, ".git/config", "outside");
        Files.delete(source.resolve(PROGRAM + ".main"));
        Files.createSymbolicLink(source.resolve(PROGRAM + ".main"), home.resolve("outside.txt"));
        Files.createSymbolicLink(source.resolve("up"), home);
        Files.createSymbolicLink(source.resolve("config"), Path.of(".git/config"));
        Files.createSymbolicLink(source.resolve("READ.ME"), Path.of("README.md"));

        Conversion result = convert(source, poor().carry());

        assertThat(result.diagnostics())
                .filteredOn("code", Codes.UNSAFE_PATH)
                .extracting(Diagnostic::file)
                .containsOnly("config", "up", PROGRAM + ".main");
        assertThat(filesOf(target)).containsEntry("READ.ME", "Hello\n").doesNotContainValue("outside");
        assertRefused(
                Target.folder("poor", source.resolve("up/source/out")), Codes.INVALID_TARGET, "inside the source");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughNoLinkInTheTarget() throws IOException {
        convert(source, poor());
        Files.createSymbolicLink(target.resolve("ZQ"), Files.createDirectory(home.resolve("elsewhere")));
        put(source, "ZQ/ZNEW.PROG.rich", "{}");

        assertRefused(poor().update(), Codes.PATH_COLLISION, "ZQ");
    }

    @Test
    void aJournalCannotLeaveTheTarget() throws IOException {
        convert(source, poor());
        put(target, ".abap-formats-staging/lock", "");
        put(target, ".abap-formats-staging/journal", "- ../source/README.md\n");

        assertRefused(poor().update(), Codes.UNSAFE_PATH, "../source/README.md");
    }

    @Test
    void aFailureDuringTheCommitUndoesIt() throws IOException {
        convert(source, poor());
        replace(source.resolve(CLASS), "A class", "Renamed");
        Files.delete(source.resolve(PROGRAM + ".main"));
        put(source, "ZP/ZZ.PROG.rich", "{}");
        Files.createDirectories(target.resolve("ZP/ZZ.PROG.poor/in the way"));
        Map<String, String> before = filesOf(home);

        assertThatThrownBy(() -> convert(source, poor().update()))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("Cannot write");
        assertThat(filesOf(home)).isEqualTo(before);
    }

    @Test
    void cancellingAtAnyStepLeavesNothing() {
        for (int last = 0; last <= 3; last++) {
            int stop = last;
            Monitor monitor = new Monitor() {
                private boolean reached;

                @Override
                public void progress(String task, int done, int total) {
                    reached |= done == stop;
                }

                @Override
                public boolean isCancelled() {
                    return reached;
                }
            };
            assertThatThrownBy(() -> operations.monitoredBy(monitor).convert(Source.of(source), poor()))
                    .isInstanceOf(CancellationException.class);
            assertThat(home.toFile().list()).containsOnly("source");
        }
    }

    @Test
    void anInterruptCancels() {
        Thread caller = Thread.currentThread();
        AtomicBoolean first = new AtomicBoolean(true);
        Target interrupting = placing(name -> {
            if (first.getAndSet(false)) {
                caller.interrupt();
            }
            return name;
        });

        assertThatThrownBy(() -> convert(source, interrupting)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(home.toFile().list()).containsOnly("source");
    }

    @Test
    void aSecondRunOnOneTargetIsRefused() throws IOException {
        List<Throwable> second = new ArrayList<>();
        Monitor meddler = new Monitor() {
            @Override
            public void progress(String task, int done, int total) {
                second.add(catchThrowableOfType(FormatException.class, () -> convert(source, poor())));
            }
        };

        assertThat(operations
                        .monitoredBy(meddler)
                        .convert(Source.of(source), poor())
                        .applied())
                .isTrue();
        assertThat(second).isNotEmpty().allMatch(refusal -> refusal.getMessage().startsWith("Another run"));
        assertThat(filesOf(target)).hasSize(6);
    }

    @Test
    void aPluginThatThrowsOnOneObjectCostsThatObject() throws IOException {
        Conversion result =
                convert(source, placing(name -> name.endsWith("CLAS.odd.main") ? name.substring(99) : name));

        assertThat(outcomes(result)).contains("ZCL_A FAILED", "ZPROG ADDED");
        assertThat(filesOf(target).keySet()).noneMatch(path -> path.contains("ZCL_A"));
    }

    @Test
    void aPluginThatAlwaysThrowsFailsTheRun() throws IOException {
        assertRefused(
                placing(name -> {
                    throw new NoClassDefFoundError("Gone");
                }),
                Codes.PLUGIN_FAILED,
                "\"odd\"",
                "Gone");
    }

    @Test
    void aPluginThatLeavesFailsTheRun() throws IOException {
        AtomicReference<Registration> registration = new AtomicReference<>();
        registration.set(operations.registry().registerFormatPlugin(new ToyFormat("brief", Set.of("PROG")) {
            @Override
            String place(AbapObject object, String filename) {
                registration.get().close();
                return filename;
            }
        }));

        assertRefused(Target.folder("brief", target), Codes.PLUGIN_FAILED, "\"brief\" was removed");
    }

    @Test
    void aFileBeyondTheLimitIsNotRead() throws IOException {
        put(source, PROGRAM + ".main", "*".repeat(1001));
        System.setProperty("abapformats.limit.fileSize", "1000");
        try {
            assertThat(convert(source, poor()).diagnostics())
                    .filteredOn("code", Codes.LIMIT_EXCEEDED)
                    .extracting(Diagnostic::file)
                    .containsExactly(PROGRAM + ".main");
        } finally {
            System.clearProperty("abapformats.limit.fileSize");
        }
    }
}
