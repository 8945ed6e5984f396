package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.api.usage.Usage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads, converts, compares and validates repositories in any registered format. It is an OSGi service; on a plain class path,
 * {@code dev.abapformats.engine.Engine} makes one.
 *
 * <pre>{@code
 * Conversion result = operations.convert(Source.of(Path.of("repo")), Target.folder("aff", Path.of("out")));
 * result.diagnostics().forEach(System.out::println);
 * }</pre>
 *
 * <p>All methods are safe for use by several threads, and end in one of four ways:
 *
 * <ul>
 *   <li>with a result, whose diagnostics name each object that was broken or lost something;
 *   <li>with a {@link FormatException}, if the operation cannot be done at all;
 *   <li>with an {@link IOException}, if files cannot be reached;
 *   <li>with a {@link CancellationException}, if the {@link Monitor} asks for it or the thread is interrupted.
 * </ul>
 *
 * <p>A source is never changed, and an operation that throws leaves its target as it was.
 */
@ProviderType
public interface Operations {
    /** The formats that these operations use. */
    FormatRegistry registry();

    /** The same operations, telling a monitor of their progress and stopping when it says so. */
    Operations monitoredBy(Monitor monitor);

    /** The objects of a repository and their files. No object is parsed. */
    Listing list(Source source) throws IOException;

    /** All objects of a repository, held in memory together. A broken one is a diagnostic. */
    Reading read(Source source) throws IOException;

    /**
     * One object of a repository; its name may be in any case. A broken one is a diagnostic.
     *
     * @throws FormatException if it is absent
     */
    Reading read(Source source, ObjectKey key) throws IOException;

    /** Writes a repository in the target's format. */
    Conversion convert(Source source, Target target) throws IOException;

    /**
     * Writes a git repository with one commit for each commit of the source, each converted by itself. An
     * {@linkplain Target#update() update} adds the commits that the target lacks. A run that is cancelled or killed
     * keeps the commits that it has stored, and an update goes on from there.
     *
     * @param source a git repository, bare or not, or a folder in its work tree
     * @param refs the branches and tags, in whose names {@code *} stands for any text; with none, all local ones
     */
    History convertHistory(Source source, Target target, List<String> refs) throws IOException;

    /**
     * Writes objects, from a live system for instance, as a repository in the target's format. An
     * {@linkplain Target#update() update} changes these objects and removes none.
     */
    Conversion write(List<AbapObject> objects, Target target) throws IOException;

    /**
     * Brings what changed from {@code base} to {@code theirs} into the target, as an {@linkplain Target#update() update}
     * that keeps the target's own changes. The three may be in any formats; the target's is detected if it is empty. An
     * object with a conflict stays as it is, and the others are merged.
     *
     * @param base what both sides come from; it may have no files at all
     * @param theirs the other side, whose {@linkplain Source#selection() selection} holds for the whole merge
     * @param preference the side that settles conflicts, if any
     */
    default Merge merge(Source base, Source theirs, Target target, Preference preference) throws IOException {
        throw new UnsupportedOperationException("These operations cannot merge.");
    }

    /**
     * Merges two repositories into each other, in any formats. Nothing is written: the result has both trees as they
     * should be, and the caller stores them and remembers them as the next run's {@link Pairing#last()}. An object that
     * cannot be merged in both directions is held back on both sides. A first run merges nothing unless each object
     * that differs has a winner, whose version or lack of one then holds for both.
     */
    default Sync sync(Pairing pairing, SyncOptions options) throws IOException {
        throw new UnsupportedOperationException("These operations cannot sync.");
    }

    /**
     * Makes a package of a system as a repository is. It plans first, and applies the plan only if that has changes
     * and is confirmed. A system cannot roll back, so from then on no failure or cancellation is thrown: the result
     * says where each object stands.
     *
     * @param source its root package is taken to be the target's
     * @param confirmation is shown the plan, on the calling thread, unless it is blocked or a dry run
     */
    default Push push(Source source, PushTarget target, Predicate<Push> confirmation) throws IOException {
        throw new UnsupportedOperationException("These operations cannot push.");
    }

    /**
     * How two repositories differ in content. Layout, derived values and administrative values are no difference.
     * Between two formats, neither is what one of them cannot hold.
     */
    default Diff diff(Source older, Source newer) throws IOException {
        return diff(older, newer, key -> true);
    }

    /** How some objects of two repositories differ. The others are not read. */
    Diff diff(Source older, Source newer, Predicate<ObjectKey> wanted) throws IOException;

    /**
     * How two repositories differ, in more detail or less.
     *
     * @throws FormatException also if an ignored path is no property
     */
    default Diff diff(Source older, Source newer, DiffOptions options) throws IOException {
        if (!options.equals(DiffOptions.PLAIN)) {
            throw new UnsupportedOperationException("These operations take no options for a comparison.");
        }
        return diff(older, newer);
    }

    /** What would break an import of a repository, and what departs from its format's conventions. */
    Validation validate(Source source) throws IOException;

    /**
     * Validates a repository, and checks its AFF files against JSON schemas.
     *
     * @param schemas files named {@code <type>-v<n>.json} at any depth; nothing else is fetched
     */
    Validation validate(Source source, Source schemas) throws IOException;

    /** Validates a repository with further checks. */
    default Validation validate(Source source, ValidationOptions options) throws IOException {
        throw new UnsupportedOperationException("These operations take no options for a validation.");
    }

    /**
     * What an object uses, in the repository and outside of it. Its name may be in any case.
     *
     * @throws FormatException if it is absent
     */
    default Usage uses(Source source, ObjectKey key, Reach reach) throws IOException {
        throw new UnsupportedOperationException("These operations know no references.");
    }

    /** Which packages the source's {@linkplain Source#selection() selection} uses, and what it needs from outside. */
    default Overview uses(Source source) throws IOException {
        throw new UnsupportedOperationException("These operations know no references.");
    }

    /**
     * What uses an object, which need not be in the repository. The type {@code FUNC} asks about a function module.
     *
     * @throws FormatException if it is absent and nothing uses it
     */
    default Usage usedBy(Source source, ObjectKey key, Reach reach) throws IOException {
        throw new UnsupportedOperationException("These operations know no references.");
    }

    /** Rewrites a folder's files in its format's native layout. No value changes, and no file comes or goes. */
    Normalization normalize(Source folder) throws IOException;

    /** The files that {@link #normalize} would rewrite. Nothing is written, so any source will do. */
    Normalization checkLayout(Source source) throws IOException;

    /** The files that {@link #checkLayout} lists, as {@link #normalize} would write them, for a caller that writes itself. */
    default MemoryTree normalized(Source source) throws IOException {
        throw new UnsupportedOperationException("These operations normalize only folders.");
    }

    /** The wanted files of a source, by path and in no format, for a command that reads other things than objects. */
    MemoryTree files(Source source, Predicate<String> wanted) throws IOException;
}
