package dev.abapformats.itests.roundtrip;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** DDL names only the bound keys of a foreign key, but the dictionary goes by their positions. */
class ForeignKeysIT {
    private static final String USER = """
            define table zloan {
              key client : mandt;
              shelf : zshelf with foreign key zshelves where shelf = zloan.shelf and client = zloan.client;
            }
            """;

    @Test
    void positionsFollowTheCheckTableAndItsKeyIncludes() throws IOException {
        Conversion result = converted(Map.of(
                "zloan", USER,
                "zshelves",
                        "define table zshelves { key client : mandt; key include zplace; key shelf : zshelf; size : int4; }",
                "zplace", "define structure zplace { room : zroom; }"));

        assertThat(keysOf(result)).containsExactly("ZLOAN CLIENT", "* ", "ZLOAN SHELF");
        assertThat(assumedPaths(result)).contains("settings").doesNotContain("fields[SHELF].foreignKey.keys");
    }

    @Test
    void withoutTheCheckTableTheyAreAssumed() throws IOException {
        Conversion result = converted(Map.of("zloan", USER));

        assertThat(keysOf(result)).containsExactly("ZLOAN SHELF", "ZLOAN CLIENT");
        assertThat(assumedPaths(result)).contains("fields[SHELF].foreignKey.keys");
    }

    private static Conversion converted(Map<String, String> definitions) throws IOException {
        Map<String, Bytes> files = new HashMap<>();
        definitions.forEach((name, ddl) -> {
            files.put(name + ".tabl.ddic", Bytes.utf8(ddl));
            files.put(
                    name + ".tabl.json",
                    Bytes.utf8("{\"formatVersion\": \"1\", \"header\": {\"description\": \"T\"}}"));
        });
        return OPERATIONS.convert(Source.of(new MemoryTree(files)).withFormat("aff"), Target.memory("gcts"));
    }

    private static List<String> keysOf(Conversion result) throws IOException {
        AbapObject table = OPERATIONS
                .read(Source.of(result.files()), new ObjectKey("TABL", "ZLOAN"))
                .objects()
                .get(0);
        return table.properties().list("fields").get(1).list("foreignKey.keys").stream()
                .map(key -> key.text("table") + " " + key.text("field"))
                .toList();
    }

    private static List<String> assumedPaths(Conversion result) {
        return result.diagnostics().stream()
                .filter(finding -> finding.code().equals(Codes.ASSUMED))
                .map(Diagnostic::path)
                .toList();
    }
}
