package dev.abapformats.itests.manual;

import dev.abapformats.itests.PlainJava;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The manual's tables of types, from what the formats map. */
final class TypeTables {
    private static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");
    private static final Map<String, String> NAMES = Map.of("abapgit", "abapGit", "aff", "AFF", "gcts", "gCTS");
    private static final Map<String, String> EVIDENCE =
            Map.of("twin", "a twin", "files", "files of both sides", "serializer", "the serializer");

    private TypeTables() {}

    static String mapped() {
        StringBuilder table = new StringBuilder("| Subject | Type | | Maps to | Rests on |\n|---|---|---|---|---|\n");
        String subject = "";
        for (ObjectType type : ObjectTypes.all().stream()
                .sorted(Comparator.comparing(ObjectType::subject))
                .toList()) {
            String formats = formatsOf(type.code());
            List<String> cells = List.of(
                    type.subject().equals(subject) ? "" : type.subject(),
                    type.code(),
                    type.note("title"),
                    type.note("abapgit").equals("cloud") ? formats.replace("abapGit", "abapGit (cloud)") : formats,
                    EVIDENCE.get(type.note("evidence")));
            table.append("| " + String.join(" | ", cells) + " |\n");
            subject = type.subject();
        }
        return table.toString();
    }

    static String passing() {
        Map<String, Set<String>> byFormats = new TreeMap<>(Comparator.<String>reverseOrder());
        FORMATS.stream()
                .flatMap(format -> typesOf(format).stream())
                .filter(type -> ObjectTypes.of(type).isEmpty())
                .forEach(type -> byFormats
                        .computeIfAbsent(formatsOf(type), key -> new TreeSet<>())
                        .add(type));
        StringBuilder table = new StringBuilder("| Types | Formats |\n|---|---|\n");
        byFormats.forEach((formats, types) -> table.append("| " + String.join(", ", types) + " | " + formats + " |\n"));
        return table.toString();
    }

    private static String formatsOf(String type) {
        return FORMATS.stream()
                .filter(format -> typesOf(format).contains(type))
                .map(NAMES::get)
                .collect(Collectors.joining(", "));
    }

    private static Set<String> typesOf(String format) {
        return PlainJava.OPERATIONS.registry().requireFormatPlugin(format).supportedTypes();
    }
}
