package dev.abapformats.engine.sync;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Pairing;
import dev.abapformats.api.operations.Pairing.Ancestor;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.diff.RepositoryDiff;
import dev.abapformats.engine.merge.MergeBase;
import dev.abapformats.engine.merge.MergeTerms;
import dev.abapformats.engine.pipeline.Pipeline;
import dev.abapformats.engine.projection.CauseIds;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The merges and comparisons that a sync is made of, each a plain call of what {@code merge} and {@code diff} run. */
public record Exchange(Versions versions, Monitor monitor, Pairing pairing, SyncOptions options) {
    private static final Source NOTHING = Source.of(new MemoryTree(Map.of()));

    String nameOf(Side side) {
        return pairing.party(side).name();
    }

    /** Both repositories as they are now. */
    Both<Source> present() {
        return new Both<>(pairing.a().source(), pairing.b().source());
    }

    /** One repository as it is now. Its files have no name of their own, so a failure is given the party's. */
    OpenRepository index(Side side) throws IOException {
        try {
            return versions.index(present().of(side));
        } catch (FormatException e) {
            String file = e.diagnostic().file();
            throw new FormatException(e.diagnostic().in(nameOf(side) + (file.isEmpty() ? "" : "/" + file)));
        }
    }

    /** The base for a merge into a side. It tells most in the format that the changes come from. */
    static Source baseFor(Side into, Ancestor ancestor) {
        return ancestor.of(into.other()).or(() -> ancestor.of(into)).orElse(NOTHING);
    }

    /** Brings into one of two trees what the other has changed since the bases. */
    Merge merge(Side into, Both<Source> trees, Source base, Map<ObjectKey, Source> ownBases, Set<ObjectKey> heldBack)
            throws IOException {
        Map<ObjectKey, RepositoryOpener> others = new HashMap<>();
        for (Map.Entry<ObjectKey, Source> own : ownBases.entrySet()) {
            others.put(own.getKey(), versions.opener(own.getValue()));
        }
        MergeTerms terms = new MergeTerms(
                key -> options.winnerFor(key)
                        .map(winner -> winner == into ? Preference.OURS : Preference.THEIRS)
                        .orElse(Preference.NONE),
                Set.copyOf(heldBack));
        Target target = Target.memory(
                index(into).format().id(), versions.opener(trees.of(into)).files());
        target = options.force() ? target.force() : target;
        target = options.ignoresLayout() ? target.ignoreLayout() : target;
        try {
            return new Pipeline(versions.registry(), monitor, target)
                    .merge(
                            new MergeBase(versions.opener(base), others, terms),
                            versions.opener(trees.of(into.other())));
        } catch (FormatException e) {
            throw e.diagnostic().code().equals(Codes.PARTIAL_SOURCE) ? partial(into) : e;
        }
    }

    /** The merges themselves are not strict, since only the last ones count. */
    List<Diagnostic> refusalsAmong(List<Diagnostic> findings) {
        CauseIds.requireKnown(options.accepted(), findings, versions.registry());
        Target target =
                (options.strict() ? Target.memory("").strict() : Target.memory("")).accepting(options.accepted());
        Pipeline judge = new Pipeline(versions.registry(), monitor, target);
        return findings.stream().map(judge::weighed).filter(target::refuses).toList();
    }

    /** A side with the files that a merge has given it. */
    Source after(Side side, Merge merge) throws IOException {
        return present()
                .of(side)
                .withFiles(merge.update().files())
                .withFormat(index(side).format().id());
    }

    Diff diff(Both<Source> trees, Predicate<ObjectKey> wanted, boolean detailed) throws IOException {
        return new RepositoryDiff(wanted, new DiffOptions(List.of(), detailed, options.ignoresLayout()), monitor)
                .compare(versions.registry(), filesOf(trees.a()), filesOf(trees.b()));
    }

    private Source filesOf(Source source) throws IOException {
        RepositoryOpener opener = versions.opener(source);
        return opener.source().withFiles(opener.files());
    }

    /** An update's own message speaks of a source, a target and options that a sync does not have. */
    private FormatException partial(Side into) {
        return new FormatException(Diagnostic.error(
                Codes.PARTIAL_SOURCE,
                "The sync would remove objects from " + nameOf(into) + ", but " + nameOf(into.other())
                        + " seems to be only a part of the application, or another one. Nothing was changed."
                        + " Check it, or pass --force to remove all the same."));
    }
}
