package dev.abapformats.itests.history;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A history under other names. */
class RenamedHistoryIT {
    private static final Renaming RULES = new Renaming(
            List.of(RenameRule.parse("ZIF_LIB*=/ACME/IF_LIB*"), RenameRule.parse("ZCL_LIB*=/ACME/CL_LIB*")), false);

    @TempDir
    Path folder;

    /** The class has the same files in the source throughout, but the interface that it names comes later. */
    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void eachCommitIsARenamedConversionOfItsRevision(String format) throws IOException {
        try (Story story = new Story(folder.resolve("source"))) {
            String none = story.commit("main", only("zlib\\.msag"));
            String alone = story.commit("main", only("zlib\\.msag|zcl_"), none);
            String both = story.commit("main", only("zlib\\.msag|zcl_|zif_"), alone);
            Target target = Target.folder(format, folder.resolve("target"));

            History result =
                    OPERATIONS.convertHistory(Source.of(story.clone.folder()), target.withRenaming(RULES), List.of());

            Law law = new Law(story.clone, Story.at(folder.resolve("target")), folder);
            Map<String, String> ids = law.map();
            for (String old : List.of(none, alone, both)) {
                Renaming renaming = old.equals(none) ? Renaming.NONE : RULES;
                Law.Direct direct = law.direct(
                        old,
                        source -> source.withRootPackage(result.rootPackage()),
                        out -> Target.folder(format, out).withRenaming(renaming));
                assertThat(law.filesOf(ids.get(old))).isEqualTo(direct.files());
            }
            assertThat(law.target().git("grep", "-il", "INTERFACES /acme/if_lib_desk", "main"))
                    .isNotEmpty();
            assertThat(law.target().git("grep", "-il", "INTERFACES zif_lib_desk", "main~1"))
                    .isNotEmpty();
            assertThatThrownBy(() ->
                            OPERATIONS.convertHistory(Source.of(story.clone.folder()), target.update(), List.of()))
                    .hasMessageContaining("with --rename " + RULES.rules().getFirst());
        }
    }

    @Test
    void aNameThatCannotBeInAnOldCommitEndsTheRun() throws IOException {
        try (Story story = new Story(folder.resolve("source"))) {
            String first = story.commit("main", only("zlib\\.msag|zif_"));
            story.commit("main", only("zlib\\.msag"), first);
            Renaming rules =
                    new Renaming(List.of(RenameRule.parse("ZLIB=ZOWN"), RenameRule.parse("ZIF_*=/A/*")), false);
            Target target = Target.folder("gcts", folder.resolve("target")).withRenaming(rules);

            assertThatThrownBy(() -> OPERATIONS.convertHistory(Source.of(story.clone.folder()), target, List.of()))
                    .hasMessageContainingAll("/A/LIB_DESK", first.substring(0, 7));
        }
    }

    private static Map<String, Bytes> only(String names) throws IOException {
        Map<String, Bytes> files = new TreeMap<>(Story.example("abapgit"));
        files.keySet().removeIf(path -> !path.matches("\\.abapgit\\.xml|src/(package|" + names + ").*"));
        return files;
    }
}
