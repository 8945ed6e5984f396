package dev.abapformats.testkit;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A small lending library, with at least one object of each type in the vocabulary. It has sub-packages, translations,
 * a name in a namespace, and texts full of characters that mean something in XML, JSON or Markdown.
 */
public final class Samples {
    /** The repository that holds the samples. */
    public static final Repository REPOSITORY =
            new Repository("library", "ZLIB", "en", Map.of("ZLIB", "", "ZLIB_DATA", "ZLIB"), Remainder.NONE);

    private static final List<AbapObject> ALL = loadAll();

    private Samples() {}

    /** All samples, sorted by key. */
    public static List<AbapObject> all() {
        return ALL;
    }

    /**
     * One sample, such as {@code CLAS ZCL_LIB_DESK}.
     *
     * @throws IllegalArgumentException if there is none with that key
     */
    public static AbapObject get(String type, String name) {
        ObjectKey key = new ObjectKey(type, name);
        return ALL.stream()
                .filter(sample -> sample.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no sample " + key));
    }

    /** A type that is not among the library's has a file of its own, or else a sample made from its vocabulary. */
    private static List<AbapObject> loadAll() {
        List<AbapObject> samples = new ArrayList<>(Stream.of("dictionary.txt", "programs.txt", "services.txt")
                .flatMap(Samples::load)
                .toList());
        for (ObjectType type : ObjectTypes.all()) {
            String own = type.subject() + "/" + type.code() + ".txt";
            if (Samples.class.getResource(own) != null) {
                load(own).forEach(samples::add);
            } else if (samples.stream().noneMatch(sample -> sample.key().type().equals(type.code()))) {
                samples.add(PlainSample.of(type));
            }
        }
        samples.sort(Comparator.comparing(AbapObject::key));
        return List.copyOf(samples);
    }

    private static Stream<AbapObject> load(String resource) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(resource), resource)) {
            String text = TextFiles.read(resource, Bytes.of(in.readAllBytes()));
            return Stream.of(text.split("(?m)^=== ")).skip(1).map(Samples::parse);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A line with type, name and package, then sections that each start with a line of dashes and a title. */
    private static AbapObject parse(String text) {
        String[] sections = text.split("(?m)^--- ");
        String line = sections[0].replace("\n", "");
        int last = line.lastIndexOf(' ');
        String[] head = {
            line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1, last), line.substring(last + 1)
        };
        Struct properties = Struct.EMPTY;
        Map<String, String> sources = new TreeMap<>();
        Map<String, Struct> translations = new TreeMap<>();
        for (String section : List.of(sections).subList(1, sections.length)) {
            String[] title = section.substring(0, section.indexOf('\n')).split(" ");
            String body = section.substring(section.indexOf('\n') + 1).stripTrailing() + "\n";
            switch (title[0]) {
                case "source" -> sources.put(title[1], body);
                case "translation" -> translations.put(title[1], (Struct) Json.parse(head[1], body));
                default -> properties = (Struct) Json.parse(head[1], body);
            }
        }
        return new AbapObject(
                new ObjectKey(head[0], head[1]), head[2], properties, sources, translations, Remainder.NONE);
    }
}
