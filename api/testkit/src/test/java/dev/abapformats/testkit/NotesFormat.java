package dev.abapformats.testkit;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A sound format of one JSON file an object, for tests to spoil by overriding one method. */
class NotesFormat implements FormatPlugin, FormatHandler, RepositoryReader {
    private static final Set<String> KNOWN = Set.of("properties", "sources", "translations");

    @Override
    public String id() {
        return "notes";
    }

    @Override
    public String description() {
        return "One JSON file an object";
    }

    @Override
    public Set<String> supportedTypes() {
        return Set.copyOf(Vocabulary.types());
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return Optional.of(this);
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(this);
    }

    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        return tree.paths().stream().anyMatch(path -> path.endsWith(".note")) ? Evidence.OBJECTS : Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        List<ObjectEntry> entries = new ArrayList<>();
        for (String path : tree.paths()) {
            String[] parts = path.split("\\.");
            entries.add(new ObjectEntry(new ObjectKey(parts[1], parts[0].replace('#', '/')), "", List.of(path)));
        }
        return new RepositoryIndex(Repository.UNKNOWN, entries, List.of());
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        String name = files.files().keySet().iterator().next();
        if (!(Json.parse(name, files.files().get(name)) instanceof Struct note)) {
            throw FormatException.malformed(name, 1, "A note is a JSON object.");
        }
        Map<String, String> sources = new TreeMap<>();
        note.struct("sources").members().forEach((role, text) -> sources.put(role, text.toString()));
        Map<String, Struct> translations = new TreeMap<>();
        note.struct("translations").members().forEach((tag, texts) -> translations.put(tag, (Struct) texts));
        Map<String, Value> rest = new TreeMap<>(note.members());
        rest.keySet().removeAll(KNOWN);
        List<Leftover> leftovers = new ArrayList<>();
        rest.forEach((key, value) -> leftovers.add(new Leftover(Leftover.Kind.AUTHORED, name, key, key, value)));
        return new AbapObject(
                files.key(),
                "",
                note.struct("properties"),
                sources,
                translations,
                new Remainder(id(), Struct.of(rest), leftovers));
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        Map<String, Value> sources = new TreeMap<>();
        object.sources().forEach((role, text) -> sources.put(role, new Text(text)));
        Struct note = object.remainder()
                .dataFor(id())
                .with("properties", object.properties())
                .with("sources", Struct.of(sources))
                .with("translations", Struct.of(object.translations()));
        return Map.of(filename(object.key()), Bytes.utf8(JsonText.pretty(note)));
    }

    String filename(ObjectKey key) {
        return key.name().replace('/', '#') + "." + key.type() + ".note";
    }
}
