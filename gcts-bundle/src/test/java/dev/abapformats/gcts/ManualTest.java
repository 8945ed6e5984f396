package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void listsTheTablesOfEachType() throws IOException {
        StringBuilder table = new StringBuilder("| Type | We write | Only SAP writes |\n|---|---|---|\n");
        for (String type :
                Vocabulary.types().stream().filter(code -> !code.equals("TABU")).toList()) {
            StoredType stored = StoredTypes.of(type).orElseThrow();
            table.append("| " + type + " | " + listed(stored.writtenTables()) + " | " + listed(stored.unwrittenTables())
                    + " |\n");
        }
        assertTrue(
                Files.readString(Path.of("../docs/reference/gcts-tables.md"))
                        .replace("\r\n", "\n")
                        .contains(table),
                "Put this table into docs/reference/gcts-tables.md:\n" + table);
    }

    private static String listed(List<String> tables) {
        return tables.stream()
                .filter(name -> !name.equals("TADIR") && !name.startsWith("DOK"))
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
