package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.files.GitTree;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what objects were converted to. A result is used again only if everything that its conversion could see is
 * the same: the repository's facts, the object's files, and each other object that a format asked for, found or not.
 */
final class ObjectMemo {

    /** How many versions are kept for each object, on average. Branches that take turns need more than one. */
    private static final int VERSIONS = 6;

    private static final ScopedValue<Questions> ASKED = ScopedValue.newInstance();

    private final ObjectStore store;
    private final GuardedFormat format;
    private final RecentlyUsed<Inputs, Remembered> results = new RecentlyUsed<>(1000);

    /** A small stand-in for each large value, so that it is compared once for a commit and not for each object. */
    private final RecentlyUsed<Object, Object> tokens = new RecentlyUsed<>(32);

    private record Place(ObjectEntry entry, List<ObjectId> blobs) {}

    private record Inputs(Object surroundings, ObjectKey key, List<Place> places) {}

    /** What a conversion asked about other objects, with the answers. */
    private record Questions(Map<ObjectKey, List<Place>> found, Map<String, List<ObjectKey>> listed) {}

    /** An object that was left out may be generated from any other, so its result depends on the list of all. */
    private record Remembered(Questions questions, Optional<Object> allObjects, Result.Stored result) {}

    private record Converted(Questions questions, ObjectResult result) {}

    /** A memo for conversions into one format, with one set of options. */
    ObjectMemo(ObjectStore store, GuardedFormat format) {
        this.store = store;
        this.format = format;
    }

    private Object tokenOf(Object value) {
        return tokens.get(value).orElseGet(() -> tokens.put(value, new Object()));
    }

    /** The memo at work on one revision. */
    final class Revision implements Lookup {

        private final OpenRepository source;
        private final Object surroundings;
        private @Nullable Object allObjects;

        Revision(OpenRepository source) {
            this.source = source;
            this.surroundings = tokenOf(source.surroundings());
        }

        @Override
        public Optional<AbapObject> find(ObjectKey key) {
            if (ASKED.isBound()) {
                ASKED.get().found().computeIfAbsent(key, this::placesOf);
            }
            return source.lookup().find(key);
        }

        @Override
        public List<ObjectKey> keysOf(String type) {
            List<ObjectKey> keys = source.lookup().keysOf(type);
            if (ASKED.isBound()) {
                ASKED.get().listed().put(type, keys);
            }
            return keys;
        }

        /** The results of a plan that looks objects up here, in the order of its keys. */
        List<Result.Stored> resultsOf(Plan plan, Monitor monitor) throws IOException {
            List<ObjectKey> keys = plan.keys();
            results.holdAtLeast(VERSIONS * keys.size());
            Map<ObjectKey, Result.Stored> known = new HashMap<>();
            List<ObjectKey> others = new ArrayList<>();
            for (ObjectKey key : keys) {
                results.get(inputsOf(key))
                        .filter(this::stillHolds)
                        .ifPresentOrElse(earlier -> known.put(key, earlier.result()), () -> others.add(key));
            }
            Parallel.forEach(
                    others,
                    "Converting",
                    monitor,
                    key -> convert(plan, key),
                    converted -> known.put(converted.result().key(), remember(converted)));
            return keys.stream()
                    .map(key -> Objects.requireNonNull(known.get(key)))
                    .toList();
        }

        private Converted convert(Plan plan, ObjectKey key) {
            Questions questions = new Questions(new HashMap<>(), new HashMap<>());
            return new Converted(questions, ScopedValue.where(ASKED, questions).call(() -> plan.convert(key)));
        }

        private boolean stillHolds(Remembered earlier) {
            return earlier.allObjects().map(all -> all.equals(allObjects())).orElse(true)
                    && earlier.questions().found().entrySet().stream()
                            .allMatch(answer -> placesOf(answer.getKey()).equals(answer.getValue()))
                    && earlier.questions().listed().entrySet().stream()
                            .allMatch(answer -> keysOf(answer.getKey()).equals(answer.getValue()));
        }

        /** Moves the files into the store. A share is no file yet, and stays in memory. */
        private Result.Stored remember(Converted converted) throws IOException {
            ObjectResult result = converted.result();
            Map<String, Bytes> shares = new HashMap<>();
            Map<String, ObjectId> blobs = new HashMap<>();
            for (Map.Entry<String, Bytes> file : result.files().entrySet()) {
                if (format.isShare(result.key().type(), file.getKey())) {
                    shares.put(file.getKey(), file.getValue());
                } else {
                    blobs.put(file.getKey(), store.insert(file.getValue()));
                }
            }
            Result.Stored stored =
                    new Result.Stored(result.withFiles(Map.copyOf(shares)), new StoredFiles(store, Map.copyOf(blobs)));
            Optional<Object> all = result.status().isWritten() ? Optional.empty() : Optional.of(allObjects());
            results.put(inputsOf(result.key()), new Remembered(converted.questions(), all, stored));
            return stored;
        }

        private Inputs inputsOf(ObjectKey key) {
            return new Inputs(surroundings, key, placesOf(key));
        }

        private List<Place> placesOf(ObjectKey key) {
            List<Place> places = new ArrayList<>(1);
            for (ObjectEntry entry : source.entriesOf(key)) {
                List<ObjectId> blobs = new ArrayList<>(entry.files().size());
                for (String path : entry.files()) {
                    blobs.add(idOf(path));
                }
                places.add(new Place(entry, blobs));
            }
            return places;
        }

        /** The files are the commit's own, unless a step has put others in their place. */
        private ObjectId idOf(String path) {
            if (source.files().all() instanceof GitTree commit) {
                return commit.blobAt(path).map(GitTree.Blob::id).orElse(ObjectId.zeroId());
            }
            try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
                return hasher.idFor(
                        Constants.OBJ_BLOB, IoFailures.read(source.tree(), path).toArray());
            } catch (FormatException reportedInItsOwnTurn) {
                return ObjectId.zeroId();
            }
        }

        private Object allObjects() {
            if (allObjects == null) {
                allObjects = tokenOf(source.objects());
            }
            return allObjects;
        }
    }
}
