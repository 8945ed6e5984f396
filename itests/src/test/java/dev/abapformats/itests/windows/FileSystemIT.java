package dev.abapformats.itests.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's file handling on Jimfs's Windows file system: drives, backslashes, and names in which case does not count. */
class FileSystemIT {
    private static final Operations OPERATIONS = Engine.load();

    private final FileSystem windows = Jimfs.newFileSystem(
            Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build());
    private final Path source = windows.getPath("C:\\work\\Bücher & Co");
    private final Path target = windows.getPath("D:\\mirror");

    @BeforeEach
    void copyTheExample() throws IOException {
        Folders.copy(Checkout.EXAMPLE, source);
    }

    @AfterEach
    void close() throws IOException {
        windows.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"aff", "gcts"})
    void aConversionToAnotherDriveAndBackGivesWhatItDoesElsewhere(String format) throws IOException {
        Conversion here = OPERATIONS.convert(
                Source.of(source), Target.folder(format, target).carry());
        Conversion elsewhere = OPERATIONS.convert(
                Source.of(Checkout.EXAMPLE), Target.memory(format).carry());
        Path back = windows.getPath("back");
        OPERATIONS.convert(Source.of(windows.getPath("d:/MIRROR/")), Target.folder("abapgit", back));

        assertThat(Folders.read(target)).isEqualTo(elsewhere.files().files());
        assertThat(here.diagnostics()).isEqualTo(elsewhere.diagnostics());
        assertThat(Folders.read(back)).isEqualTo(Folders.read(source));
    }

    @Test
    void findingsNameFilesWithSlashesAndNormalizeRewritesThem() throws IOException {
        Path file = source.resolve("src\\data\\zlib_isbn.dtel.xml");
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));

        assertThat(OPERATIONS.validate(Source.of(source)).diagnostics())
                .extracting(Diagnostic::file)
                .contains("src/data/zlib_isbn.dtel.xml");
        assertThat(OPERATIONS.normalize(Source.of(source)).files()).containsExactly("src/data/zlib_isbn.dtel.xml");
        assertThat(Folders.read(source)).isEqualTo(Folders.read(Checkout.EXAMPLE));
    }

    @Test
    void aTargetInsideTheSourceIsRefusedInAnyCase() {
        assertThatThrownBy(() -> OPERATIONS.convert(
                        Source.of(source), Target.folder("aff", windows.getPath("c:\\WORK\\Bücher & CO\\out"))))
                .hasMessageContaining("is inside the source");
    }

    /** JGit reads only the machine's own files, so the refusal shows how far the spelling was understood. */
    @ParameterizedTest
    @CsvSource({"@HEAD~1,HEAD~1", "@origin/main,origin/main", "@feature\\a@b,feature/a@b", "@{u},@{u}"})
    void aRevisionFollowsAPathWithADrive(String suffix, String revision) {
        assertThatThrownBy(() -> OPERATIONS.list(Source.of(windows.getPath(source + suffix))))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        refusal -> assertThat(refusal.diagnostic().toString())
                                .contains(source + "@" + revision, "only from the machine's own file system"));
    }

    @Test
    void anUpdateCopesWithNamesThatDifferOnlyInCase() throws IOException {
        OPERATIONS.convert(Source.of(source), Target.folder("gcts", target));
        Path program = target.resolve("objects\\PROG\\ZLIB_OVERDUE");
        Files.move(program, target.resolve("moved"));
        Files.move(target.resolve("moved"), program.resolveSibling("zlib_overdue"));
        Files.writeString(source.resolve("src\\zlib_overdue.prog.abap"), "WRITE 1.\n", StandardOpenOption.APPEND);

        OPERATIONS.convert(Source.of(source), Target.folder("gcts", target).update());

        assertThat(OPERATIONS.diff(Source.of(source), Source.of(target)).objects())
                .isEmpty();
    }

    @Test
    void anObjectNamedLikeADeviceIsRefusedAndNothingIsWritten() {
        AbapObject program = AbapObject.of(new ObjectKey("PROG", "AUX"))
                .withPackage("ZDEMO")
                .withSource(AbapObject.MAIN, "REPORT aux.");

        assertThatThrownBy(() -> OPERATIONS.write(List.of(program), Target.folder("abapgit", target)))
                .hasMessageContaining("cannot exist on Windows: it is the name of a device");
        assertThat(target.getParent()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"src\\zlib_overdue.prog.abap", "src\\data\\zlib_state.doma.xml"})
    void aFileThatAnotherProgramHoldsFailsAnUpdateCleanly(String file) throws IOException {
        Folders.copy(source, target);
        Map<String, Bytes> before = Folders.read(target);
        Files.delete(source.resolve("src\\data\\zlib_state.doma.xml"));
        Files.delete(source.resolve("src\\data\\zlib_loans.ttyp.xml"));
        for (String changed : List.of("src\\zcl_lib_desk.clas.locals_imp.abap", "src\\zlib_overdue.prog.abap")) {
            Files.writeString(source.resolve(changed), "* changed\n", StandardOpenOption.APPEND);
        }
        Path busy = new HeldFiles(target.resolve(file)).seen(target);

        assertThatThrownBy(() -> OPERATIONS.convert(
                        Source.of(source), Target.folder("abapgit", busy).update()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(target.resolve(file).toString(), "being used by another process");
        assertThat(Folders.read(target)).isEqualTo(before);
        assertThat(Folders.names(target)).containsExactly(".abapgit.xml", "src");

        OPERATIONS.convert(Source.of(source), Target.folder("abapgit", target).update());
        assertThat(Folders.read(target)).isEqualTo(Folders.read(source));
    }
}
