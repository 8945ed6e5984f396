package dev.abapformats.engine.rename.names;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Applies the user's rules, and remembers which of them were of use. */
final class Rules {
    private final List<RenameRule> rules;
    private final Set<RenameRule> used = new HashSet<>();
    private final Set<RenameRule> shadowed = new HashSet<>();

    Rules(List<RenameRule> rules) {
        this.rules = rules;
    }

    /** What the first rule that matches makes of a name that the repository defines. */
    Optional<String> forDefined(String type, String name) {
        return first(name, rule -> rule.type().isEmpty() || rule.type().equals(type));
    }

    /** The same for a name that it only uses. */
    Optional<String> forOutside(Symbol symbol) {
        return first(symbol.name(), rule -> rule.reachesOutside() && isFor(rule, symbol.kind()));
    }

    /** Whether a rule would change such a name, if it were for names that live elsewhere. */
    boolean wouldChange(Symbol symbol) {
        return rules.stream()
                .filter(rule -> isFor(rule, symbol.kind()))
                .flatMap(rule -> rule.apply(symbol.name()).stream())
                .findFirst()
                .filter(to -> !to.equals(symbol.name()))
                .isPresent();
    }

    private static boolean isFor(RenameRule rule, SymbolKind kind) {
        return rule.type().isEmpty()
                || kind.named().contains(rule.type())
                || (kind.equals(SymbolKind.FUNCTION) && rule.type().equals(RenameRule.FUNCTION));
    }

    private Optional<String> first(String name, Predicate<RenameRule> applies) {
        List<RenameRule> matching = rules.stream()
                .filter(rule -> applies.test(rule) && rule.apply(name).isPresent())
                .toList();
        shadowed.addAll(matching);
        matching.stream().findFirst().ifPresent(used::add);
        return matching.stream().findFirst().flatMap(rule -> rule.apply(name));
    }

    /** A warning for each rule that named nothing. */
    List<Diagnostic> unused(Collection<String> names) {
        return rules.stream()
                .filter(rule -> !used.contains(rule))
                .map(rule -> Diagnostic.warning(
                        Codes.UNUSED_RULE,
                        shadowed.contains(rule)
                                ? "The rule " + rule + " matches only names that an earlier rule has taken."
                                : "The rule " + rule + " matches no name." + hint(rule, names)))
                .toList();
    }

    private static String hint(RenameRule rule, Collection<String> names) {
        if (names.stream().noneMatch(name -> rule.apply(name).isPresent())) {
            return rule.from().contains("*") ? "" : Spelling.hint(rule.from(), names);
        }
        return " What it fits is of another type, lives elsewhere, or takes its name from something else.";
    }
}
