package dev.abapformats.api.operations;

import java.util.List;

/**
 * The names under which a source's objects are to be written.
 *
 * @param rules for each name, the first that matches wins
 * @param includesLiterals whether a literal that is exactly an old name is renamed too
 */
public record Renaming(List<RenameRule> rules, boolean includesLiterals) {
    /** Every name stays. */
    public static final Renaming NONE = new Renaming(List.of(), false);

    /** Copies the rules. */
    public Renaming {
        rules = List.copyOf(rules);
    }

    /** Whether there is no rule. */
    public boolean isNone() {
        return rules.isEmpty();
    }
}
