package dev.abapformats.itests.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code aff-schema} command, as a jar in the distribution. */
class AffSchemaIT {
    private static final String JAR = "abap-formats-aff-schema.jar";

    @TempDir
    Path work;

    @BeforeEach
    void defineAType() throws IOException {
        Files.writeString(Files.createDirectory(work.resolve("types")).resolve("zif_aff_kite_v1.intf.abap"), """
                INTERFACE zif_aff_kite_v1 PUBLIC.
                  TYPES:
                    BEGIN OF ty_main,
                      format_version TYPE string,
                      "! $maximum 3
                      wing_span TYPE i,
                    END OF ty_main.
                ENDINTERFACE.
                """);
    }

    @Test
    void aGeneratedSchemaServesValidate() throws IOException {
        Files.writeString(Files.createDirectory(work.resolve("mine")).resolve("zred.kite.json"), """
                {
                  "formatVersion": "1",
                  "wingSpan": 4
                }
                """);

        Cli.in(work).run("aff-schema", "generate", "types", "schemas").expect(0);

        assertThat(Cli.in(work)
                        .run("validate", "mine", "--from", "aff", "--schemas", "schemas")
                        .expect(1)
                        .out())
                .contains("mine/zred.kite.json:3: error: KITE ZRED wingSpan: This breaks kite-v1.json", "1 error");
    }

    @Test
    void removingTheJarFromARunningShellRemovesTheCommandAndNothingElse() throws IOException {
        Path formats = Folders.copy(Checkout.DISTRIBUTION.resolve("formats"), work.resolve("formats"));

        try (Run shell = Cli.in(work).with("ABAP_FORMATS_PATH", formats).start("shell")) {
            shell.type("aff-schema generate types one; lb -s > bundles-before; formats > formats-before; echo first")
                    .awaitOut("first\n");
            Files.move(formats.resolve(JAR), work.resolve(JAR));
            shell.awaitErr("Removed command aff-schema (" + JAR + ").\n");
            shell.type("abap:aff-schema generate types two").awaitErr("There is no command \"abap:aff-schema\".");
            shell.type("lb -s > bundles-after; formats > formats-after");
            shell.type("convert '" + Checkout.EXAMPLE + "' converted --format aff; echo second")
                    .awaitOut("second\n");

            Files.move(work.resolve(JAR), formats.resolve(JAR));
            shell.awaitErr("Added command aff-schema");
            shell.type("aff-schema generate types three").finish();
        }

        assertThat(Folders.names(work)).contains("one", "converted", "three").doesNotContain("two");
        assertThat(work.resolve("formats-after"))
                .isNotEmptyFile()
                .hasSameTextualContentAs(work.resolve("formats-before"));
        List<String> gone = new ArrayList<>(Files.readAllLines(work.resolve("bundles-before")));
        gone.removeAll(Files.readAllLines(work.resolve("bundles-after")));
        assertThat(gone).singleElement().asString().containsPattern("aff.?schema");
    }
}
