package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.http.HttpConnection;
import dev.abapformats.adt.http.SystemAddress;
import dev.abapformats.adt.pull.FetchScope;
import dev.abapformats.adt.pull.SystemFetch;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import dev.abapformats.api.push.Snapshot;
import dev.abapformats.api.push.TargetSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A package of a system, for one push. It reads through one session, and opens another only to change something. */
public final class AdtTarget implements TargetSystem {
    private final SystemAddress address;
    private final FetchScope scope;
    private final boolean mayDelete;
    private final List<HttpConnection> connections;
    private final Session reading;
    private final StatefulSession writing;
    private final Recording recording;
    private final MainPrograms mainPrograms = new MainPrograms();
    private final Map<ObjectKey, ObjectFiles> planned = new HashMap<>();
    private final Map<ObjectKey, Set<Resource>> saved = new HashMap<>();
    private @Nullable SystemState state;
    private boolean areLocksKnownToWork;
    private boolean areLocksBroken;

    public AdtTarget(
            SystemAddress address, FetchScope scope, HttpConnection connection, String transport, boolean mayDelete) {
        this.address = address;
        this.scope = scope;
        this.mayDelete = mayDelete;
        this.reading = new Session(connection);
        this.connections = List.of(connection, connection.withOwnCookies());
        this.writing = new StatefulSession(connections.getLast());
        this.recording = new Recording(transport);
    }

    @Override
    public String rootPackage() {
        return scope.key().name();
    }

    @Override
    public Snapshot fetch(Set<ObjectKey> keys, boolean isWhole, Monitor monitor) {
        Workers workers = new Workers(address.requests(), monitor);
        SystemFetch listing = new SystemFetch(reading, scope, Selection.ALL, workers);
        listing.warnUnless(address.isEncrypted());
        state = SystemState.fetch(listing, reading, user(), keys, isWhole, workers);
        return state.snapshot();
    }

    @Override
    public ObjectFiles filesOf(AbapObject object, FormatContext context) {
        return new SystemForm(reading, state(), rootPackage(), mayDelete).filesOf(object, context);
    }

    @Override
    public List<Diagnostic> check(List<ObjectFiles> toSave, List<ObjectKey> toDelete, Monitor monitor) {
        state().objects().forEach((key, object) -> mainPrograms.add(key, object.latest()));
        for (ObjectFiles files : toSave) {
            planned.put(files.key(), files);
            mainPrograms.add(files.key(), files.files());
        }
        List<Recording.Question> questions = new ArrayList<>();
        toSave.forEach(files ->
                questions.add(question(Resource.main(files.key(), files.files().keySet()), files.packageName())));
        toDelete.stream()
                .map(this::stored)
                .forEach(object -> questions.add(question(object.main(), object.packageName())));
        List<Diagnostic> findings =
                new ArrayList<>(recording.check(reading, questions, new Workers(address.requests(), monitor)));
        toSave.forEach(files ->
                DroppedFields.of(state().objects().get(files.key()), files).ifPresent(findings::add));
        return findings;
    }

    @Override
    public Receipt save(ObjectFiles files, FormatContext context) {
        ObjectSaver saver = new ObjectSaver(editing(context), user(), files);
        Receipt receipt = saver.save();
        saved.put(files.key(), saver.saved());
        areLocksKnownToWork |= saver.hasUsedLock();
        areLocksBroken = saver.wasHandleRefused() && !areLocksKnownToWork;
        // A package is active at once, but for a release that lists it as inactive.
        return receipt.standing() == Standing.ACTIVE
                        && files.key().type().equals("DEVC")
                        && isListedInactive(files.key())
                ? new Receipt(files.key(), Standing.INACTIVE, receipt.diagnostics())
                : receipt;
    }

    @Override
    public List<Receipt> activate(List<ObjectKey> keys, FormatContext context) {
        Editing editing = editing(context);
        List<Receipt> receipts = new ArrayList<>();
        Map<ObjectKey, List<InactiveList.Reference>> references = new LinkedHashMap<>();
        for (ObjectKey key : keys) {
            Resource main = Resource.main(
                    key, Objects.requireNonNull(planned.get(key)).files().keySet());
            Optional<Resource> program = main.kind() == Kind.INCLUDE ? mainPrograms.of(key.name()) : Optional.empty();
            if (program.filter(above -> planned.containsKey(above.key()) && !saved.containsKey(above.key()))
                    .isPresent()) {
                receipts.add(new Receipt(key, Standing.INACTIVE, List.of()));
            } else {
                references.put(key, referencesTo(main, program));
            }
        }
        if (!references.isEmpty()) {
            receipts.addAll(new Activation(editing, references, planned).run());
        }
        return receipts;
    }

    @Override
    public List<Receipt> delete(List<ObjectKey> keys, FormatContext context) {
        return Deletion.of(editing(context), keys.stream().map(this::stored).toList());
    }

    @Override
    public void close() {
        writing.close();
        connections.forEach(HttpConnection::close);
    }

    private boolean isListedInactive(ObjectKey key) {
        try {
            return !InactiveList.fetch(reading).of(key).isEmpty();
        } catch (Unavailable | FormatException | CancellationException foundWhenItIsReadBack) {
            return false;
        }
    }

    /** The object, what was saved of it, and what an earlier push has left inactive. */
    private List<InactiveList.Reference> referencesTo(Resource main, Optional<Resource> program) {
        String context = main.kind() != Kind.INCLUDE
                ? ""
                : program.map(Resource::uri)
                        .or(() -> MainPrograms.ask(reading, main))
                        .map(uri -> "?context=" + Names.escape(uri))
                        .orElse("");
        Map<String, InactiveList.Reference> references = new LinkedHashMap<>();
        references.put(main.uri(), new InactiveList.Reference(main.uri() + context, main.adtType(), main.name(), ""));
        for (Resource part : saved.getOrDefault(main.key(), Set.of())) {
            String parent = part.kind().isInGroup() ? main.uri() : "";
            references.putIfAbsent(
                    part.uri(), new InactiveList.Reference(part.uri(), part.adtType(), part.name(), parent));
        }
        state().inactive().of(main.key()).stream()
                .map(InactiveList.Entry::reference)
                .forEach(listed -> references.putIfAbsent(listed.uri().toLowerCase(Locale.ROOT), listed));
        return List.copyOf(references.values());
    }

    /** A package that does not exist yet is transported if the one above it is. */
    private Recording.Question question(Resource object, String packageName) {
        boolean isNew = !state().objects().containsKey(object.key());
        String name = packageName;
        Node document = null;
        while (!name.isEmpty() && !state().objects().containsKey(new ObjectKey("DEVC", name))) {
            ObjectFiles files = planned.get(new ObjectKey("DEVC", name));
            if (files == null) {
                return new Recording.Question(object.key(), object, isNew, name, !name.startsWith("$"));
            }
            document = Node.parse(name, Objects.requireNonNull(files.files().get(Kind.PACKAGE.metadataFile(name))));
            name = document.text("superPackage@name");
        }
        boolean isTransported = document != null
                ? document.text("attributes@recordChanges").equals("true")
                : !name.startsWith("$")
                        && !stored(new ObjectKey("DEVC", name))
                                .attribute("transport/softwareComponent@name")
                                .equals("LOCAL");
        return document == null || name.isEmpty()
                ? new Recording.Question(object.key(), object, isNew, name, isTransported)
                : new Recording.Question(
                        object.key(), stored(new ObjectKey("DEVC", name)).main(), false, name, isTransported);
    }

    private Editing editing(FormatContext context) {
        if (areLocksBroken) {
            throw new FormatException(Diagnostic.error(
                    Codes.REJECTED,
                    "The system refuses the locks that it has just given, so the push has stopped. Below SAP_BASIS 7.51 it"
                            + " does so unless it has the enhancement abapfs_extensions."));
        }
        writing.requireLogOn();
        return new Editing(writing, state(), recording, context);
    }

    private SystemObject stored(ObjectKey key) {
        return Objects.requireNonNull(state().objects().get(key), "Only what was fetched can be deleted.");
    }

    private SystemState state() {
        return Objects.requireNonNull(state, "The system has not been fetched.");
    }

    private String user() {
        return address.user().toUpperCase(Locale.ROOT);
    }
}
