package dev.abapformats.itests.roundtrip;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A repository in memory, and the conversions that the round trips are made of. */
record Repo(String format, Map<String, Bytes> files) {
    static final List<String> FORMATS = List.of("abapgit", "aff", "gcts");

    /** gCTS's object for the OTR texts of a package. These count as content of their users. */
    private static final String TEXTS = "SOTR";

    static Repo of(Path folder) throws IOException {
        Source source = Source.of(folder);
        return new Repo(
                PlainJava.OPERATIONS.list(source).format(),
                PlainJava.OPERATIONS.files(source, path -> true).files());
    }

    static Repo of(Conversion result) {
        return new Repo(result.targetFormat(), result.files().files());
    }

    static Repo of(String format, List<AbapObject> objects) throws IOException {
        return of(PlainJava.OPERATIONS.write(objects, Target.memory(format)));
    }

    Source source() {
        return Source.of(new MemoryTree(files)).withFormat(format);
    }

    Conversion convert(Target target) throws IOException {
        return PlainJava.OPERATIONS.convert(source(), target);
    }

    Repo to(String other) throws IOException {
        return of(convert(Target.memory(other)));
    }

    Repo carriedTo(String other) throws IOException {
        return of(convert(Target.memory(other).carry()));
    }

    Conversion onto(Repo earlier) throws IOException {
        return convert(Target.memory(earlier.format, new MemoryTree(earlier.files)));
    }

    List<AbapObject> objects() throws IOException {
        return PlainJava.OPERATIONS.read(source()).objects().stream()
                .filter(object -> !object.key().type().equals(TEXTS))
                .toList();
    }

    /** The paths of each object's files. */
    NavigableMap<ObjectKey, List<String>> paths() throws IOException {
        NavigableMap<ObjectKey, List<String>> paths = new TreeMap<>();
        for (ObjectEntry entry : PlainJava.OPERATIONS.list(source()).objects()) {
            paths.computeIfAbsent(entry.key(), key -> new ArrayList<>()).addAll(entry.files());
        }
        paths.keySet().removeIf(key -> key.type().equals(TEXTS));
        return paths;
    }

    /** The files of OTR texts. */
    List<String> sharedPaths() {
        return files.keySet().stream()
                .filter(path -> path.contains("objects/" + TEXTS + "/"))
                .toList();
    }

    /** An object's paths, and for an enhancement those that hold its descriptions. */
    List<String> withTexts(ObjectKey key, List<String> own) {
        return key.type().matches("ENH.|ENSC")
                ? Stream.concat(own.stream(), sharedPaths().stream()).toList()
                : own;
    }

    /** A file's text, with a character for each byte, so that no encoding is assumed. */
    String text(String path) {
        return files.get(path).decode(StandardCharsets.ISO_8859_1);
    }

    static Bytes bytes(String text) {
        return Bytes.of(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The paths at which two repositories differ. */
    List<String> differences(Repo other) {
        return Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(files.get(path), other.files.get(path)))
                .sorted()
                .toList();
    }
}
