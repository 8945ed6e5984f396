package dev.abapformats.engine.merge;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.repository.RepositoryFiles;
import dev.abapformats.engine.repository.RepositoryOpener;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a merge has beyond an update: what both sides come from, and what settles conflicts.
 *
 * @param others the objects that have a base of their own
 */
public record MergeBase(RepositoryOpener opener, Map<ObjectKey, RepositoryOpener> others, MergeTerms terms) {
    /** Indexes each base once. */
    public Ancestors open(OpenRepository theirs, OpenRepository ours) throws IOException {
        Map<RepositoryOpener, OpenRepository> indexed = new HashMap<>();
        Map<ObjectKey, OpenRepository> own = new HashMap<>();
        for (Map.Entry<ObjectKey, RepositoryOpener> other : others.entrySet()) {
            if (!indexed.containsKey(other.getValue())) {
                indexed.put(other.getValue(), open(other.getValue(), theirs, ours));
            }
            own.put(other.getKey(), indexed.get(other.getValue()));
        }
        return new Ancestors(open(opener, theirs, ours), own);
    }

    /** A base may have no files at all. */
    private static OpenRepository open(RepositoryOpener opener, OpenRepository theirs, OpenRepository ours)
            throws IOException {
        if (RepositoryFiles.of(opener.files()).visible().paths().isEmpty()) {
            Repository facts = theirs.facts().withRemainder(Remainder.NONE);
            return OpenRepository.of(theirs.format(), opener.files(), new RepositoryIndex(facts, List.of(), List.of()));
        }
        // A format that does not store the root package is told ours, or every object would seem to have moved.
        String root = ours.facts().rootPackage();
        OpenRepository base = (root.isEmpty() ? opener : opener.withRootPackage(root)).index();
        base.misplacement().ifPresent(error -> {
            throw new FormatException(
                    Diagnostic.error(error.code(), "In the base " + opener.source() + ": " + error.message()));
        });
        // With a wrong base, what either side deleted would come back without a word.
        List<ObjectKey> keys =
                base.keys().filter(key -> !PackageObjects.is(key)).toList();
        if (!keys.isEmpty() && keys.stream().noneMatch(key -> theirs.has(key) || ours.has(key))) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    "The base " + opener.source()
                            + " shares no object with either side, so it is not what they come from."
                            + " Check its path, or name an empty folder if they have no common past."));
        }
        return base;
    }
}
