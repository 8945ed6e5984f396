package dev.abapformats.engine.references;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what a repository needs from outside, and tells a customer's names among that from SAP's. */
public final class MissingNames {
    /** Objects of other types, such as those of a service, are often named after SAP's. */
    private static final Set<String> SHOWING_A_NAMESPACE =
            Set.of("NSPC", "DEVC", "CLAS", "INTF", "PROG", "FUGR", "DOMA", "DTEL", "TTYP", "DDLS", "MSAG");

    private final ReferenceIndex index;
    private final List<ReferenceIndex> installed;
    private final Set<String> namespaces = new HashSet<>();

    /**
     * A name that nothing in the repository defines.
     *
     * @param symbol with the narrowest kind that any use gives it
     * @param links its uses, sorted by user
     */
    public record Missing(Symbol symbol, List<Link> links) {

        /** The objects that use it, sorted. */
        public List<ObjectKey> users() {
            return links.stream().map(Link::user).distinct().toList();
        }
    }

    /** @param installed further repositories whose objects count as present */
    public MissingNames(ReferenceIndex index, List<ReferenceIndex> installed) {
        this.index = index;
        this.installed = installed;
        addNamespacesOf(index);
        installed.forEach(this::addNamespacesOf);
    }

    private void addNamespacesOf(ReferenceIndex repository) {
        for (ObjectKey key : repository.keys()) {
            if (SHOWING_A_NAMESPACE.contains(key.type())) {
                namespaces.add(key.type().equals("NSPC") ? key.name() : NameSyntax.namespaceOf(key.name()));
            }
        }
        namespaces.remove("");
    }

    /** Whether a name starts with Z or Y, or is in a namespace of the repositories. */
    public boolean isCustomers(Symbol symbol) {
        return NameSyntax.isInCustomerRange(symbol) || namespaces.contains(NameSyntax.namespaceOf(symbol.name()));
    }

    /** All that some objects need and that is absent, sorted by name. */
    public List<Missing> neededBy(Collection<ObjectKey> users) {
        index.read(users);
        Map<String, List<Link>> byIdentity = new HashMap<>();
        for (ObjectKey user : users) {
            for (Link link : index.linksOf(user)) {
                if (link.targets().isEmpty()) {
                    byIdentity
                            .computeIfAbsent(link.symbol().identity(), _ -> new ArrayList<>())
                            .add(link);
                }
            }
        }
        return byIdentity.values().stream()
                .map(links -> new Missing(narrowest(links), List.copyOf(links)))
                .filter(missing -> installed.stream()
                        .allMatch(other -> other.definersOf(missing.symbol()).isEmpty()))
                .filter(missing -> !isCreatedByCode(missing.symbol()))
                .sorted(Comparator.comparing(Missing::symbol))
                .toList();
    }

    /** Code has use for a lock object's bare name only to create it, as abapGit does when it first runs. */
    private boolean isCreatedByCode(Symbol symbol) {
        if (!symbol.kind().code().equals("ENQU") || !isCustomers(symbol)) {
            return false;
        }
        Summary.Mention literal = new Summary.Mention(new Symbol(SymbolKind.ANY, symbol.name()), Role.POSSIBLE);
        index.read(index.keys());
        return index.keys().stream()
                .anyMatch(key -> index.isRead(key) && index.mentionsOf(key).contains(literal));
    }

    /** The symbol of those links to one name that says most about its kind. */
    public static Symbol narrowest(List<Link> links) {
        return links.stream()
                .map(Link::symbol)
                .min(Comparator.comparingInt(symbol -> breadthOf(symbol.kind())))
                .orElseThrow();
    }

    private static int breadthOf(SymbolKind kind) {
        return kind.named().size();
    }
}
