package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldersTest {
    private static final String PACKAGE = AbapGit.xml("DEVC", "<DEVC>\n <CTEXT>Books</CTEXT>\n</DEVC>");

    @ParameterizedTest
    @CsvSource({"PREFIX,ZR,a,b,ZR_A,ZR_A_B", "MIXED,ZR,a,b,ZR_A,ZR_B", "FULL,ZR,za,#ns#b,ZA,/NS/B", "FULL,$R,a,b,$A,$B"
    })
    void namesPackagesAfterFoldersAndBack(
            String logic, String root, String outer, String inner, String child, String grandchild) throws IOException {
        Map<String, String> files = repository(logic, "", outer + "/", outer + "/" + inner + "/");
        TestHost.Contents contents = AbapGit.host().read(AbapGit.tree(files), root);
        Repository repository = contents.index().repository();

        assertThat(repository.packages()).isEqualTo(Map.of(root, "", child, root, grandchild, child));
        MemoryTree fresh = new TestHost(new AbapGitPlugin(), Map.of("folder-logic", logic))
                .write(repository.withRemainder(Remainder.NONE), contents.objects());
        assertThat(fresh.paths()).containsExactlyInAnyOrderElementsOf(files.keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "ZR_A,PREFIX,src/a/package.devc.xml",
        "ZOTHER,FULL,src/zother/package.devc.xml",
        "ZRA,FULL,src/zra/package.devc.xml"
    })
    void choosesALogicThatGivesTheNamesBack(String child, String logic, String path) {
        Map<String, String> files = AbapGit.texts(write(AbapGit.host(), child).files());

        assertThat(files)
                .containsOnlyKeys(".abapgit.xml", path)
                .containsEntry(".abapgit.xml", AbapGit.descriptor("""
                <NAME>ZR</NAME>
                <MASTER_LANGUAGE>D</MASTER_LANGUAGE>
                <STARTING_FOLDER>/src/</STARTING_FOLDER>
                <FOLDER_LOGIC>""" + logic + "</FOLDER_LOGIC>"));
    }

    @Test
    void refusesALogicThatTheNamesDoNotFit() {
        TestHost host = new TestHost(new AbapGitPlugin(), Map.of("folder-logic", "PREFIX"));

        assertThatThrownBy(() -> write(host, "ZOTHER"))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("ZOTHER", "Use the logic FULL");
    }

    @ParameterizedTest
    @CsvSource({"ZABCDEFGHIJKLMNOPQRSTUVW,0", "ZABCDEFGHIJKLMNOPQRSTUVWX,1"})
    void reportsAPackageNameOverThirtyCharacters(String root, int errors) throws IOException {
        TestHost host = AbapGit.host();
        host.index(AbapGit.tree(repository("PREFIX", "", "books/")), root);

        assertThat(host.diagnostics()).hasSize(errors).allSatisfy(error -> {
            assertThat(error.code()).isEqualTo(Codes.PACKAGE_NAME);
            assertThat(error.file()).isEqualTo("src/books/package.devc.xml");
            assertThat(error.message()).contains("31 characters", "shorter root package");
        });
    }

    @Test
    void derivesARootPackageFromTheObjectsAndSaysSo() throws IOException {
        Map<String, String> files = repository("PREFIX", "");
        Stream.of("zcl_lib_desk.clas", "zif_lib_shelf.intf", "zlib_fees.prog")
                .forEach(name -> files.put("src/" + name + ".abap", ""));
        TestHost host = AbapGit.host();

        assertThat(host.index(AbapGit.tree(files), "").repository().rootPackage())
                .isEqualTo("ZLIB");
        assertThat(host.diagnostics())
                .singleElement()
                .satisfies(note -> assertThat(note.message()).contains("ZLIB", "--package"));
    }

    @Test
    void shortensADerivedRootSoThatSubpackagesFit() throws IOException {
        RepositoryIndex index =
                AbapGit.host().index(AbapGit.tree(repository("PREFIX", "", "abcdefghijklmnopqrstuvwxyz/")), "");

        assertThat(index.repository().packages()).containsOnlyKeys("ZMA", "ZMA_ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    }

    @Test
    void readsOnlyTheStartingFolderLessTheIgnoreList() throws IOException {
        Map<String, String> files = AbapGit.files(".abapgit.xml", AbapGit.descriptor("""
                <STARTING_FOLDER>/CODE/</STARTING_FOLDER>
                <IGNORE>
                 <item>/code/ZTMP*</item>
                 <item>!/code/*/ztmp_+.prog.abap</item>
                </IGNORE>
                """));
        Stream.of("CODE/zkept", "CODE/ztmp", "CODE/ztmp/ztmp_1", "CODE/ztmp/ztmp_22", "test/zoutside")
                .forEach(name -> files.put(name + ".prog.abap", ""));

        assertThat(AbapGit.read(files))
                .extracting(object -> object.key().name())
                .containsExactlyInAnyOrder("ZKEPT", "ZTMP_1");
    }

    private static MemoryTree write(TestHost host, String child) {
        return host.write(
                new Repository("", "ZR", "de", Map.of("ZR", "", child, "ZR"), Remainder.NONE),
                List.of(AbapObject.of(new ObjectKey("DEVC", child))
                        .withPackage(child)
                        .withProperty("header.description", "Books")));
    }

    private static Map<String, String> repository(String logic, String... folders) {
        Map<String, String> files = AbapGit.files(
                ".abapgit.xml",
                AbapGit.descriptor(
                        "<STARTING_FOLDER>/src/</STARTING_FOLDER>\n<FOLDER_LOGIC>" + logic + "</FOLDER_LOGIC>"));
        Stream.of(folders).forEach(folder -> files.put("src/" + folder + "package.devc.xml", PACKAGE));
        return files;
    }
}
