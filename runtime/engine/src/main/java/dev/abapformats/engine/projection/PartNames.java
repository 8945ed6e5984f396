package dev.abapformats.engine.projection;

import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an ABAP developer calls the parts of a type, and which of them belong to a system rather than to the code. The
 * toolkit has this beside a type's vocabulary, in {@code CODE.words}, and for all types in {@code common/all.words}:
 *
 * <pre>
 * fields.foreignKey foreign keys          the words for a property and all below it, or for a leftover's path
 * omit editLocked the editor lock         a target that lacks this loses nothing
 * omit name if id the name of a thing     the same, provided that the object has a value at another path
 * risk group Anybody may display it.      what follows in a system if the value is lost
 * harm filter It would run everywhere.    the same, where the object is better left out than written without it
 * </pre>
 */
final class PartNames {
    private static final Pattern LINE = Pattern.compile("(omit +)?(\\S+) +(?:if +(\\S+) +)?(.+)");
    private static final Pattern GROUP = Pattern.compile("^(?:header|generalInformation|additionalProperties)\\.");
    private static final Map<String, PartNames> BY_TYPE = new ConcurrentHashMap<>();

    private final Map<String, Entry> entries = new HashMap<>();

    private final Map<String, Danger> dangers = new HashMap<>();

    /** What follows from a loss, as a sentence. If it is {@code harmful}, the object must not be written. */
    record Danger(String sentence, boolean harmful) {}

    private record Entry(String path, String words, boolean isOmitted, String condition) {}

    private PartNames(String type) {
        List<String> lines = new ArrayList<>(Resources.lines(ObjectTypes.class, "common/all.words"));
        ObjectTypes.of(type).ifPresent(declared -> lines.addAll(declared.lines(ObjectTypes.class, ".words")));
        for (String line : lines) {
            if (line.startsWith("risk ") || line.startsWith("harm ")) {
                String[] parts = line.split(" +", 3);
                dangers.put(parts[1], new Danger(parts[2], parts[0].equals("harm")));
                continue;
            }
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new IllegalStateException("Not a path and its words: " + line);
            }
            entries.put(
                    parts.group(2),
                    new Entry(
                            parts.group(2),
                            parts.group(4),
                            parts.group(1) != null,
                            Objects.toString(parts.group(3), "")));
        }
    }

    /** The words of a type; for an empty one, those of a repository. */
    static PartNames of(String type) {
        return BY_TYPE.computeIfAbsent(ObjectTypes.of(type).isPresent() ? type : "", PartNames::new);
    }

    /** The words for a path of member names. What has none of its own is spelled out, behind those of its owner. */
    String ofProperty(String path) {
        return find(path)
                .map(entry -> entry.path().equals(path)
                        ? entry.words()
                        : entry.words() + ": "
                                + spelled(path.substring(entry.path().length() + 1)))
                .orElseGet(() -> spelled(GROUP.matcher(path).replaceFirst("")));
    }

    String ofLeftover(Leftover leftover) {
        return find(leftover.path()).map(Entry::words).orElse(leftover.what());
    }

    /** Whether it is no loss to leave out what an object with these properties has at a path. */
    boolean isOmitted(String path, Struct properties) {
        return find(path)
                .filter(entry -> entry.isOmitted()
                        && (entry.condition().isEmpty()
                                || properties.get(entry.condition()).isPresent()))
                .isPresent();
    }

    Optional<Danger> dangerAt(String path) {
        return find(dangers, path);
    }

    private Optional<Entry> find(String path) {
        return find(entries, path);
    }

    private static <T> Optional<T> find(Map<String, T> byPath, String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            T entry = byPath.get(path.substring(0, end));
            if (entry != null) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private static String spelled(String path) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            words.append(c >= 'A' && c <= 'Z' ? " " : "").append(c);
        }
        return words.toString().replace(".", ": ").toLowerCase(Locale.ROOT);
    }
}
