package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a bad merge, a broken copy or a checkout leaves is found in every format, with its file and line. */
class BrokenObjectsIT {
    /** A pilcrow is a line end. The finding must be on a line that has {@code line}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            abapgit | zcl_lib_desk.clas.abap    | METHOD zif_lib_desk~lend | METHOD Greeting            | malformed        | Greeting
            aff     | zcl_lib_desk.clas.abap    | CLASS zcl_lib_desk       | CLASS zcl_other            | name-mismatch    | zcl_other
            gcts    | CPUB ZCL_LIB_DESK.abap    | CLASS zcl_lib_desk       | CLASS zcl_other            | name-mismatch    | zcl_other
            gcts    | METH GREETING.abap        | `¶  ENDMETHOD.`          | ``                         | malformed        | METHOD greeting
            abapgit | zlib_i_book.ddls.asddls   | entity ZLIB_I_BOOK       | entity ZOTHER              | name-mismatch    | ZOTHER
            gcts    | DDLS ZLIB_I_BOOK.asx.json | entity ZLIB_I_BOOK       | entity ZOTHER              | name-mismatch    | ZOTHER
            aff     | zlib_period.tabl.ddic     | `  due_on : abap.dats;`  | `  due_on : abap.dats;¶  due_on : abap.tims;` | duplicate | abap.tims
            abapgit | zlib_book.tabl.xml        | <FIELDNAME>TITLE<        | <FIELDNAME>ISBN<           | duplicate        | ISBN
            gcts    | TABL ZLIB_BOOK.asx.json   | "POSITION":3             | "POSITION":2               | duplicate        | "POSITION":2
            gcts    | DTEL ZLIB_ISBN.asx.json   | "table":"DD04L"          | "table":"DD04X"            | missing-metadata | [
            """)
    void validateNamesTheFileAndLine(
            String format, String file, String old, String replacement, String code, String line) throws IOException {
        Sample sample = new Sample(format).replace(file, old.replace('¶', '\n'), replacement.replace('¶', '\n'));

        assertThat(errors(sample.source())).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.file()).endsWith(file);
            assertThat(sample.text(file).lines().toList().get(error.line() - 1)).contains(line);
        });
    }

    @Test
    void aClassThatCannotBeCutIntoItsPartsFails() throws IOException {
        Sample sample =
                new Sample("abapgit").replace("zcl_lib_desk.clas.abap", "METHOD zif_lib_desk~lend", "METHOD greeting");

        Conversion result = OPERATIONS.convert(sample.source(), Target.memory("gcts"));

        assertThat(result.objects())
                .contains(new Outcome(new ObjectKey("CLAS", "ZCL_LIB_DESK"), Outcome.Status.FAILED));
        assertThat(result.diagnostics()).containsAll(errors(sample.source()));
    }

    @Test
    void crLfIsAnErrorInWhatGetsImportedAndAWarningInACheckout(@TempDir Path work) throws IOException {
        Sample sample = new Sample("abapgit").replace("zcl_lib_desk.clas.abap", "\n", "\r\n");
        FileTree files = sample.source().tree().orElseThrow();
        Path zip = work.resolve("repository.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String path : files.paths()) {
                out.putNextEntry(new ZipEntry(path));
                out.write(files.read(path).toArray());
            }
        }

        assertThat(PlainJava.butMissingObjects(OPERATIONS.validate(sample.source())))
                .extracting(Diagnostic::code)
                .containsExactly(Codes.CONVENTION);
        assertThat(errors(Source.of(zip))).extracting(Diagnostic::code).containsExactly(Codes.LINE_ENDS);
    }

    private static List<Diagnostic> errors(Source source) throws IOException {
        return OPERATIONS.validate(source).diagnostics().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }
}
