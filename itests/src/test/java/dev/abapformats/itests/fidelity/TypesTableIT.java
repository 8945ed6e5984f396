package dev.abapformats.itests.fidelity;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the manual's table of types equal to what the formats map. */
class TypesTableIT {
    private static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");

    @Test
    void theManualShowsWhatIsMapped() throws IOException {
        Map<String, List<String>> byFormats = new TreeMap<>(Comparator.<String>reverseOrder());
        Set<String> types = new TreeSet<>();
        FORMATS.forEach(format -> types.addAll(typesOf(format)));
        for (String type : types) {
            String cells = FORMATS.stream()
                    .map(format -> typesOf(format).contains(type) ? "mapped" : "kept")
                    .collect(Collectors.joining(" | "));
            byFormats.computeIfAbsent(cells, key -> new ArrayList<>()).add(type);
        }
        StringBuilder table = new StringBuilder("| Types | abapGit | AFF | gCTS |\n|---|---|---|---|\n");
        byFormats.forEach((cells, names) -> table.append("| " + String.join(", ", names) + " | " + cells + " |\n"));
        assertTrue(
                Files.readString(Checkout.ROOT.resolve("docs/types.md"))
                        .replace("\r\n", "\n")
                        .contains(table),
                "Put this table into docs/types.md:\n" + table);
    }

    private static Set<String> typesOf(String format) {
        return PlainJava.OPERATIONS.registry().requireFormatPlugin(format).supportedTypes();
    }
}
