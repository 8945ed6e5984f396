package dev.abapformats.pages.words;

import dev.abapformats.toolkit.text.Resources;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the parts of the model are called. Paths here begin with the object's type, and have no items. */
final class Labels {
    private static final Map<String, String> LABELS = Resources.lines(Labels.class, "labels.txt").stream()
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toUnmodifiableMap(words -> words[0], words -> words[1].equals("-") ? "" : words[1]));

    private static final Pattern CAMEL_CASE = Pattern.compile("[a-z][a-zA-Z0-9]*");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z0-9])|(?<=[0-9])(?=[A-Z])");

    private Labels() {}

    /** The words for a member; empty for a group that needs none. */
    static String of(String path) {
        return declared(path).orElseGet(() -> spaced(lastName(path)));
    }

    /** The word for one item of a list. */
    static String ofItem(String path) {
        return declared(path + "[]")
                .orElseGet(
                        () -> spaced(lastName(path)).replaceFirst("ies$", "y").replaceFirst("(?<=ss)es$|s$", ""));
    }

    /** The words for the longest end of the path that has any. */
    static Optional<String> declared(String path) {
        int dot = path.indexOf('.');
        return Optional.ofNullable(LABELS.get(path))
                .or(() -> dot < 0 ? Optional.empty() : declared(path.substring(dot + 1)));
    }

    /** "visibleLength" as "visible length". A name such as CHAR stays. */
    static String spaced(String name) {
        return CAMEL_CASE.matcher(name).matches()
                ? HUMP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT)
                : name;
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
