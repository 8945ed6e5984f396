package dev.abapformats.engine;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A format for tests: {@code PACKAGE/NAME.TYPE.<id>} holds an object's JSON, and {@code NAME.TYPE.<id>.ROLE} a source.
 * The member "note" is its remainder.
 */
class ToyFormat implements FormatPlugin, FormatHandler, RepositoryReader {

    private final String id;
    private final Set<String> types;
    private final List<String> unwritten;

    /** A format that maps some types, and has no place for some properties, roles and "translations". */
    ToyFormat(String id, Set<String> types, String... unwritten) {
        this.id = id;
        this.types = types;
        this.unwritten = List.of(unwritten);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return "For tests";
    }

    @Override
    public Set<String> supportedTypes() {
        return types;
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return Optional.of(this);
    }

    @Override
    public List<FormatOption> options() {
        return List.of(new FormatOption(id + "Folder", "The top folder.", List.of("one", "two")));
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(this);
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.of(context -> new RepositoryLayout() {
            @Override
            public String pathOf(AbapObject object, String filename) {
                String top =
                        context.option(id + "Folder").map(name -> name + "/").orElse("");
                return top + place(object, filename);
            }

            @Override
            public Map<String, Bytes> descriptors(List<ObjectEntry> objects) {
                return Map.of(id + ".index", Bytes.utf8(objects.size() + "\n"));
            }
        });
    }

    String place(AbapObject object, String filename) {
        return object.packageName() + "/" + filename;
    }

    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        if (tree.paths().contains(id + ".index")) {
            return Evidence.DESCRIBED;
        }
        return tree.paths().stream().anyMatch(path -> path.endsWith("." + id)) ? Evidence.OBJECTS : Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        List<ObjectEntry> entries = new ArrayList<>();
        Map<String, String> packages = new HashMap<>();
        for (String path : tree.paths()) {
            if (path.endsWith("." + id)) {
                String[] name = FileTree.nameOf(path).split("\\.");
                List<String> folders = List.of(path.split("/"));
                String packageName = folders.get(Math.max(0, folders.size() - 2));
                List<String> files = tree.paths().stream()
                        .filter(file -> file.startsWith(path))
                        .toList();
                entries.add(new ObjectEntry(new ObjectKey(name[1], name[0]), packageName, files));
                packages.put(packageName, "");
            }
        }
        List<String> descriptors =
                tree.paths().stream().filter((id + ".index")::equals).toList();
        return new RepositoryIndex(Repository.UNKNOWN.withPackages(packages), entries, descriptors);
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        String main = mainFile(files.key());
        Struct json = (Struct) Json.parse(main, files.files().get(main));
        Map<String, Struct> translations = new HashMap<>();
        json.struct("translations").members().forEach((language, texts) -> translations.put(language, (Struct) texts));
        Map<String, String> sources = new HashMap<>();
        files.files().forEach((name, content) -> {
            if (!name.equals(main)) {
                sources.put(name.substring(main.length() + 1), TextFiles.withLf(TextFiles.read(name, content)));
            }
        });
        Remainder remainder = json.get("note")
                .map(note -> new Remainder(
                        id,
                        Struct.EMPTY.with("note", note),
                        List.of(new Leftover(Leftover.Kind.AUTHORED, main, "note", "notes", note))))
                .orElse(Remainder.NONE);
        Struct properties = json.without("note").without("translations");
        return new AbapObject(files.key(), files.packageName(), properties, sources, translations, remainder);
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        Struct json = object.properties();
        if (!object.translations().isEmpty()) {
            json = json.with("translations", Struct.of(object.translations()));
        }
        for (String path : unwritten) {
            json = json.without(path);
        }
        Optional<Value> note = object.remainder().dataFor(id).get("note");
        String main = mainFile(object.key());
        Map<String, Bytes> files = new HashMap<>();
        files.put(main, Bytes.utf8(JsonText.pretty(note.isPresent() ? json.with("note", note.get()) : json)));
        object.sources().forEach((role, text) -> {
            if (!unwritten.contains(role)) {
                files.put(main + "." + role, Bytes.utf8(text));
            }
        });
        return files;
    }

    private String mainFile(ObjectKey key) {
        return key.name() + "." + key.type() + "." + id;
    }
}
