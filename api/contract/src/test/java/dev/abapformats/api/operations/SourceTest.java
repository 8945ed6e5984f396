package dev.abapformats.api.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceTest {
    @Test
    void aCopyKeepsAllThatWasSaidBefore() {
        Environment caller = Environment.of(Map.of(), Path.of(""));
        Selection classes = Selection.ALL.withTypes(List.of("CLAS"));

        Source source = Source.of(new Address("adt://host/x"))
                .withEnvironment(caller)
                .withPassword("hunter2")
                .withSelection(classes)
                .withOption("a", "b")
                .withRootPackage("zlib")
                .withFormat("adt")
                .withFiles(new MemoryTree(Map.of()));

        assertThat(source.environment()).isSameAs(caller);
        assertThat(source.password()).contains("hunter2");
        assertThat(source.selection()).isSameAs(classes);
        assertThat(source.options()).isEqualTo(Map.of("a", "b"));
        assertThat(List.of(source.rootPackage(), source.format())).containsExactly("ZLIB", "adt");
        assertThat(source).hasToString("adt://host/x");
    }

    @Test
    void aProgramThatNamesNoEnvironmentGetsItsOwn() {
        assertThat(Source.of(Path.of("x")).environment().process()).contains(ProcessHandle.current());
    }
}
