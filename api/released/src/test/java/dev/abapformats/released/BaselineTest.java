package dev.abapformats.released;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    private static List<String> faults(File older, File newer) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor();
                Jar before = new Jar(older);
                Jar after = new Jar(newer)) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(after, before, null)) {
                if (isBreak(info.packageDiff)) {
                    faults.add(info.packageName + " is incompatible: " + breaksIn(info.packageDiff, ""));
                } else if (info.mismatch) {
                    faults.add(info.packageName + " needs @Version(\"" + info.suggestedVersion + "\")");
                }
            }
        }
        return faults;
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
