package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Repository;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @Test
    void writesAFolderForEachPackage() {
        Repository repository = Repository.UNKNOWN.withPackages(Map.of("/ACME/LIB", "", "/ACME/LIB_DATA", "/ACME/LIB"));
        List<AbapObject> objects = List.of(
                Aff.object("DEVC", "/ACME/LIB", "{}").withPackage("/ACME/LIB"),
                Aff.object("PARA", "ZP", "{}").withPackage("/ACME/LIB_DATA"));

        assertThat(Aff.host().write(repository, objects).paths())
                .containsExactly("src/(acme)lib/(acme)lib.devc.json", "src/(acme)lib/(acme)lib_data/zp.para.json");
    }

    @ParameterizedTest
    @CsvSource({
        "src/zlib/zlib.devc.json src/zlib/zlib_data/zp.para.json, '', ZLIB_DATA, ZLIB",
        "zlib/zlib.devc.json zlib/zlib_data/zp.para.json, '', ZLIB_DATA, ZLIB",
        "code/zlib.devc.json code/parameters/zp/zp.para.json, '', ZLIB, ZLIB",
        "zlib.devc.json zp.para.json, '', ZLIB, ZLIB",
        "src/parameters/zp.para.json, ZGIVEN, ZGIVEN, ZGIVEN",
        "zp.para.json, '', '', ''"
    })
    void readsAnyLayoutAndKeepsIt(String paths, String given, String packageName, String root) throws IOException {
        MemoryTree tree = tree(paths);
        TestHost.Contents contents = Aff.host().read(tree, given);

        assertThat(contents.objects())
                .last()
                .extracting(AbapObject::packageName)
                .isEqualTo(packageName);
        assertThat(contents.index().repository().rootPackage()).isEqualTo(root);
        assertThat(Aff.host().write(contents.index().repository(), contents.objects()))
                .isEqualTo(tree);
    }

    @Test
    void readsOnlyTheSourceFolderIfThatHoldsObjects() throws IOException {
        MemoryTree tree = tree("src/za.para.json src/za.para.json~ src/.history/zb.para.json docs/zc.para.json");

        assertThat(Aff.host().read(tree, "").index().objects())
                .flatExtracting(ObjectEntry::files)
                .containsExactly("src/za.para.json");
    }

    @Test
    void keepsAnObjectOfATypeThatAffDoesNotDefine() throws IOException {
        MemoryTree tree = Aff.tree(Aff.texts("za.ttyp.json", Aff.METADATA, "app.spec.json", "{}"));
        TestHost.Contents contents = Aff.host().read(tree, "");

        assertThat(contents.objects()).singleElement().matches(AbapObject::isOpaque);
        assertThat(Aff.write(contents.objects().get(0))).isEqualTo(Aff.texts("za.ttyp.json", Aff.METADATA));
    }

    @ParameterizedTest
    @CsvSource({
        "za.clas.json za.xslt.xml, OBJECTS",
        "za.chkc.json package.devc.xml, WEAK",
        "za.ddls.acds, WEAK",
        "za.clas.abap package.json, NONE"
    })
    void weighsWhatSpeaksForIt(String paths, Evidence evidence) throws IOException {
        assertThat(new AffReader().recognise(tree(paths))).isEqualTo(evidence);
    }

    private static MemoryTree tree(String paths) {
        return Aff.tree(Stream.of(paths.split(" ")).collect(Collectors.toMap(path -> path, path -> Aff.METADATA)));
    }
}
