package dev.abapformats.engine.rename.names;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.repository.PackageObjects;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What each name of a repository becomes. {@link NamePlanner} fills it; then any thread may ask. */
public final class NewNames {
    private final Map<String, Entry> byIdentity = new HashMap<>();
    private final NavigableMap<String, Set<String>> byWord = new TreeMap<>();
    private final Map<String, Set<String>> typesByWord = new HashMap<>();
    private final Map<String, Start> starts = new HashMap<>();
    private final Map<ObjectKey, ObjectKey> keys = new HashMap<>();
    private final Map<ObjectKey, ObjectKey> withheldKeys = new HashMap<>();
    private final Map<ObjectKey, Map<String, String>> own = new HashMap<>();
    private final Set<String> changed = new HashSet<>();

    /** @param types those of the objects that define the name; none if it lives elsewhere or is generated */
    private record Entry(String to, Set<String> types) {}

    /** What the start of a generated name becomes, if this many characters follow it. */
    private record Start(String to, int following) {}

    /** The new name of a symbol, which may be the old one; empty if nothing that it could mean is known. */
    public Optional<String> of(Symbol symbol) {
        Entry entry = byIdentity.get(symbol.identity());
        if (entry == null) {
            return generated(symbol);
        }
        SymbolKind kind = symbol.kind();
        boolean fits = entry.types().isEmpty()
                || entry.types().stream()
                        .anyMatch(type ->
                                kind.named().contains(type) || kind.containers().contains(type));
        return fits ? Optional.of(entry.to()) : Optional.empty();
    }

    /** The same for a name of a kind that is given by its code. */
    public Optional<String> of(String kind, String name) {
        return of(new Symbol(SymbolKind.of(kind), name));
    }

    /** The new name of a word, if all that has this name gets the same. */
    public Optional<String> ofWord(String word) {
        Set<String> all = byWord.get(word);
        if (all == null) {
            return ofGenerated(word);
        }
        return all.size() == 1 ? all.stream().findFirst() : Optional.empty();
    }

    /** The new name of a program that a system generates, and that the model therefore lacks. */
    public Optional<String> ofGenerated(String word) {
        return byWord.containsKey(word) ? Optional.empty() : generated(new Symbol(SymbolKind.PROGRAM, word));
    }

    /** Whether something that had this name has another. */
    public boolean isOld(String word) {
        return changed.contains(word)
                || (word.startsWith("L", NameSyntax.namespaceOf(word).length())
                        && ofGenerated(word).filter(name -> !name.equals(word)).isPresent());
    }

    /** Whether an old name goes on where this text ends. */
    public boolean startsOldName(String text) {
        return byWord.subMap(text, false, text + Character.MAX_VALUE, false).keySet().stream()
                .anyMatch(changed::contains);
    }

    /** Whether an object of a type defines something with this name. */
    public boolean isDefinedBy(String word, String type) {
        return typesByWord.getOrDefault(word, Set.of()).contains(type);
    }

    public ObjectKey keyOf(ObjectKey old) {
        return keys.getOrDefault(old, old);
    }

    /** The key that an object would get if it could be read. */
    public ObjectKey intendedKeyOf(ObjectKey old) {
        return withheldKeys.getOrDefault(old, keyOf(old));
    }

    void putWithheldKey(ObjectKey old, ObjectKey intended) {
        withheldKeys.put(old, intended);
    }

    public String packageOf(String old) {
        return old.isEmpty() ? old : keyOf(PackageObjects.keyOf(old)).name();
    }

    /** The names that an object defines and that change, its own included. */
    public Map<String, String> definedBy(ObjectKey key) {
        return own.getOrDefault(key, Map.of());
    }

    /** Whether no name changes. */
    public boolean isEmpty() {
        return changed.isEmpty();
    }

    /** What a name in a space has been given, whatever defines it. */
    Optional<String> given(Symbol symbol) {
        return Optional.ofNullable(byIdentity.get(symbol.identity())).map(Entry::to);
    }

    /** The same, or else what follows from the name of something else. */
    Optional<String> givenOrGenerated(Symbol symbol) {
        return given(symbol).or(() -> generated(symbol));
    }

    void put(Symbol symbol, String to) {
        byIdentity.putIfAbsent(symbol.identity(), new Entry(to, new HashSet<>()));
        byWord.computeIfAbsent(symbol.name(), _ -> new HashSet<>()).add(to);
        if (!to.equals(symbol.name())) {
            changed.add(symbol.name());
        }
    }

    void put(Definition definition, String to) {
        Symbol symbol = definition.symbol();
        put(symbol, to);
        String type = definition.owner().type();
        Objects.requireNonNull(byIdentity.get(symbol.identity())).types().add(type);
        typesByWord.computeIfAbsent(symbol.name(), _ -> new HashSet<>()).add(type);
        if (!to.equals(symbol.name())) {
            own.computeIfAbsent(definition.owner(), _ -> new HashMap<>()).put(symbol.name(), to);
        }
    }

    void putKey(ObjectKey old, String name) {
        keys.put(old, new ObjectKey(old.type(), name));
        if (!name.equals(old.name())) {
            own.computeIfAbsent(old, _ -> new HashMap<>()).put(old.name(), name);
        }
    }

    void putStart(Symbol start, String to, int following) {
        starts.put(start.identity(), new Start(to, following));
    }

    private Optional<String> generated(Symbol symbol) {
        String identity = symbol.identity();
        for (int end = identity.length() - 1; end > symbol.kind().space().length() && !starts.isEmpty(); end--) {
            Start start = starts.get(identity.substring(0, end));
            if (start != null && start.following() == identity.length() - end) {
                return Optional.of(start.to() + identity.substring(end));
            }
        }
        return Optional.empty();
    }
}
