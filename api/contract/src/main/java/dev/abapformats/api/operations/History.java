package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Diagnostic;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The result of converting a git history. After a dry run, or a strict one that refused, it says what would have been
 * done.
 *
 * @param head the branch or tag whose commit counts as the last
 * @param lastCommit that commit's id in the source
 * @param rootPackage the root package that all commits were converted with, or empty
 * @param last what a conversion of that commit alone reports
 * @param applied whether the target was written
 * @param refused whether a strict run found, in any commit, something lost or broken
 * @param converted the number of commits that this run converted; the target had the others
 * @param commits every commit of the branches and tags, each after its parents
 * @param refs the branches and tags, sorted by name
 * @param findings what was lost or broken in the commits since the last finished run, in the order of first occurrence
 * @param diagnostics what is to be said of the history as a whole
 */
@ProviderType
public record History(
        String head,
        String lastCommit,
        String rootPackage,
        Conversion last,
        boolean applied,
        boolean refused,
        int converted,
        List<Commit> commits,
        List<Ref> refs,
        List<Finding> findings,
        List<Diagnostic> diagnostics) {

    /** Copies the lists. */
    public History {
        commits = List.copyOf(commits);
        refs = List.copyOf(refs);
        findings = List.copyOf(findings);
        diagnostics = List.copyOf(diagnostics);
    }

    /**
     * One commit.
     *
     * @param source its id in the source
     * @param target its id in the target; empty if it is not there
     */
    public record Commit(String source, String target) {}

    /**
     * A branch or tag.
     *
     * @param name its full name in the target, such as {@code refs/heads/main}
     * @param status whether the target's was added, changed or removed, or is unchanged or kept
     */
    public record Ref(String name, Outcome.Status status) {}

    /**
     * One cause in one object or file, however many commits it occurs in.
     *
     * @param diagnostic what was said of it first
     * @param firstCommit the source's id of the commit that this was said of
     * @param commits the number of commits that it occurs in
     */
    public record Finding(Diagnostic diagnostic, String firstCommit, int commits) {}
}
