package dev.abapformats.itests.merge;

import static dev.abapformats.itests.merge.Edits.aClass;
import static dev.abapformats.itests.merge.Edits.aDomain;
import static dev.abapformats.itests.merge.Edits.aTable;
import static dev.abapformats.itests.merge.Edits.addField;
import static dev.abapformats.itests.merge.Edits.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The merge command, as it is typed. */
class MergeCommandIT {
    @TempDir
    Path temp;

    private Path target;

    /** They add a field, delete a class and rename a domain. We rename the domain too. */
    @BeforeEach
    void writeRepositories() throws IOException {
        Repo.of("gcts", List.of(aClass("ZCL_A"), aDomain("ZSTATE"), aTable("ZBOOK")))
                .writeTo(temp.resolve("base"));
        Repo.of(
                        "gcts",
                        List.of(
                                set("header.description", "Status").apply(aDomain("ZSTATE")),
                                addField("YEAR").apply(aTable("ZBOOK"))))
                .writeTo(temp.resolve("theirs"));
        target = Repo.of(
                        "abapgit",
                        List.of(
                                aClass("ZCL_A"),
                                set("header.description", "State").apply(aDomain("ZSTATE")),
                                aTable("ZBOOK")))
                .writeTo(temp.resolve("ours"));
    }

    @Test
    void aConflictLeavesItsObjectAndTheOthersAreMerged() throws IOException {
        Map<String, Bytes> before = Folders.read(target);

        assertThat(merge().expect(1).out().replace(temp + "/", "")).isEqualTo("""
                Merged theirs (gcts) into ours (abapgit).
                  changed   TABL ZBOOK
                  removed   CLAS ZCL_A
                  conflict  DOMA ZSTATE
                0 added, 1 changed, 0 moved, 1 removed, 1 in conflict, 1 unchanged.

                DOMA ZSTATE header.description: Both sides changed this value.
                  at:     src/zstate.doma.xml:12
                  base:   "Sample"
                  ours:   "State"
                  theirs: "Status"

                An object with a conflict stays as the target has it. Make the two sides agree and merge again,
                or settle with --prefer ours or --prefer theirs; --name limits that to some objects.
                """);
        assertThat(Folders.read(target)).containsEntry("src/zstate.doma.xml", before.get("src/zstate.doma.xml"));
        assertThat(Files.readString(target.resolve("src/zbook.tabl.xml"))).contains("YEAR");
    }

    @Test
    void aDryRunWritesOnlyItsReport() throws IOException {
        Map<String, Bytes> before = Folders.read(target);

        Run.Result result = merge("--dry-run", "--output", "json", "--report", "report.json")
                .expect(1);

        Struct report = result.json();
        assertThat(report.list("conflicts")).containsExactly(Edits.json("""
                {'type': 'DOMA', 'name': 'ZSTATE', 'kind': 'changed', 'path': 'header.description',
                 'file': 'src/zstate.doma.xml', 'line': 12,
                 'base': 'Sample', 'ours': 'State', 'theirs': 'Status', 'message': 'Both sides changed this value.'}"""));
        assertThat(report.list("objects"))
                .contains(Edits.json("{'type': 'DOMA', 'name': 'ZSTATE', 'status': 'conflict'}"));
        assertThat(report.flag("applied")).isFalse();
        assertThat(Files.readString(temp.resolve("report.json"))).isEqualTo(result.out());
        assertThat(Folders.read(target)).isEqualTo(before);
    }

    @Test
    void aSelectionTouchesNothingElseAlsoInTheShell() throws IOException {
        Map<String, Bytes> before = Folders.read(target);

        Cli.in(temp)
                .start("shell")
                .type("merge base theirs ours --prefer theirs --type DOMA")
                .finish()
                .expect(0);

        assertThat(Folders.read(target).entrySet())
                .filteredOn(file -> !file.getValue().equals(before.get(file.getKey())))
                .extracting(Map.Entry::getKey)
                .containsExactly("src/zstate.doma.xml");
        assertThat(Folders.read(target)).hasSameSizeAs(before);
        assertThat(Files.readString(target.resolve("src/zstate.doma.xml"))).contains("Status");
    }

    @Test
    void aSlipChangesNothing() throws IOException {
        Repo.of("gcts", List.of(aClass("ZCL_OTHER"))).writeTo(temp.resolve("other"));
        Map<String, Bytes> before = Folders.read(temp);

        assertThat(refusal("other", "theirs", "ours")).contains("shares no object with either side");
        assertThat(refusal("base", "other", "ours")).contains("would remove", "--force");
        assertThat(refusal("base", "theirs", "absent")).contains("absent does not exist");
        assertThat(refusal("absent", "theirs", "ours")).contains("absent does not exist");
        assertThat(refusal("base", "theirs", "ours", "--name", "ZNONE")).contains("No object matches");
        assertThat(refusal("base", "theirs", "ours", "--prefer", "mine")).containsIgnoringCase("ours, theirs");
        assertThat(Folders.read(temp)).isEqualTo(before);
    }

    private String refusal(String... arguments) {
        return Program.run(temp, words(List.of("merge"), arguments)).expect(2).err();
    }

    private Run.Result merge(String... options) {
        return Program.run(temp, words(List.of("merge", "base", "theirs", "ours"), options));
    }

    private static Object[] words(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toArray();
    }
}
