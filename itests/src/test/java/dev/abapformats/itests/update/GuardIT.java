package dev.abapformats.itests.update;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sources may remove objects, and what a part of an application does to its mirror. */
class GuardIT extends Mirrors {
    private static final String DOMAIN = "DOMA ZLIB_STATE";
    private static final String PROGRAM = "PROG ZLIB_OVERDUE";

    private Path subfolder() throws IOException {
        return filesOf(source, DOMAIN).get(0).getParent();
    }

    private void assertPartial(Path from, String reason) throws IOException {
        assertRefused(
                Source.of(from), update(), Codes.PARTIAL_SOURCE, "would remove", reason, "--no-delete", "--force");
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void aWholeSourceRemovesEvenMostOfTheTarget(String from, String to) throws IOException {
        mirror(from, to);
        for (ObjectEntry entry : objectsOf(source)) {
            if (!Set.of(PROGRAM, "DEVC ZLIB").contains(entry.key().toString())) {
                for (String path : entry.files()) {
                    Files.delete(source.resolve(path));
                }
            }
        }

        assertThat(changes(update(source, update())))
                .contains(DOMAIN + " REMOVED", "DEVC ZLIB_DATA REMOVED")
                .allMatch(change -> change.endsWith("REMOVED"));
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "abapgit,abapgit", "aff,abapgit", "aff,gcts"})
    void aSubfolderRemovesNothingAndStaysInItsPackage(String from, String to) throws IOException {
        mirror(from, to);
        Path copy = Folders.copy(subfolder(), home.resolve("elsewhere"));

        assertPartial(subfolder(), "only a folder inside the repository");
        assertPartial(copy, "only the subpackage ZLIB_DATA");
        assertThat(changes(update(subfolder(), update().noDelete()))).isEmpty();
        assertThat(changes(update(copy, update().noDelete()))).isEmpty();
        assertThat(changes(update(subfolder(), update().force())))
                .contains(PROGRAM + " REMOVED")
                .allMatch(change -> change.endsWith("REMOVED"));
    }

    @Test
    void aNewSubfolderArrivesAsItsPackage() throws IOException {
        mirror("abapgit", "gcts");
        Path folder = Files.createDirectory(source.resolve("src/extra"));
        Files.copy(source.resolve("src/data/package.devc.xml"), folder.resolve("package.devc.xml"));
        for (Path file : filesOf(source, PROGRAM)) {
            Files.writeString(
                    folder.resolve(file.getFileName().toString().replace("overdue", "late")),
                    Files.readString(file).replace("OVERDUE", "LATE").replace("overdue", "late"));
        }
        Path copy = Folders.copy(folder, home.resolve("elsewhere"));

        assertThat(changes(update(copy, update().noDelete().dryRun()))).containsExactly("PROG ZLIB_LATE ADDED");
        assertThat(changes(update(folder, update().noDelete())))
                .containsExactly("DEVC ZLIB_EXTRA ADDED", "PROG ZLIB_LATE ADDED");
        assertThat(changes(update(source, update()))).isEmpty();
    }

    @Test
    void aFolderThatHoldsAllThatTheTargetMirrorsIsWhole() throws IOException {
        mirror("abapgit", "gcts");
        delete(source, PROGRAM);
        assertThat(changes(update(source.resolve("src"), update()))).containsExactly(PROGRAM + " REMOVED");

        Path folder = subfolder();
        mirror(folder, "gcts");
        delete(source, DOMAIN);
        assertThat(changes(update(folder, update()))).containsExactly(DOMAIN + " REMOVED");
    }

    @ParameterizedTest
    @CsvSource({"abapgit,gcts", "abapgit,abapgit", "aff,abapgit", "aff,gcts", "gcts,abapgit", "gcts,aff"})
    void looseFilesRemoveNothingAndStayInTheirPackages(String from, String to) throws IOException {
        mirror(from, to);
        Path loose = home.resolve("loose");
        for (Path file : filesOf(source, DOMAIN)) {
            Path place = from.equals("gcts") ? source.relativize(file) : file.getFileName();
            write(loose, Map.of(place.toString(), Bytes.of(Files.readAllBytes(file))));
        }

        assertPartial(loose, "but the source ");
        assertThat(changes(update(loose, update().noDelete()))).isEmpty();
    }

    @Test
    void looseFilesThatAreMostOfTheTargetMayRemove() throws IOException {
        mirror("abapgit", "gcts");
        delete(source, PROGRAM);
        delete(source, "DEVC ZLIB");
        Files.delete(source.resolve(".abapgit.xml"));

        assertThat(changes(update(source, update()))).containsExactly(PROGRAM + " REMOVED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void anotherApplicationRemovesNothing(String from) throws IOException {
        mirror(from, "gcts");
        Path other = home.resolve("other");
        AbapObject program = AbapObject.of(new ObjectKey("PROG", "ZOTHER"))
                .withPackage("ZLIB")
                .withProperty("header.originalLanguage", "en")
                .withSource(AbapObject.MAIN, "REPORT zother.\n");
        OPERATIONS.write(List.of(program), Target.folder(from, other));

        assertPartial(other, "shares no object");
        assertRefused(
                Source.of(new MemoryTree(Folders.read(other))),
                Target.memory("gcts", new MemoryTree(Folders.read(target))),
                Codes.PARTIAL_SOURCE,
                "shares no object");
    }

    @Test
    void aMissingStartingFolderRemovesNothing() throws IOException {
        mirror("abapgit", "gcts");
        Files.move(source.resolve("src"), source.resolve("abap"));

        assertPartial(source, "starting folder /src/ does not exist");
        assertRefused(Source.of(source), Target.folder("aff", home.resolve("new")), Codes.NOT_FOUND, "starting folder");
    }

    @Test
    void aWronglyNamedFormatRemovesNothing() throws IOException {
        mirror("abapgit", "gcts");

        assertRefused(Source.of(source).withFormat("aff"), update(), Codes.PARTIAL_SOURCE, "looks like abapgit");
    }

    @ParameterizedTest
    @CsvSource({"gcts,objects", "abapgit,src/data"})
    void aTargetInsideARepositoryIsRefused(String to, String folder) throws IOException {
        mirror("abapgit", to);

        assertRefused(
                Source.of(source),
                Target.folder(to, target.resolve(folder)).update(),
                Codes.INVALID_TARGET,
                "inside the repository");
    }

    @Test
    void aFailedObjectKeepsItsPackageAndWhatItUses() throws IOException {
        mirror("abapgit", "gcts");
        Path broken = filesOf(source, "TABL ZLIB_LOAN").get(0);
        Files.writeString(
                source.resolve("src").resolve(broken.getFileName()),
                Files.readString(broken).replace("</DD02V>", ""));
        for (String name : Folders.names(broken.getParent())) {
            Files.delete(broken.resolveSibling(name));
        }

        Conversion result = update(source, update());

        assertThat(changes(result)).contains("TABL ZLIB_LOAN FAILED", "TTYP ZLIB_LOANS REMOVED");
        assertThat(objectsOf(target))
                .map(entry -> entry.key().toString())
                .contains("TABL ZLIB_LOAN", "DEVC ZLIB_DATA", "DTEL ZLIB_STATE", DOMAIN);
    }

    @Test
    void aBrokenPackageMovesNothing() throws IOException {
        mirror("gcts", "abapgit");
        Files.writeString(filesOf(source, "DEVC ZLIB_DATA").get(0), "[");
        Map<String, Bytes> before = Folders.read(target);

        assertThat(changes(update(source, update()))).containsExactly("DEVC ZLIB_DATA FAILED");
        assertThat(Folders.read(target)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"twice", "cut off", "no-break space"})
    void aClassThatCannotBeReadFailsWithItsFileAndLine(String fault) throws IOException {
        mirror("abapgit", "gcts");
        Path file = source.resolve("src/zcl_lib_desk.clas.abap");
        String text = Files.readString(file);
        String upToEnd = text.substring(0, text.lastIndexOf("ENDCLASS"));
        Files.writeString(
                file,
                switch (fault) {
                    case "twice" -> upToEnd + "METHOD a.\nENDMETHOD.\nMETHOD a.\nENDMETHOD.\nENDCLASS.\n";
                    case "cut off" -> upToEnd;
                    default -> text.replaceFirst("(?i)CLASS ", "CLASS\u00a0");
                });

        Conversion result = update(source, update());

        assertThat(changes(result)).containsExactly("CLAS ZCL_LIB_DESK FAILED");
        assertThat(result.diagnostics())
                .filteredOn(found -> found.severity() == Severity.ERROR)
                .singleElement()
                .matches(error -> error.file().equals("src/zcl_lib_desk.clas.abap") && error.line() > 0);
    }
}
