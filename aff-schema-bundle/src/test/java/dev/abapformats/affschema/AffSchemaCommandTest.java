package dev.abapformats.affschema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AffSchemaCommandTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    private int run(String component, String... arguments) throws IOException {
        Bytes source = Bytes.utf8("TYPES: BEGIN OF ty_main,\n" + component + ",\nEND OF ty_main.");
        Loader loader = (path, wanted) -> new MemoryTree(Map.of("zif_aff_kite_v1.intf.abap", source));
        PrintStream stream = new PrintStream(output, true, StandardCharsets.UTF_8);
        output.reset();
        return new AffSchemaCommand(loader).run(Invocation.of(List.of(arguments), folder, stream, stream));
    }

    @Test
    void generatesTwoSchemasAndComparesThem() throws IOException {
        assertThat(run("name TYPE c LENGTH 9", "generate", "src", "old")).isZero();
        assertThat(run("name TYPE c LENGTH 8", "generate", "src", "new")).isZero();
        assertThat(folder.resolve("new").toFile().list()).containsExactly("kite-v1.json");

        assertThat(run("", "compare", "old/kite-v1.json", "new/kite-v1.json")).isEqualTo(1);
        assertThat(output.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines("""
                kite-v1.json: needs a new formatVersion
                  incompatible  name: maxLength: 9 → 8  [length-shortened] Lengths must not shrink.
                1 change in 1 schema, 1 incompatible. Raise the version of 1 schema, and keep the old one.
                """);
        assertThat(run("", "compare", "new/kite-v1.json", "old/kite-v1.json", "--output=json"))
                .isZero();
        assertThat(output.toString(StandardCharsets.UTF_8)).contains("\"rule\": \"length-extended\"");
    }

    @Test
    void aFaultyInterfaceGetsNoSchema() throws IOException {
        assertThat(run("name TYPE ty_none", "generate", "src", "out")).isEqualTo(1);
        assertThat(output.toString(StandardCharsets.UTF_8))
                .startsWith("zif_aff_kite_v1.intf.abap:2: error: The type ty_none");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void wrongArgumentsShowTheUsage() throws IOException {
        assertThat(run("", "generate", "src")).isEqualTo(2);
        assertThat(output.toString(StandardCharsets.UTF_8)).contains("Usage:");
    }
}
