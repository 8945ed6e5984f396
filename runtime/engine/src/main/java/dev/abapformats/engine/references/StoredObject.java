package dev.abapformats.engine.references;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.references.locate.Positions;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.repository.OpenRepository;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One object as a repository stores it, read for its references. It holds the files, so it is not kept for long. */
public final class StoredObject {
    private final OpenRepository repository;
    private final ObjectEntry entry;
    private final ObjectFiles files;
    private final Optional<AbapObject> object;
    private @Nullable List<Reference> references;
    private @Nullable Positions positions;

    /** Reads an object. That it is broken is not reported here, but shows in {@link #object}. */
    public StoredObject(OpenRepository repository, ObjectEntry entry) {
        this.repository = repository;
        this.entry = entry;
        this.files = load();
        this.object = files.files().isEmpty() ? Optional.empty() : read(files);
    }

    /** Reads an object of a repository; of one that is there twice, the first. */
    public static StoredObject in(OpenRepository repository, ObjectKey key) {
        return new StoredObject(repository, repository.entriesOf(key).getFirst());
    }

    private ObjectFiles load() {
        try {
            return repository.load(entry);
        } catch (FormatException _) {
            return new ObjectFiles(entry.key(), entry.packageName(), Map.of());
        }
    }

    private Optional<AbapObject> read(ObjectFiles version) {
        try {
            return Optional.of(repository.read(version, false, new Findings()))
                    .filter(read ->
                            !read.properties().isEmpty() || !read.sources().isEmpty());
        } catch (FormatException _) {
            return Optional.empty();
        }
    }

    /** The model; empty if the object is broken or has no mapping. */
    public Optional<AbapObject> object() {
        return object;
    }

    /** The words in its files that could be names, in upper case. This is all that is known without a model. */
    Set<String> words() {
        Set<String> words = new HashSet<>();
        files.files().values().forEach(content -> {
            String text = content.decode(StandardCharsets.UTF_8).replace("\\/", "/");
            for (int at = 0; at < text.length(); at++) {
                int end = NameSyntax.end(text, at);
                if (NameSyntax.isPlausible(text.substring(at, end))) {
                    words.add(NameSyntax.upper(text.substring(at, end)));
                }
                at = end;
            }
        });
        return words;
    }

    /** Its references. Without a model there are none. */
    public List<Reference> references() {
        if (references == null) {
            references = object.map(read -> References.of(read).all()).orElse(List.of());
        }
        return references;
    }

    /** Each place where this object, as the user, makes a link; at least one. */
    public List<Position> positionsOf(Link link) {
        return positionsOf(link, Integer.MAX_VALUE);
    }

    /** The first of these, which may be much cheaper to find than all. */
    public Position firstPositionOf(Link link) {
        return positionsOf(link, 1).getFirst();
    }

    private List<Position> positionsOf(Link link, int most) {
        List<Position> found = references().stream()
                .filter(reference ->
                        reference.role() != Role.DEFINES && reference.symbol().equals(link.symbol()))
                .limit(most)
                .map(positions()::of)
                .toList();
        return found.isEmpty() ? List.of(positions().ofWord(link.symbol().name())) : found;
    }

    /** Where its references stand in the repository. */
    public Positions positions() {
        if (positions == null) {
            positions = new Positions(entry, files, object.orElseGet(() -> AbapObject.of(entry.key())), this::read);
        }
        return positions;
    }
}
