package dev.abapformats.engine.plugin;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.engine.support.LargestFileTracker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The formats that are surest of a tree.
 *
 * @param evidence how sure they are
 * @param formats the formats, sorted by id; none if there is no evidence
 * @param failures what went wrong in formats that could not tell
 */
public record Detection(Evidence evidence, List<GuardedFormat> formats, List<Diagnostic> failures) {

    /** Asks each format that can read. One that fails does not keep the others from their work. */
    public static Detection of(FormatRegistry registry, FileTree tree) {
        Evidence best = Evidence.NONE;
        List<GuardedFormat> surest = new ArrayList<>();
        List<Diagnostic> failures = new ArrayList<>();
        for (FormatPlugin plugin : registry.listFormatPlugins()) {
            try {
                GuardedFormat format = new GuardedFormat(new GuardedFormat("", plugin).call(plugin::id), plugin);
                Evidence evidence = format.canRead()
                        ? new LargestFileTracker()
                                .watch(() -> format.call(() -> format.reader().recognise(tree)))
                        : Evidence.NONE;
                if (evidence.compareTo(best) > 0) {
                    best = evidence;
                    surest.clear();
                }
                if (evidence == best && evidence != Evidence.NONE) {
                    surest.add(format);
                }
            } catch (FormatException e) {
                failures.add(e.diagnostic());
            }
        }
        return new Detection(best, surest, failures);
    }

    /** The formats that have better evidence than a given one, if that is more than weak. */
    public static Optional<Detection> surerThan(GuardedFormat format, FormatRegistry registry, FileTree tree) {
        Evidence own = format.call(() -> format.reader().recognise(tree));
        return Optional.of(of(registry, tree))
                .filter(surest -> surest.evidence.compareTo(own) > 0 && surest.evidence != Evidence.WEAK);
    }

    /** The one format; {@code what} names the tree in the failure if there is none, or several. */
    public GuardedFormat single(FormatRegistry registry, String what) {
        if (formats.size() == 1) {
            return formats.get(0);
        }
        if (formats.size() > 1) {
            throw new FormatException(Diagnostic.error(
                    Codes.AMBIGUOUS,
                    what + " could be " + names() + ". Name its format with --from, or the folder of one repository."));
        }
        if (!failures.isEmpty()) {
            throw new FormatException(failures.get(0));
        }
        List<String> ids =
                registry.status().formats().stream().map(RegisteredFormat::id).toList();
        throw new FormatException(Diagnostic.error(
                Codes.UNKNOWN_FORMAT,
                "No format recognises " + what + ". Check the path, or name the format with --from. Available formats: "
                        + (ids.isEmpty() ? "none" : String.join(", ", ids)) + "."));
    }

    /** The formats' ids, for a message. */
    public String names() {
        return formats.stream().map(GuardedFormat::id).collect(Collectors.joining(" or "));
    }
}
