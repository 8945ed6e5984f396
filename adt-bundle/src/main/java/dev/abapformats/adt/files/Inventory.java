package dev.abapformats.adt.files;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a pull or a cache holds, and what its silence about other objects means.
 *
 * @param objects the package of each object; empty if it is unknown
 * @param packages the parent of each package; empty if it has none, or that is unknown
 * @param root the package that was asked for with all below it; empty if it was only some objects
 * @param listedTypes the types of which every object below the root is among the objects
 * @param notes what a user should know about the whole
 */
public record Inventory(
        Map<ObjectKey, String> objects,
        Map<String, String> packages,
        String root,
        Set<String> listedTypes,
        List<Diagnostic> notes) {
    /** The file in which a pull has its inventory. */
    public static final String FILE = "adt-pull.json";

    public Inventory {
        objects = Collections.unmodifiableMap(new TreeMap<>(objects));
        packages = Collections.unmodifiableMap(new TreeMap<>(packages));
        listedTypes = Collections.unmodifiableSet(new TreeSet<>(listedTypes));
        notes = List.copyOf(notes);
    }

    static Inventory parse(Bytes content) {
        Struct json = Json.parse(FILE, content) instanceof Struct struct ? struct : Struct.EMPTY;
        Map<ObjectKey, String> objects = new HashMap<>();
        for (Struct object : json.list("objects")) {
            objects.put(new ObjectKey(object.text("type"), object.text("name")), object.text("package"));
        }
        Map<String, String> packages = new HashMap<>();
        json.list("packages").forEach(known -> packages.put(known.text("name"), known.text("parent")));
        return new Inventory(
                objects,
                packages,
                json.text("root"),
                json.list("listedTypes").stream()
                        .map(listed -> listed.text("type"))
                        .collect(Collectors.toSet()),
                json.list("notes").stream()
                        .map(note -> note.flag("isError")
                                ? Diagnostic.error(note.text("code"), note.text("message"))
                                : Diagnostic.warning(note.text("code"), note.text("message")))
                        .toList());
    }

    public Bytes toJson() {
        Struct json = Struct.EMPTY
                .with("root", root)
                .with("listedTypes", list(listedTypes, type -> Struct.EMPTY.with("type", type)))
                .with(
                        "notes",
                        list(
                                notes,
                                note -> Struct.EMPTY
                                        .with("code", note.code())
                                        .with("message", note.message())
                                        .with("isError", Flag.of(note.severity() == Severity.ERROR))))
                .with(
                        "packages",
                        list(
                                packages.entrySet(),
                                known -> Struct.EMPTY
                                        .with("name", known.getKey())
                                        .with("parent", known.getValue())))
                .with(
                        "objects",
                        list(
                                objects.entrySet(),
                                object -> Struct.EMPTY
                                        .with("type", object.getKey().type())
                                        .with("name", object.getKey().name())
                                        .with("package", object.getValue())));
        return Bytes.utf8(JsonText.compact(json));
    }

    private static <T> ValueList list(Collection<T> items, Function<T, Struct> json) {
        return ValueList.of(items.stream().map(json).toList());
    }
}
