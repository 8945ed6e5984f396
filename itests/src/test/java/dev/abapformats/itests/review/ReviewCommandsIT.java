package dev.abapformats.itests.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.abapformats.api.model.Struct;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code diff}, {@code validate} and {@code normalize} print, and how they end. */
class ReviewCommandsIT {
    @TempDir
    Path work;

    @BeforeEach
    void copyTheExample() throws IOException {
        Folders.copy(Checkout.EXAMPLE, work.resolve("a"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("b"));
    }

    @Test
    void diffShowsEachKindOfChange() throws IOException {
        edit("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'B'");
        edit("src/data/zlib_book.tabl.xml", "<LENG>000013<", "<LENG>000015<");
        Files.delete(work.resolve("b/src/zlib_overdue.tran.xml"));
        Files.move(work.resolve("b/src/zlib.msag.xml"), work.resolve("b/src/data/zlib.msag.xml"));

        assertThat(run("diff", "a", "b").expect(1).out()).isEqualToNormalizingNewlines("""
                changed CLAS ZCL_LIB_DESK
                  main: method ZIF_LIB_DESK~LEND:
                    @@ -1,3 +1,3 @@
                       METHOD zif_lib_desk~lend.
                    -    INSERT VALUE #( isbn = isbn state = 'O' ) INTO TABLE loans.
                    +    INSERT VALUE #( isbn = isbn state = 'B' ) INTO TABLE loans.
                       ENDMETHOD.
                moved MSAG ZLIB
                  package: ZLIB → ZLIB_DATA
                changed TABL ZLIB_BOOK
                  fields[PRICE].length: 13 → 15
                removed TRAN ZLIB_OVERDUE
                  header.description: "List overdue loans"
                  header.originalLanguage: en
                  generalInformation.transactionType: reportTransaction
                  generalInformation.reportTransaction.reportName: ZLIB_OVERDUE
                  generalInformation.reportTransaction.reportDynnr: 1000

                Objects: 1 removed, 1 moved, 2 changed, 24 equal.
                """);
        assertThat(run("diff", "a", "b", "--stat", "--type", "clas,tran", "--name", "zcl_*")
                        .expect(1)
                        .out()
                        .lines())
                .containsExactly("changed  CLAS ZCL_LIB_DESK  +1 -1 lines", "", "Objects: 1 changed, 0 equal.");
        assertThat(run("diff", "a", "b", "--type", "TABL", "--output", "json")
                        .expect(1)
                        .json()
                        .list("objects"))
                .map(JsonText::compact)
                .containsExactly("""
                {"type":"TABL","name":"ZLIB_BOOK","status":"changed","changes":\
                [{"kind":"property","path":"fields[PRICE].length","before":13,"after":15}]}""");
        assertThat(run("diff", "a", "b", "--type", "CLASS").expect(2).err()).contains("Did you mean CLAS?");
    }

    @Test
    void diffSaysWhatTwoFormatsCannotCompare() throws IOException {
        run("convert", "a", "aff", "--format", "aff").expect(0);

        assertThat(run("diff", "a", "aff").expect(0).out())
                .contains(
                        "No differences in",
                        "Not comparable between abapgit and aff:",
                        "only in A: ",
                        "TTYP ZLIB_LOANS");
    }

    @Test
    void textLoadsNothingOfThePages() throws IOException {
        Cli.in(work)
                .with("JAVA_OPTS", "-Xlog:class+load:file=classes.txt")
                .run("diff", "a", "b")
                .expect(0);

        assertThat(work.resolve("classes.txt"))
                .content()
                .contains("DiffText")
                .doesNotContain("dev.abapformats.pages", "mustache");
    }

    @Test
    void sarifPassesItsSchema() throws IOException {
        edit("src/data/zlib_isbn.para.xml", "</PARTEXT>", "</TEXT>");
        Files.move(work.resolve("b/src/zlib_overdue.prog.abap"), work.resolve("b/src/#lib#overdue.prog.abap"));
        Files.delete(work.resolve("b/.abapgit.xml"));

        Run.Result result = run("validate", "b", "--output", "sarif").expect(1);

        Schema schema = sarifSchema();
        assertThat(schema.validate(result.out(), InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(
                        run("validate", "a", "--output", "sarif").expect(0).out(), InputFormat.JSON))
                .isEmpty();
        assertThat(schema.validate(result.out().replace("\"error\"", "\"fatal\""), InputFormat.JSON))
                .isNotEmpty();
        assertThat(result.json().list("runs").get(0).list("results"))
                .map(ReviewCommandsIT::summary)
                .containsExactly(
                        "missing-metadata b/.abapgit.xml:1",
                        "missing-metadata b/src/%23lib%23overdue.prog.abap:1",
                        "malformed b/src/data/zlib_isbn.para.xml:11",
                        "missing-source b/src/zlib_overdue.prog.xml:1");
    }

    @Test
    void aWarningFailsOnlyUnderStrictUntilItIsNormalized() throws IOException {
        edit("src/zlib_overdue.prog.abap", "\n", "\r\n");

        assertThat(run("validate", "b", "--output", "json").expect(0).json().list("diagnostics"))
                .map(finding -> finding.text("remedy"))
                .containsExactly("Run abap-formats normalize.");
        assertThat(run("validate", "b", "--strict").expect(1).out())
                .startsWith("b/src/zlib_overdue.prog.abap:1: warning: PROG ZLIB_OVERDUE: The file has CRLF line ends.");
        assertThat(run("normalize", "b", "--check").expect(1).out()).startsWith("b/src/zlib_overdue.prog.abap");
        assertThat(run("normalize", "b").expect(0).out()).contains("Rewrote 1 file");
        assertThat(Folders.read(work.resolve("b"))).isEqualTo(Folders.read(Checkout.EXAMPLE));
    }

    private static String summary(Struct result) {
        Struct place = result.list("locations").get(0).struct("physicalLocation");
        return result.text("ruleId") + " " + place.text("artifactLocation.uri") + ":"
                + place.number("region.startLine");
    }

    private static Schema sarifSchema() throws IOException {
        try (InputStream in = ReviewCommandsIT.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(Objects.requireNonNull(in));
        }
    }

    private void edit(String file, String old, String replacement) throws IOException {
        Path path = work.resolve("b").resolve(file);
        Files.writeString(path, Files.readString(path).replace(old, replacement));
    }

    private Run.Result run(Object... arguments) throws IOException {
        return Cli.in(work).run(arguments);
    }
}
