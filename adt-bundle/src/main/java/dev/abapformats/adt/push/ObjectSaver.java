package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.files.TextDocument;
import dev.abapformats.adt.objects.Classes;
import dev.abapformats.adt.objects.DocumentWriter;
import dev.abapformats.adt.objects.Metadata;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/**
 * Creates or changes one object. It holds one lock at a time, reads what it is about to replace under that lock, and
 * sends only the documents that differ.
 */
final class ObjectSaver {
    /** Saves choosing the version that a release speaks. */
    private static final String ANY_XML = "application/*";

    private static final int LONGEST_FIRST_DESCRIPTION = 60;
    private static final int WRONG_MEDIA_TYPE = 415;
    private static final int INVALID_HANDLE = 423;

    private final Editing editing;
    private final String user;
    private final ObjectKey key;
    private final Resource main;
    private final Map<String, Bytes> wanted;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Set<Resource> created = new HashSet<>();
    private final Set<Resource> saved = new LinkedHashSet<>();
    private Map<String, Bytes> present = new TreeMap<>();
    private boolean isInDoubt;
    private boolean hasUsedLock;
    private boolean wasHandleRefused;

    ObjectSaver(Editing editing, String user, ObjectFiles files) {
        this.editing = editing;
        this.user = user;
        this.key = files.key();
        this.wanted = files.files();
        this.main = Resource.main(key, wanted.keySet());
    }

    /** Saves all, or stops at the first failure. */
    Receipt save() {
        try {
            editing.session().speak(Node.parse("", wantedOf(main.metadata())).text("@masterLanguage"));
            saveAll();
            return new Receipt(key, SystemObject.isActiveAtOnce(key) ? Standing.ACTIVE : Standing.INACTIVE, notes);
        } catch (Unavailable e) {
            wasHandleRefused = e.status() == INVALID_HANDLE;
            notes.add(Stopped.explain(e));
            if (e.status() == 0) {
                // A new log-on tells whether the system is still there.
                editing.session().close();
            }
        } catch (Stopped e) {
            notes.add(e.diagnostic());
        } catch (FormatException e) {
            notes.add(e.diagnostic().in("", 0));
        } catch (CancellationException e) {
            notes.add(Diagnostic.error(Codes.CANCELLED, "The push was cancelled before all of it was saved."));
        } finally {
            if (main.kind() == Kind.PACKAGE && !saved.isEmpty()) {
                editing.session().close();
            }
        }
        Standing touched = SystemObject.isActiveAtOnce(key) ? Standing.INCOMPLETE : Standing.INACTIVE;
        return new Receipt(key, !saved.isEmpty() ? touched : isInDoubt ? Standing.UNKNOWN : Standing.UNTOUCHED, notes);
    }

    /** The resources that have changed, and want activating. */
    Set<Resource> saved() {
        return saved;
    }

    /** Whether the system has taken a change under a lock. */
    boolean hasUsedLock() {
        return hasUsedLock;
    }

    boolean wasHandleRefused() {
        return wasHandleRefused;
    }

    private void saveAll() throws Unavailable, Stopped {
        SystemObject stored = editing.state().objects().get(key);
        if (stored == null) {
            create(main);
        }
        try (StatefulSession.Lock lock = editing.lock(main, stored == null)) {
            editing.recording().under(lock);
            if (main.kind() == Kind.CLASS
                    && (stored == null
                            || !stored.latest().containsKey(main.source().file()))) {
                // A new class may refuse to be read until it has a source.
                put(main, main.source(), wantedOf(main.source()), lock);
                present = editing.read(main);
            } else {
                present = editing.read(main);
                if (stored != null) {
                    editing.requireSame(key, stored.latest(), present);
                }
            }
            if (main.kind() != Kind.GROUP && main.kind() != Kind.MESSAGES) {
                saveDocuments(main, lock);
            }
        }
        if (main.kind() == Kind.MESSAGES) {
            saveMessages();
        }
        List<Resource> parts = main.parts(wanted.keySet());
        if (main.kind() == Kind.GROUP) {
            saveMembers(parts.stream().filter(part -> part.kind().isInGroup()).toList());
        }
        for (Resource part : parts) {
            if (!part.kind().isInGroup()) {
                savePart(part);
            }
        }
    }

    /** The main program comes last, since a system adds a line to it for each new include. */
    private void saveMembers(List<Resource> members) throws Unavailable, Stopped {
        for (Resource member : members) {
            if (!present.containsKey(member.metadata().file())) {
                create(member);
            }
            savePart(member);
        }
        List<Resource> gone = main.parts(present.keySet()).stream()
                .filter(part -> part.kind().isInGroup() && !members.contains(part))
                .toList();
        if (!gone.isEmpty()) {
            isInDoubt = true;
            Map<Resource, Diagnostic> refusals = Deletion.send(editing, gone);
            if (refusals.size() < gone.size()) {
                saved.add(main);
            }
            if (!refusals.isEmpty()) {
                throw new Stopped(refusals.values().iterator().next());
            }
        }
        if (!created.isEmpty() || !gone.isEmpty()) {
            editing.read(main, main.source())
                    .ifPresent(text -> present.put(main.source().file(), text));
        }
        savePart(main);
    }

    private void savePart(Resource part) throws Unavailable, Stopped {
        boolean isNew = part.kind().isInGroup() && created.contains(part);
        for (Resource.Document document : part.documents()) {
            // A shell may have no texts or settings until it has a source.
            if (!isNew && !saved.isEmpty() && !present.containsKey(document.file())) {
                editing.read(part, document).ifPresent(now -> present.put(document.file(), now));
            }
        }
        List<Resource.Document> differing = part.documents().stream()
                .filter(document -> wanted.containsKey(document.file()) && (isNew || differs(part, document)))
                .toList();
        if (!isNew && differing.stream().anyMatch(document -> !present.containsKey(document.file()))) {
            notes.add(Diagnostic.warning(
                            Codes.LOST,
                            "Not written: " + (part.isTexts() ? "text elements" : "technical settings")
                                    + ". The system does not serve them.")
                    .because("not-served"));
            return;
        }
        if (part.kind() == Kind.SETTINGS && created.contains(main)) {
            // They come with a new table, and are inactive even if they are right as they are.
            saved.add(part);
        }
        if (differing.isEmpty()) {
            return;
        }
        try (StatefulSession.Lock lock = editing.lock(part, created.contains(part) || created.contains(main))) {
            for (Resource.Document document : differing) {
                String file = document.file();
                Bytes now = editing.read(part, document).orElseThrow(Stopped::changedMeanwhile);
                Bytes before = present.put(file, now);
                if (before != null && !mayFollowSource(part, document)) {
                    editing.requireSame(key, Map.of(file, before), Map.of(file, now));
                }
            }
            saveDocuments(part, lock);
        }
    }

    /** Whether what was just saved may have changed what the system shows of a document. */
    private boolean mayFollowSource(Resource part, Resource.Document document) {
        boolean isDerived =
                part.kind() == Kind.SETTINGS || document.mediaType().equals(TextDocument.SELECTIONS.mediaType());
        return !part.kind().isInGroup() && (created.contains(main) || (isDerived && !saved.isEmpty()));
    }

    private void saveDocuments(Resource resource, StatefulSession.Lock lock) throws Unavailable, Stopped {
        for (Resource.Document document : resource.documents()) {
            if (!wanted.containsKey(document.file()) || !differs(resource, document)) {
                continue;
            }
            if (!document.isMetadata()) {
                if (!present.containsKey(document.file()) && document.equals(main.classInclude(Classes.TESTS))) {
                    createTestInclude(lock);
                }
                put(resource, document, wantedOf(document), lock);
                continue;
            }
            if (resource.documents().indexOf(document) > 0) {
                editing.read(resource, document).ifPresent(now -> present.put(document.file(), now));
            }
            Optional<Element> changed = changedMetadata(resource);
            if (changed.isPresent()) {
                put(resource, document, Bytes.utf8(changed.get().document()), lock);
            }
        }
    }

    /** Each message has a lock of its own, and one that is left out of the document would stay. */
    private void saveMessages() throws Unavailable, Stopped {
        Element document = changedMetadata(main).orElse(null);
        if (document == null) {
            return;
        }
        String file = main.metadata().file();
        MessageChanges changes = new MessageChanges(Node.parse(file, presentOf(main.metadata())), document);
        Deque<StatefulSession.Lock> locks = new ArrayDeque<>();
        try {
            for (String number : changes.numbers()) {
                locks.push(editing.session().lockMessage(main.path() + "/messages/" + Names.escape(number)));
                changes.sign(number, locks.getFirst().handle());
            }
            String onSave = changes.numbers().stream()
                    .findFirst()
                    .map(number -> "&msgNo=" + Names.escape(number) + "&onSave=X")
                    .orElse("");
            locks.push(editing.session().lock(main.path(), onSave));
            editing.requireSame(key, present, editing.read(main));
            put(main, main.metadata(), Bytes.utf8(document.document()), locks.getFirst());
        } finally {
            locks.forEach(StatefulSession.Lock::close);
        }
    }

    private boolean differs(Resource resource, Resource.Document document) {
        if (document.isMetadata()) {
            return !present.containsKey(document.file())
                    || changedMetadata(resource).isPresent();
        }
        Bytes now = present.getOrDefault(document.file(), StatefulSession.NOTHING);
        return !DocumentWriter.saySame(key, document.file(), now, wantedOf(document), editing.context());
    }

    private Optional<Element> changedMetadata(Resource resource) {
        SystemObject stored = editing.state().objects().get(key);
        boolean isShell = stored == null || stored.active().isEmpty();
        Resource.Document document = resource.metadata();
        return Metadata.changed(
                key, resource.kind(), presentOf(document), wantedOf(document), isShell, editing.context());
    }

    /** If the answer is lost, the object itself tells whether it was made. */
    private void create(Resource resource) throws Unavailable, Stopped {
        Element document = Element.parse("", wantedOf(resource.metadata()));
        String description =
                document.find("@description").filter(text -> !text.isBlank()).orElse(resource.name());
        document.set(
                "@adtcore:description",
                description.substring(0, Math.min(description.length(), LONGEST_FIRST_DESCRIPTION)));
        if (!user.isEmpty()) {
            document.set("@adtcore:responsible", user);
        }
        if (resource.kind() != Kind.PACKAGE && resource.kind() != Kind.SERVICE_BINDING) {
            document.keepOnly(resource.kind().isInGroup() ? "containerRef" : "packageRef");
        }
        // A new group comes with includes that its listing may not show yet.
        if (!created.contains(main)
                || editing.read(resource, resource.metadata()).isEmpty()) {
            String request = editing.recording().of(key);
            try {
                change(
                        "POST",
                        resource.collection() + (request.isEmpty() ? "" : "?corrNr=" + Names.escape(request)),
                        Map.of("Content-Type", ANY_XML, "Accept", "*/*"),
                        Bytes.utf8(document.document()));
            } catch (Unavailable e) {
                if (e.status() != 0
                        || editing.read(resource, resource.metadata()).isEmpty()) {
                    throw e;
                }
            }
        }
        created.add(resource);
        saved.add(resource);
        if (resource.kind() == Kind.PACKAGE) {
            // One context can save a package only once.
            editing.session().close();
        }
    }

    private void createTestInclude(StatefulSession.Lock lock) throws Unavailable, Stopped {
        Element include = Element.root("class:abapClassInclude", "adt/oo/classes")
                .set("@adtcore:name", key.name())
                .set("@includeType", Classes.TESTS);
        change(
                "POST",
                main.path() + "/includes" + queryOf(lock),
                Map.of("Content-Type", ANY_XML),
                Bytes.utf8(include.document()));
        saved.add(main);
    }

    private void put(Resource resource, Resource.Document document, Bytes content, StatefulSession.Lock lock)
            throws Unavailable, Stopped {
        Map<String, String> headers = document.isMetadata()
                ? Map.of(
                        "Content-Type",
                        ANY_XML,
                        "Accept",
                        editing.state().discovery().accept(resource.kind()))
                : Map.of(
                        "Content-Type",
                        resource.isTexts() ? document.mediaType() : document.mediaType() + "; charset=utf-8",
                        "Accept",
                        document.mediaType());
        try {
            String path = document.path() + queryOf(lock);
            try {
                change("PUT", path, headers, content);
            } catch (Unavailable e) {
                if (!document.isMetadata() || e.status() != WRONG_MEDIA_TYPE) {
                    throw e;
                }
                String exact = editing.state().discovery().mediaType(resource.kind());
                change("PUT", path, Map.of("Content-Type", exact, "Accept", exact), content);
            }
        } catch (Unavailable e) {
            wasHandleRefused = e.status() == INVALID_HANDLE;
            throw new Stopped(Stopped.explain(e).in(document.file()));
        }
        hasUsedLock = true;
        saved.add(resource);
    }

    private void change(String method, String path, Map<String, String> headers, Bytes body) throws Unavailable {
        Session requests = editing.session().requests();
        boolean wasInDoubt = isInDoubt;
        isInDoubt = true;
        try {
            requests.change(method, path, headers, body);
        } catch (Unavailable e) {
            isInDoubt = wasInDoubt || !e.isRefusal();
            throw e;
        }
    }

    private String queryOf(StatefulSession.Lock lock) throws Stopped {
        String request = editing.recording().under(lock);
        return "?lockHandle=" + Names.escape(lock.handle())
                + (request.isEmpty() ? "" : "&corrNr=" + Names.escape(request));
    }

    private Bytes wantedOf(Resource.Document document) {
        return Objects.requireNonNull(wanted.get(document.file()));
    }

    private Bytes presentOf(Resource.Document document) {
        return present.getOrDefault(document.file(), StatefulSession.NOTHING);
    }
}
