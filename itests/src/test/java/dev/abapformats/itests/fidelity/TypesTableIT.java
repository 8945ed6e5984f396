package dev.abapformats.itests.fidelity;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.io.IOException;
import java.nio.file.Files;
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

    private static final Map<String, String> EVIDENCE =
            Map.of("twin", "a twin", "files", "files of both sides", "serializer", "the serializer");

    @Test
    void theManualShowsEachMappingAndWhatItRestsOn() throws IOException {
        StringBuilder table = new StringBuilder("| Subject | Type | | Maps to | Rests on |\n|---|---|---|---|---|\n");
        String subject = "";
        for (ObjectType type : ObjectTypes.all().stream()
                .sorted(Comparator.comparing(ObjectType::subject))
                .toList()) {
            table.append("| "
                    + String.join(
                            " | ",
                            type.subject().equals(subject) ? "" : type.subject(),
                            type.code(),
                            type.note("title"),
                            formatsOf(type.code()),
                            EVIDENCE.get(type.note("evidence")))
                    + " |\n");
            subject = type.subject();
        }
        assertInManual(table);
    }

    @Test
    void theManualListsTheTypesThatPassAsTheyAre() throws IOException {
        Map<String, Set<String>> byFormats = new TreeMap<>(Comparator.<String>reverseOrder());
        for (String format : FORMATS) {
            typesOf(format).stream()
                    .filter(type -> ObjectTypes.of(type).isEmpty())
                    .forEach(type -> byFormats
                            .computeIfAbsent(formatsOf(type), key -> new TreeSet<>())
                            .add(type));
        }
        StringBuilder table = new StringBuilder("| Types | Formats |\n|---|---|\n");
        byFormats.forEach((formats, types) -> table.append("| " + String.join(", ", types) + " | " + formats + " |\n"));
        assertInManual(table);
    }

    private static void assertInManual(CharSequence table) throws IOException {
        assertTrue(
                Files.readString(Checkout.ROOT.resolve("docs/types.md"))
                        .replace("\r\n", "\n")
                        .contains(table),
                "Put this table into docs/types.md:\n" + table);
    }

    private static String formatsOf(String type) {
        return FORMATS.stream()
                .filter(format -> typesOf(format).contains(type))
                .map(Map.of("abapgit", "abapGit", "aff", "AFF", "gcts", "gCTS")::get)
                .collect(Collectors.joining(", "));
    }

    private static Set<String> typesOf(String format) {
        return PlainJava.OPERATIONS.registry().requireFormatPlugin(format).supportedTypes();
    }
}
