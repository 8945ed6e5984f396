package dev.abapformats.adt.pull;

import dev.abapformats.adt.files.Inventory;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.session.Discovery;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.source.PartialFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** What a pull has found out about objects and packages. It may be added to from several threads. */
final class Catalog {
    private final Map<ObjectKey, String> adtTypes = new ConcurrentHashMap<>();
    private final Map<ObjectKey, String> homes = new ConcurrentHashMap<>();
    private final Map<String, String> parents = new ConcurrentHashMap<>();
    private final Set<Diagnostic> notes = ConcurrentHashMap.newKeySet();

    static ObjectKey packageKey(String name) {
        return new ObjectKey("DEVC", name);
    }

    /** Adds an object. Its type in ADT's words and its package are empty if unknown. */
    void add(ObjectKey key, String adtType, String packageName) {
        adtTypes.putIfAbsent(key, adtType);
        place(key, packageName);
    }

    void place(ObjectKey key, String packageName) {
        homes.merge(key, packageName, (known, other) -> known.isEmpty() ? other : known);
    }

    /** Adds a package with its object; false if it was known. */
    boolean addPackage(String name, String parent) {
        add(packageKey(name), "DEVC/K", name);
        return parents.putIfAbsent(name, parent) == null;
    }

    void remove(ObjectKey key) {
        adtTypes.remove(key);
        homes.remove(key);
    }

    void warn(String code, String message) {
        notes.add(Diagnostic.warning(code, message));
    }

    /** Reports that objects may be missing, which no run may pass over. */
    void fault(String message) {
        notes.add(Diagnostic.error(PartialFormat.NOT_READ, message));
    }

    List<ObjectKey> keys() {
        return adtTypes.keySet().stream().sorted().toList();
    }

    String adtTypeOf(ObjectKey key) {
        return adtTypes.getOrDefault(key, "");
    }

    String packageOf(ObjectKey key) {
        return homes.getOrDefault(key, "");
    }

    /** The packages as they are known so far. */
    Repository packages() {
        return Repository.UNKNOWN.withPackages(parents);
    }

    /** The types whose objects a listing would show: those that the release is seen to serve or to list. */
    Set<String> typesKnownTo(Discovery discovery) {
        Set<Kind> listed = adtTypes.values().stream()
                .distinct()
                .flatMap(type -> Kind.ofAdtType(type).stream())
                .collect(Collectors.toSet());
        return Kind.types().stream()
                .filter(type ->
                        Kind.ofType(type).stream().allMatch(kind -> discovery.serves(kind) || listed.contains(kind)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Inventory inventory(String root, Set<String> listedTypes) {
        return new Inventory(
                homes,
                parents,
                root,
                listedTypes,
                notes.stream().sorted(Comparator.comparing(Diagnostic::message)).toList());
    }
}
