package dev.abapformats.engine.references;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.references.Summary.Mention;
import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Which object of a repository uses which. An object is read when a question first needs it, so a question about one
 * object reads few others. Only {@link #summaryOf(AbapObject)} and {@link #add} may be called from several threads.
 */
public final class ReferenceIndex {
    private final List<ObjectKey> keys;
    private final Function<ObjectKey, StoredObject> reader;
    private final Monitor monitor;
    private final Detail detail;
    private final Definitions definitions;
    private final SharedScopes scopes = new SharedScopes(this);
    private final Map<ObjectKey, Summary> summaries = new ConcurrentHashMap<>();
    private final Map<Mention, Mention> interned = new ConcurrentHashMap<>();

    /** How much an index keeps. */
    public enum Detail {
        ALL,
        /** Only what can turn out to be missing, which takes next to no memory. */
        MISSING
    }

    /**
     * An index of objects that may lie in several repositories, such as those that an update leaves.
     *
     * @param reader reads one of them; it is not asked for those that are {@linkplain #add added}
     */
    public ReferenceIndex(
            Collection<ObjectKey> keys, Function<ObjectKey, StoredObject> reader, Detail detail, Monitor monitor) {
        this.keys = keys.stream().sorted().distinct().toList();
        this.reader = reader;
        this.detail = detail;
        this.monitor = monitor;
        this.definitions = new Definitions(this);
    }

    /** The index of a whole repository. Of an object that is there twice, the first counts. */
    public static ReferenceIndex of(OpenRepository repository, Detail detail, Monitor monitor) {
        return new ReferenceIndex(
                repository.index().objects().stream().map(ObjectEntry::key).toList(),
                key -> StoredObject.in(repository, key),
                detail,
                monitor);
    }

    /** An index of only some of the objects. */
    public ReferenceIndex reducedTo(Collection<ObjectKey> some) {
        ReferenceIndex part = new ReferenceIndex(some, reader, detail, monitor);
        some.stream().filter(summaries::containsKey).forEach(key -> part.add(key, summary(key)));
        return part;
    }

    /** All objects, sorted. */
    public List<ObjectKey> keys() {
        return keys;
    }

    /** Reads one object again, for the positions of its references. */
    public StoredObject stored(ObjectKey key) {
        return reader.apply(key);
    }

    /** What to {@link #add} for an object that the caller has read anyway. */
    public Summary summaryOf(AbapObject object) {
        References references = References.of(object);
        Set<Mention> mentions = new LinkedHashSet<>();
        for (Reference reference : references.all()) {
            mentions.add(new Mention(reference.symbol(), reference.role()));
        }
        boolean isInclude =
                object.properties().text("generalInformation.programType").equals("include");
        return new Summary(kept(mentions), references.localNames(), isInclude, true);
    }

    private Summary summaryOf(StoredObject stored) {
        if (stored.object().isPresent()) {
            return summaryOf(stored.object().get());
        }
        List<Mention> words = stored.words().stream()
                .filter(definitions::mayDefine)
                .sorted()
                .map(word -> new Mention(new Symbol(SymbolKind.ANY, word), Role.POSSIBLE))
                .toList();
        return new Summary(words, LocalNames.Packed.NONE, false, false);
    }

    private List<Mention> kept(Set<Mention> mentions) {
        return mentions.stream()
                .filter(this::isKept)
                .map(mention -> interned.computeIfAbsent(mention, Function.identity()))
                .toList();
    }

    private boolean isKept(Mention mention) {
        Symbol symbol = mention.symbol();
        if (mention.role() == Role.DEFINES || symbol.kind().equals(SymbolKind.INCLUDE)) {
            return true;
        }
        if (mention.role() == Role.POSSIBLE && NameSyntax.isLockObject(symbol.name())) {
            return true;
        }
        if (detail == Detail.MISSING) {
            return mention.role().isRequired()
                    && (NameSyntax.isInCustomerRange(symbol) || NameSyntax.mayBeCustomers(symbol.name()))
                    && definitions.byName(symbol).isEmpty();
        }
        return mention.role() != Role.POSSIBLE || definitions.mayDefine(symbol.name());
    }

    /** Spares the index reading an object. */
    public void add(ObjectKey key, Summary summary) {
        summaries.putIfAbsent(key, summary);
    }

    /** Reads in parallel those objects that have not been read. Asking about each in turn is only slower. */
    public void read(Collection<ObjectKey> wanted) {
        List<ObjectKey> unread =
                wanted.stream().filter(key -> !summaries.containsKey(key)).toList();
        try {
            if (!unread.isEmpty()) {
                Parallel.forEach(
                        unread,
                        "Reading references",
                        monitor,
                        key -> Map.entry(key, summaryOf(reader.apply(key))),
                        read -> add(read.getKey(), read.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is known of an object, which is read if it has not been. */
    public Summary summary(ObjectKey key) {
        if (!summaries.containsKey(key)) {
            add(key, summaryOf(reader.apply(key)));
        }
        return Objects.requireNonNull(summaries.get(key));
    }

    /** Whether an object has a model. Of another, only possible references are known. */
    public boolean isRead(ObjectKey key) {
        return summary(key).isRead();
    }

    /** The note that names those of some objects which have no model, if any has none. */
    public Optional<Diagnostic> doubtAbout(Collection<ObjectKey> searched) {
        List<ObjectKey> unread = searched.stream().filter(key -> !isRead(key)).toList();
        String message = "Only possible uses are known of objects that are broken or have no mapping: ";
        return unread.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.info(Codes.NOT_SEARCHED, message + Link.listed(unread) + "."));
    }

    /** The objects that define a symbol: mostly one, and none if it is outside of the repository. */
    public List<ObjectKey> definersOf(Symbol symbol) {
        return definitions.of(symbol);
    }

    /** Whether a name in an object means something that another include of its program, or a superclass, declares. */
    public boolean isHidden(ObjectKey user, Symbol symbol) {
        return scopes.hide(user, symbol);
    }

    /** What an object names outside of itself, in the order of {@link References#all}. */
    public List<Link> linksOf(ObjectKey user) {
        Map<Symbol, Link> links = new LinkedHashMap<>();
        for (Mention mention : summary(user).mentions()) {
            Symbol symbol = mention.symbol();
            Link earlier = links.get(symbol);
            if (mention.role() == Role.DEFINES
                    || (earlier != null && earlier.role().compareTo(mention.role()) < 0)) {
                continue;
            }
            List<ObjectKey> targets = new ArrayList<>(definersOf(symbol));
            boolean isOwn = targets.remove(user);
            if (!isOwn && (!targets.isEmpty() || mention.role().isRequired()) && !isHidden(user, symbol)) {
                links.put(symbol, new Link(user, symbol, mention.role(), List.copyOf(targets)));
            }
        }
        return List.copyOf(links.values());
    }

    /** The names that an object has in a role other than defining them, resolved or not. */
    List<Mention> mentionsOf(ObjectKey user) {
        return summary(user).mentions().stream()
                .filter(mention -> mention.role() != Role.DEFINES)
                .toList();
    }
}
