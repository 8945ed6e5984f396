package dev.abapformats.engine.references;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.Summary.Mention;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the object that defines a name: the one that is called so, or else one that holds such a part. */
final class Definitions {
    /** The programs that a system generates for a function group, which no format need store. */
    private static final Pattern OF_FUNCTION_GROUP = Pattern.compile("(/\\w+/)?(?:SAPL(.+)|L(.+)(?:UXX|[U$V]\\d\\d))");

    /** Objects of these types have the names of what they accompany, so a literal does not mean them. */
    private static final List<String> ACCOMPANYING = List.of("DEVC", "STOB", "SUSH", "SOTR", "TABU");

    private static final String PROXY = "SPRX";

    private final ReferenceIndex index;
    private final Map<String, List<ObjectKey>> byName = new HashMap<>();
    private final Map<String, Map<String, ObjectKey>> partsByType = new HashMap<>();

    Definitions(ReferenceIndex index) {
        this.index = index;
        for (ObjectKey key : index.keys()) {
            byName.computeIfAbsent(key.name(), _ -> new ArrayList<>(1)).add(key);
        }
    }

    /** A quick test that needs no object to be read, and is safe in any thread. */
    boolean mayDefine(String name) {
        return NameSyntax.mayBeCustomers(name) || byName.containsKey(name);
    }

    /** The objects that are called as a symbol is. This too reads none. */
    List<ObjectKey> byName(Symbol symbol) {
        List<ObjectKey> found = new ArrayList<>(1);
        for (ObjectKey key : byName.getOrDefault(symbol.name(), List.of())) {
            if (symbol.kind().equals(SymbolKind.ANY)
                    ? !ACCOMPANYING.contains(key.type())
                    : symbol.kind().named().contains(key.type())) {
                found.add(key);
            }
        }
        return found;
    }

    List<ObjectKey> of(Symbol symbol) {
        List<ObjectKey> named = byName(symbol);
        if (!named.isEmpty()) {
            return named;
        }
        Symbol asPart = symbol.kind().equals(SymbolKind.ANY) ? new Symbol(SymbolKind.FUNCTION, symbol.name()) : symbol;
        for (String type : symbol.kind().containers()) {
            Map<String, ObjectKey> parts = partsOf(type);
            ObjectKey container = parts.getOrDefault(asPart.identity(), parts.get(symbol.name()));
            if (container != null) {
                return List.of(container);
            }
        }
        Matcher generated = OF_FUNCTION_GROUP.matcher(symbol.name());
        return symbol.kind().space().equals(SymbolKind.PROGRAM.space()) && generated.matches()
                ? byName(new Symbol(SymbolKind.of("FUGR"), generated.replaceFirst("$1$2$3")))
                : List.of();
    }

    /** By the identity of each part. An object without a model may hold any word in its files, in any space. */
    private Map<String, ObjectKey> partsOf(String type) {
        Map<String, ObjectKey> parts = partsByType.get(type);
        if (parts != null) {
            return parts;
        }
        parts = new HashMap<>();
        List<ObjectKey> containers =
                index.keys().stream().filter(key -> key.type().equals(type)).toList();
        index.read(containers);
        for (ObjectKey container : containers) {
            Summary summary = index.summary(container);
            for (Mention mention : summary.mentions()) {
                if (!summary.isRead()) {
                    parts.putIfAbsent(mention.symbol().name(), container);
                } else if (mention.role() == Role.DEFINES) {
                    parts.putIfAbsent(mention.symbol().identity(), container);
                }
            }
        }
        if (type.equals(PROXY) && containers.stream().anyMatch(this::liesBesideItsObject)) {
            parts.clear();
        }
        partsByType.put(type, parts);
        return parts;
    }

    /** Some tools store a proxy in place of the objects that are generated from it, and others beside them. */
    private boolean liesBesideItsObject(ObjectKey proxy) {
        return index.summary(proxy).mentions().stream()
                .anyMatch(mention -> mention.role() == Role.DEFINES
                        && !byName(mention.symbol()).isEmpty());
    }
}
