package dev.abapformats.engine.references;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows whose declarations an object's code sees: those of the other includes of its program, and of superclasses. */
final class SharedScopes {
    private final ReferenceIndex index;
    private @Nullable Map<ObjectKey, List<ObjectKey>> includers;

    /** Questions come object by object, so one answer is all that is worth keeping. */
    private @Nullable ObjectKey lastUser;

    private List<LocalNames.Packed> lastScopes = List.of();

    SharedScopes(ReferenceIndex index) {
        this.index = index;
    }

    boolean hide(ObjectKey user, Symbol symbol) {
        if (!LocalNames.canBeHidden(symbol.kind())) {
            return false;
        }
        if (!user.equals(lastUser)) {
            Set<ObjectKey> seen = reachable(reachable(List.of(user), this::includersOf), this::seenFrom);
            seen.remove(user);
            lastScopes =
                    seen.stream().map(key -> index.summary(key).localNames()).toList();
            lastUser = user;
        }
        return lastScopes.stream().anyMatch(scope -> scope.hides(symbol));
    }

    private List<ObjectKey> seenFrom(ObjectKey key) {
        List<ObjectKey> seen = includesOf(key);
        for (String name : index.summary(key).localNames().superclasses()) {
            seen.addAll(index.definersOf(new Symbol(SymbolKind.of("CLAS"), name)));
        }
        return seen;
    }

    private List<ObjectKey> includesOf(ObjectKey key) {
        List<ObjectKey> includes = new ArrayList<>();
        index.mentionsOf(key).stream()
                .filter(mention -> mention.symbol().kind().equals(SymbolKind.INCLUDE))
                .forEach(mention -> includes.addAll(index.definersOf(mention.symbol())));
        return includes;
    }

    private List<ObjectKey> includersOf(ObjectKey key) {
        if (!index.summary(key).isInclude()) {
            return List.of();
        }
        Map<ObjectKey, List<ObjectKey>> known = includers;
        if (known == null) {
            known = new HashMap<>();
            List<ObjectKey> programs = index.keys().stream()
                    .filter(other -> other.type().equals("PROG") || other.type().equals("FUGR"))
                    .toList();
            index.read(programs);
            for (ObjectKey program : programs) {
                for (ObjectKey include : includesOf(program)) {
                    known.computeIfAbsent(include, _ -> new ArrayList<>()).add(program);
                }
            }
            includers = known;
        }
        return known.getOrDefault(key, List.of());
    }

    private static Set<ObjectKey> reachable(Collection<ObjectKey> from, Function<ObjectKey, List<ObjectKey>> next) {
        Set<ObjectKey> reached = new HashSet<>(from);
        for (Deque<ObjectKey> open = new ArrayDeque<>(from); !open.isEmpty(); ) {
            next.apply(open.remove()).stream().filter(reached::add).forEach(open::add);
        }
        return reached;
    }
}
