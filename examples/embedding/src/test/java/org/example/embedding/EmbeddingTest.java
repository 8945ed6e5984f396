package org.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    private static final AbapObject REPORT = Recipes.report("REPORT zhello.\n");

    private final Operations operations = Engine.load();

    @Test
    void convertsAFolder(@TempDir Path folder) throws IOException {
        operations.write(List.of(REPORT), Target.folder("abapgit", folder.resolve("in")));
        Convert.main(new String[] {
            folder.resolve("in").toString(), folder.resolve("out").toString(), "aff"
        });
        Reading converted = operations.read(Source.of(folder.resolve("out")), REPORT.key());
        assertEquals("aff", converted.format());
        assertEquals(REPORT.sources(), converted.objects().get(0).sources());
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void anObjectBecomesFilesAndComesBack(String format) throws IOException {
        MemoryTree files = Recipes.export(operations, List.of(REPORT), format);
        AbapObject back = Recipes.load(operations, files, REPORT.key());
        assertEquals(REPORT.description(), back.description());
        assertEquals(REPORT.sources(), back.sources());
    }

    @Test
    void comparesAcrossFormats() throws IOException {
        AbapObject renamed = REPORT.withProperty("header.description", "Says more");
        Source older = Source.of(Recipes.export(operations, List.of(REPORT), "gcts"));
        Source newer = Source.of(Recipes.export(operations, List.of(renamed), "aff"));
        assertEquals(List.of("PROG ZHELLO header.description"), Recipes.changes(operations, older, newer));
    }

    @Test
    void cancellingLeavesNothing(@TempDir Path folder) {
        Operations stopped = Recipes.stoppable(operations, new AtomicBoolean(true));
        assertThrows(
                CancellationException.class,
                () -> stopped.write(Samples.all(), Target.folder("aff", folder.resolve("out"))));
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void aDirectRegistrationFollowsTheRegistrysRules() throws IOException {
        Operations own = Recipes.withOnly(operations.registry().requireFormatPlugin("aff"));
        assertEquals(Recipes.export(operations, List.of(REPORT), "aff"), Recipes.export(own, List.of(REPORT), "aff"));
        assertEquals(
                "Format plugin \"gcts\" is not registered. Available formats: aff.",
                assertThrows(FormatException.class, () -> Recipes.export(own, List.of(REPORT), "gcts"))
                        .getMessage());
        FormatPlugin rival = Engine.load().registry().requireFormatPlugin("aff");
        assertThrows(IllegalStateException.class, () -> own.registry().registerFormatPlugin(rival));
    }

    @Test
    void oneInstanceServesSeveralThreads() throws Exception {
        List<Callable<MemoryTree>> calls = new ArrayList<>();
        for (String format : List.of("abapgit", "aff", "gcts", "abapgit", "aff", "gcts")) {
            calls.add(() -> Recipes.export(operations, Samples.all(), format));
        }
        ExecutorService pool = Executors.newFixedThreadPool(calls.size());
        List<Future<MemoryTree>> together = pool.invokeAll(calls);
        pool.shutdown();
        for (int i = 0; i < calls.size(); i++) {
            assertEquals(calls.get(i).call(), together.get(i).get());
        }
    }
}
