package dev.abapformats.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

/** Conversions in a framework, also while plug-ins misbehave, come and go. */
public class ConversionIT extends CommandLineSupport {

    private static final int CYCLES = 200;

    @Test(timeout = 120_000)
    public void convertsThroughEveryFormat() throws Exception {
        Path source = writeClasses(2);

        assertEquals(0, run("convert", "source", "a", "--format", "abapgit").status());
        assertEquals(
                0,
                run("convert", "a", "g", "--format", "gcts", "--package", "ZSAMPLE")
                        .status());
        assertEquals(0, run("convert", "g", "back", "--format", "aff").status());

        String metadata = "src/zsample/zcl_1.clas.json";
        assertEquals(
                Files.readString(source.resolve(metadata)),
                Files.readString(work.resolve("back").resolve(metadata)));
    }

    @Test(timeout = 120_000)
    public void aPluginThatThrowsIsNamedAndLeavesNoTarget() throws Exception {
        writeClasses(3);
        dropIn(TestBundle.format("sample").property("fault", "write"), "s.jar");

        Said said = run("convert", "source", "target", "--format", "sample");

        assertNotEquals(0, said.status());
        assertContains(said.text(), "\"sample\"");
        assertContains(said.text(), "Broken on purpose.");
        assertEquals(List.of("source"), Folders.names(work));
    }

    @Test(timeout = 120_000)
    public void aPluginThatLeavesHalfWayFinishesOrLeavesNoTarget() throws Exception {
        writeClasses(50);
        Path gate = Files.createDirectory(work.resolve("gate"));
        dropIn(TestBundle.format("sample").property("gate", gate), "s.jar");

        CompletableFuture<Said> conversion =
                CompletableFuture.supplyAsync(() -> run("convert", "source", "target", "--format", "sample"));
        while (!Files.exists(gate.resolve("reached"))) {
            assertFalse(conversion.isDone());
            Thread.sleep(10);
        }
        delete("s.jar");
        Files.createFile(gate.resolve("open"));

        Said said = conversion.get();
        if (said.status() == 0) {
            assertEquals(50, Folders.read(work.resolve("target")).size());
        } else {
            assertContains(said.text(), "\"sample\"");
            assertEquals(List.of("gate", "source"), Folders.names(work));
        }
    }

    @Test(timeout = 300_000)
    public void cyclesLeakNoClassLoaderAndSpoilNoConversion() throws Exception {
        Source source = Source.of(writeClasses(3));
        TestBundle.format("sample").writeTo(work.resolve("s.jar"));
        AtomicBoolean done = new AtomicBoolean();
        Map<String, Bytes> expected = convert(source, "gcts");
        CompletableFuture<Integer> beside = CompletableFuture.supplyAsync(() -> convertUntil(done, source, expected));

        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        try {
            for (int i = 0; i < CYCLES; i++) {
                loaders.add(cycle(source));
            }
        } finally {
            done.set(true);
        }

        assertTrue(beside.get() > 0);
        for (int attempt = 0; attempt < 50 && alive(loaders) > 0; attempt++) {
            System.gc();
            Thread.sleep(20);
        }
        assertEquals(0, alive(loaders));
    }

    private WeakReference<ClassLoader> cycle(Source source) {
        assertEquals(0, run("install", "s.jar").status());
        ClassLoader loader = registry().requireFormatPlugin("sample").getClass().getClassLoader();
        assertEquals(sampleOutput(), convert(source, "sample"));
        assertEquals(0, run("uninstall", "sample").status());
        return new WeakReference<>(loader);
    }

    /** Into a format that stays, which must always work, and into the one that comes and goes. */
    private int convertUntil(AtomicBoolean done, Source source, Map<String, Bytes> expected) {
        int rounds = 0;
        for (; !done.get(); rounds++) {
            assertEquals(expected, convert(source, "gcts"));
            try {
                assertEquals(sampleOutput(), convert(source, "sample"));
            } catch (FormatException gone) {
                assertContains(gone.getMessage(), "\"sample\"");
            }
        }
        return rounds;
    }

    private Map<String, Bytes> convert(Source source, String format) {
        try {
            FileTree tree = service(Operations.class)
                    .convert(source, Target.memory(format))
                    .files();
            Map<String, Bytes> files = new TreeMap<>();
            for (String path : tree.paths()) {
                files.put(path, tree.read(path));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Bytes> sampleOutput() {
        return Stream.of("ZCL_0", "ZCL_1", "ZCL_2")
                .collect(Collectors.toMap(name -> name + ".txt", name -> Bytes.utf8(name + " by 1.0.0")));
    }

    private static long alive(List<WeakReference<ClassLoader>> loaders) {
        return loaders.stream().filter(loader -> loader.get() != null).count();
    }
}
