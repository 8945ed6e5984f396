package dev.abapformats.commands.pages;

import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.Map;
import java.util.stream.Collectors;

/** What the codes of object types stand for, for a reader who does not know them by heart. */
public final class TypeNames {
    private static final Map<String, String> NAMES = Resources.lines(TypeNames.class, "type-names.txt").stream()
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toUnmodifiableMap(words -> words[0], words -> words[1]));

    private TypeNames() {}

    /** The title from the type's vocabulary, or from the list of types that have none; empty for any other. */
    public static String of(String type) {
        return ObjectTypes.of(type).map(known -> known.note("title")).orElseGet(() -> NAMES.getOrDefault(type, ""));
    }
}
