package dev.abapformats.engine.projection;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The ids that the cause of a loss can have. Most are declared, by a type or by a format. Three families are named after
 * what a repository holds, so only their form is known.
 */
public final class CauseIds {
    /** An object is left out; its type follows. */
    static final String TYPE = "type-";

    /** The model has no place for it; the table or element follows. */
    static final String UNMAPPED = "unmapped-";

    private static final Pattern FAMILIES = Pattern.compile(TYPE + "[a-z0-9]{4}|(?:" + UNMAPPED + "|sources-)[a-z0-9-]+"
            + "|old-name-(?:literal|in-literal|start|dynamic|code|value|unmapped|[a-z0-9]{4})");

    /** What the engine and the toolkit report without a path. */
    private static final Set<String> GENERAL =
            Set.of("lost-in-renaming", "translations", "other-files", "old-dialect", Codes.DATA_LOSS);

    private CauseIds() {}

    /** Refuses ids to accept in a run that would take every loss anyway. */
    public static void requireStrict(Set<String> accepted, boolean isStrict) {
        if (!accepted.isEmpty() && !isStrict) {
            throw slip("--accept has a meaning only with --strict.");
        }
    }

    /** Refuses an id that neither occurs in a run nor could in another. Only then are all declarations read. */
    public static void requireKnown(Set<String> accepted, List<Diagnostic> found, FormatRegistry registry) {
        if (accepted.isEmpty()) {
            return;
        }
        Set<String> occurring = new TreeSet<>();
        found.stream()
                .filter(finding -> finding.isLoss() || finding.isDoubt())
                .forEach(loss -> occurring.add(loss.cause().id()));
        Set<String> doubtful = new TreeSet<>(accepted);
        doubtful.removeIf(id -> occurring.contains(id) || FAMILIES.matcher(id).matches());
        Set<String> known = doubtful.isEmpty() ? Set.of() : declared(registry);
        for (String id : doubtful) {
            if (!known.contains(id)) {
                String hint = Spelling.hint(id, occurring);
                throw slip("--accept knows no cause \"" + id + "\"."
                        + (hint.isEmpty() ? Spelling.hint(id, known) : hint)
                        + (occurring.isEmpty() ? "" : " This run has " + String.join(", ", occurring) + "."));
            }
        }
    }

    /** The id for an object that is left out. */
    static String ofType(String type) {
        return TYPE + type.toLowerCase(Locale.ROOT);
    }

    private static Set<String> declared(FormatRegistry registry) {
        Set<String> ids = new TreeSet<>(GENERAL);
        ids.addAll(PartNames.allIds());
        registry.listFormatPlugins()
                .forEach(plugin -> ids.addAll(new GuardedFormat(plugin.id(), plugin).call(plugin::lossCauses)));
        return ids;
    }

    private static FormatException slip(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
