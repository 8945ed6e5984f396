package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;

/** Resolves the name of a revision as git does, also in the spellings that JGit lacks. */
record Revisions(Repository git, String source) {
    private static final Pattern UPSTREAM = Pattern.compile("(?i)(.*)@\\{(?:u|upstream)}(.*)");
    private static final String FORK = "...";

    /** The tree of a revision. {@code A...B} is the last commit that both have. */
    ObjectId treeOf(String revision) throws IOException {
        int dots = revision.indexOf(FORK);
        ObjectId named = dots < 0
                ? resolve(revision, "")
                : mergeBase(revision.substring(0, dots), revision.substring(dots + FORK.length()));
        try {
            return Objects.requireNonNull(git.resolve(named.name() + "^{tree}"));
        } catch (IncorrectObjectTypeException | MissingObjectException e) {
            throw absent(revision);
        }
    }

    private ObjectId mergeBase(String one, String other) throws IOException {
        try (RevWalk walk = new RevWalk(git)) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(walk.parseCommit(resolve(one, "^{commit}")));
            walk.markStart(walk.parseCommit(resolve(other, "^{commit}")));
            ObjectId base = walk.next();
            if (base == null) {
                throw GitTree.unusable(
                        source,
                        "The two revisions have no commit in common. In a shallow clone, fetch the history first"
                                + " (in GitHub Actions, fetch-depth: 0).");
            }
            return base;
        }
    }

    private ObjectId resolve(String revision, String kind) throws IOException {
        try {
            ObjectId named = git.resolve(plain(revision));
            ObjectId peeled = named == null ? null : git.resolve(named.name() + kind);
            if (peeled != null) {
                return peeled;
            }
        } catch (AmbiguousObjectException e) {
            throw GitTree.unusable(source, "Several objects start with " + revision + ". Give more digits.");
        } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
            // Reported below.
        }
        throw absent(revision);
    }

    /** Spells out {@code @} and {@code @{u}}. */
    private String plain(String revision) throws IOException {
        Matcher upstream = UPSTREAM.matcher(revision);
        if (upstream.matches()) {
            String branch = upstream.group(1).matches("|@|HEAD") ? String.valueOf(git.getBranch()) : upstream.group(1);
            String tracked = new BranchConfig(git.getConfig(), branch).getTrackingBranch();
            if (tracked == null) {
                throw GitTree.unusable(
                        source,
                        "The branch " + branch + " has no upstream. Name the remote branch, such as origin/main.");
            }
            return tracked + upstream.group(2);
        }
        return revision.replaceFirst("^(?:$|@(?=$|[~^]))", "HEAD");
    }

    private FormatException absent(String revision) throws IOException {
        List<String> names = git.getRefDatabase().getRefs().stream()
                .map(ref -> Repository.shortenRefName(ref.getName()))
                .toList();
        return GitTree.unusable(
                source,
                "The repository has no revision \"" + revision
                        + "\". Name a branch, tag or commit; in a shallow clone, fetch it first."
                        + Spelling.hint(revision, names.contains(revision) ? List.of() : names));
    }
}
