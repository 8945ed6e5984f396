package dev.abapformats.released;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Attrs;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import dev.abapformats.api.operations.Operations;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    static List<Path> releasedBundles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(""), 2)) {
            return files.filter(file -> file.toString().matches("\\d.*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasedBundles")
    void keepsWhatWasReleased(Path released) throws Exception {
        assertThat(faults(released.toFile(), builtLike(released))).isEmpty();
    }

    /** Going back to the release takes away what was added since. */
    @Test
    void noticesWhatIsTakenAway() throws Exception {
        Path released = Path.of("1.0.0", "toolkit.jar");

        assertThat(faults(builtLike(released), released.toFile()))
                .anyMatch(fault -> fault.startsWith("dev.abapformats.toolkit.types is incompatible"))
                .anyMatch(fault -> fault.startsWith("dev.abapformats.toolkit.dictionary is incompatible")
                        && fault.contains("WebTree"));
    }

    /** The engine exports no package, yet programs on a plain class path call these two. */
    @ParameterizedTest
    @ValueSource(strings = {"load", "create"})
    void keepsTheEnginesEntryPoints(String method) throws Throwable {
        MethodHandle entry = MethodHandles.publicLookup()
                .findStatic(
                        Class.forName("dev.abapformats.engine.Engine"),
                        method,
                        MethodType.methodType(Operations.class));

        assertThat(entry.invoke()).isInstanceOf(Operations.class);
    }

    private static List<String> faults(File older, File newer) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor();
                Jar before = new Jar(older);
                Jar after = new Jar(newer)) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(after, before, null)) {
                if (isInternal(after, info.packageName)) {
                    continue;
                }
                if (isBreak(info.packageDiff)) {
                    faults.add(info.packageName + " is incompatible: " + breaksIn(info.packageDiff, ""));
                } else if (info.mismatch) {
                    faults.add(info.packageName + " needs @Version(\"" + info.suggestedVersion + "\")");
                }
            }
        }
        return faults;
    }

    /** A package that is exported only to friends is no promise. */
    private static boolean isInternal(Jar bundle, String name) throws Exception {
        Attrs export = Domain.domain(bundle.getManifest()).getExportPackage().get(name);
        return export != null && export.containsKey("x-friends:");
    }

    private static boolean isBreak(Diff diff) {
        return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
    }

    private static List<String> breaksIn(Diff diff, String place) {
        List<String> breaks = new ArrayList<>();
        for (Diff child : diff.getChildren()) {
            if (child.getDelta() == Delta.MAJOR) {
                breaks.addAll(breaksIn(child, place + child.getName() + " "));
            } else if (child.getDelta() == Delta.REMOVED || child.getDelta() == Delta.ADDED) {
                breaks.add(place + child.getName() + " " + child.getDelta());
            }
        }
        return breaks;
    }

    private static File builtLike(Path released) {
        String name = "abap-formats-" + released.getFileName().toString().replace(".jar", "-");
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(entry -> entry.getName().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No bundle like " + released + " is on the class path"));
    }
}
