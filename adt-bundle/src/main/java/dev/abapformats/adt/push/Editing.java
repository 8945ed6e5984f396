package dev.abapformats.adt.push;

import dev.abapformats.adt.objects.DocumentWriter;
import dev.abapformats.adt.pull.ObjectDocuments;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What saving and deleting share: locking an object, and making sure that it is still as the plan found it. */
record Editing(StatefulSession session, SystemState state, Recording recording, FormatContext context) {
    private static final int TRIES_AFTER_CREATING = 3;
    private static final Duration PAUSE = Duration.ofMillis(300);

    /** Locks a resource. One that was just created may be refused for a moment. */
    StatefulSession.Lock lock(Resource resource, boolean isJustCreated) throws Unavailable {
        for (int tries = 1; ; tries++) {
            try {
                return session.lock(resource.path(), "");
            } catch (Unavailable e) {
                if (!isJustCreated || !e.isRefusal() || tries == TRIES_AFTER_CREATING) {
                    throw e;
                }
            }
            try {
                Thread.sleep(PAUSE.multipliedBy(tries));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Workers.cancelled();
            }
        }
    }

    /** All documents of an object, as they were saved last. */
    Map<String, Bytes> read(Resource main) throws Unavailable {
        Map<String, Bytes> files = new TreeMap<>();
        SystemObject.fetch(session.requests(), state.discovery(), main.key(), main.adtType(), true, files);
        return files;
    }

    /** One document as it was saved last; empty if the system has none. */
    Optional<Bytes> read(Resource resource, Resource.Document document) throws Unavailable {
        ObjectDocuments documents =
                new ObjectDocuments(session.requests(), state.discovery(), resource.key(), true, (_, _) -> {});
        try {
            return Optional.of(documents.get(
                    document.path(),
                    document.isMetadata() ? state.discovery().accept(resource.kind()) : document.mediaType()));
        } catch (Unavailable e) {
            if (e.isNotServed()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    void requireSame(ObjectKey key, Map<String, Bytes> expected, Map<String, Bytes> found) throws Stopped {
        for (Map.Entry<String, Bytes> file : expected.entrySet()) {
            Bytes now = found.get(file.getKey());
            if (now == null || !DocumentWriter.saySame(key, file.getKey(), file.getValue(), now, context)) {
                throw Stopped.changedMeanwhile();
            }
        }
        if (!expected.keySet().containsAll(found.keySet())) {
            throw Stopped.changedMeanwhile();
        }
    }
}
