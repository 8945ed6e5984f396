package dev.abapformats.toolkit.aff;

import dev.abapformats.toolkit.text.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The object types that the ABAP file formats define. */
public final class AffTypes {
    private record Definition(int versions, String sourceExtension) {}

    private static final Map<String, Definition> TYPES = new TreeMap<>();

    static {
        for (String line : Resources.lines(AffTypes.class, "types.txt")) {
            String[] words = line.split(" ", -1);
            TYPES.put(words[0], new Definition(Integer.parseInt(words[1]), words.length > 2 ? words[2] : ""));
        }
    }

    private AffTypes() {}

    /** All types, sorted. */
    public static Set<String> all() {
        return Collections.unmodifiableSet(TYPES.keySet());
    }

    /** The extension of a type's main source, such as {@code acds}; empty if it has none. */
    public static String sourceExtension(String type) {
        Definition definition = TYPES.get(type);
        return definition == null ? "" : definition.sourceExtension();
    }

    /** The values of {@code formatVersion} that a type has. */
    static List<String> versions(String type) {
        Definition definition = TYPES.get(type);
        List<String> versions = new ArrayList<>();
        for (int version = 1; definition != null && version <= definition.versions(); version++) {
            versions.add(Integer.toString(version));
        }
        return versions;
    }
}
