package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.support.Glob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.revwalk.RevWalk;

/**
 * The branches and tags of a source that are to be converted, with their commits.
 *
 * @param refs what each leads to, a commit or a tag, by its full name in the target
 * @param head the one of them whose commit counts as the last
 * @param commits each after its parents
 * @param remote the names that the branches of its remotes would have in the target
 * @param notes what of the repository is left out
 */
record SourceHistory(
        NavigableMap<String, RevObject> refs,
        String head,
        List<RevCommit> commits,
        Set<String> remote,
        List<Diagnostic> notes) {

    static SourceHistory of(Repository git, String source, List<String> wanted) throws IOException {
        if (!git.getObjectDatabase().getShallowCommits().isEmpty()) {
            throw refusal(
                    source + " is a shallow clone, which lacks the start of its history. Run git fetch --unshallow"
                            + " there (in GitHub Actions, set fetch-depth: 0).");
        }
        List<Ref> all = git.getRefDatabase().getRefsByPrefix(Constants.R_REFS).stream()
                .filter(ref -> !ref.isSymbolic() || (isLocal(ref) && ref.getObjectId() != null))
                .toList();
        List<Diagnostic> notes = new ArrayList<>();
        NavigableMap<String, RevObject> refs = new TreeMap<>();
        List<String> candidates = new ArrayList<>(List.of(String.valueOf(git.getFullBranch())));
        try (RevWalk walk = new RevWalk(git)) {
            walk.setRetainBody(false);
            walk.sort(RevSort.TOPO);
            walk.sort(RevSort.REVERSE, true);
            for (Map.Entry<String, Ref> ref : chosen(all, source, wanted).entrySet()) {
                RevObject object = walk.parseAny(ref.getValue().getObjectId());
                if (walk.peel(object) instanceof RevCommit commit) {
                    refs.put(ref.getKey(), object);
                    walk.markStart(commit);
                } else {
                    notes.add(Diagnostic.warning(
                            Codes.HISTORY,
                            "The tag " + shortName(ref.getKey()) + " leads to no commit, and is left out."));
                }
            }
            if (refs.isEmpty()) {
                throw refusal(
                        source + " has no branch or tag with a commit. Commit first; or, if HEAD is detached, name"
                                + " its commit with git switch -c main.");
            }
            List<RevCommit> commits = new ArrayList<>();
            walk.forEach(commits::add);
            if (wanted.isEmpty()) {
                noteWhatStays(git, all, refs.keySet(), commits, notes);
            }
            candidates.addAll(List.of(Constants.R_HEADS + "main", Constants.R_HEADS + "master", refs.firstKey()));
            return new SourceHistory(
                    refs,
                    candidates.stream().filter(refs::containsKey).findFirst().orElseThrow(),
                    commits,
                    all.stream()
                            .filter(SourceHistory::isRemote)
                            .map(SourceHistory::localName)
                            .collect(Collectors.toSet()),
                    notes);
        } catch (MissingObjectException e) {
            throw incomplete(source, e);
        }
    }

    RevCommit lastCommit() {
        return commitOf(Objects.requireNonNull(refs.get(head)));
    }

    static RevCommit commitOf(RevObject object) {
        return object instanceof RevTag tag ? commitOf(tag.getObject()) : (RevCommit) object;
    }

    static String shortName(String ref) {
        return Repository.shortenRefName(ref);
    }

    static FormatException incomplete(String source, MissingObjectException failure) {
        return refusal(source + " lacks the git object " + failure.getObjectId().name()
                + ". Clone it again, without --filter.");
    }

    /** A remote's branch counts only if it is named, and then becomes a local one. */
    private static Map<String, Ref> chosen(List<Ref> all, String source, List<String> wanted) {
        Map<String, Ref> chosen = new TreeMap<>();
        if (wanted.isEmpty()) {
            all.stream().filter(SourceHistory::isLocal).forEach(ref -> chosen.put(ref.getName(), ref));
        }
        for (String name : wanted) {
            Pattern pattern = Pattern.compile(Glob.regex(name));
            Predicate<Ref> fits = ref -> pattern.matcher(ref.getName()).matches()
                    || pattern.matcher(shortName(ref.getName())).matches();
            List<Ref> local =
                    all.stream().filter(SourceHistory::isLocal).filter(fits).toList();
            List<Ref> found = local.isEmpty()
                    ? all.stream().filter(SourceHistory::isRemote).filter(fits).toList()
                    : local;
            if (found.isEmpty()) {
                throw refusal(source + " has no branch or tag " + name + "." + hintFor(name, all));
            }
            for (Ref ref : found) {
                Ref other = chosen.put(localName(ref), ref);
                if (other != null && !Objects.equals(other.getObjectId(), ref.getObjectId())) {
                    throw refusal(shortName(other.getName()) + " and " + shortName(ref.getName())
                            + " would be the same branch in the target. Name only one.");
                }
            }
        }
        return chosen;
    }

    private static String hintFor(String name, List<Ref> all) {
        return all.stream()
                .filter(ref -> isRemote(ref) && shortName(localName(ref)).equals(name))
                .findFirst()
                .map(ref -> " Did you mean " + shortName(ref.getName()) + "?")
                .orElseGet(() -> Spelling.hint(
                        name, all.stream().map(ref -> shortName(ref.getName())).toList()));
    }

    private static void noteWhatStays(
            Repository git, List<Ref> all, Set<String> taken, List<RevCommit> commits, List<Diagnostic> notes)
            throws IOException {
        List<String> remote = all.stream()
                .filter(ref -> isRemote(ref) && !taken.contains(localName(ref)))
                .map(ref -> shortName(ref.getName()))
                .toList();
        if (!remote.isEmpty()) {
            notes.add(Diagnostic.warning(
                    Codes.HISTORY,
                    "Branches that only a remote has are left out: " + remote.size() + ", such as " + remote.getFirst()
                            + ". Name them with --ref, or convert a bare clone."));
        }
        Ref head = git.exactRef(Constants.HEAD);
        if (head != null
                && !head.isSymbolic()
                && commits.stream().noneMatch(commit -> commit.equals(head.getObjectId()))) {
            notes.add(Diagnostic.warning(
                    Codes.HISTORY,
                    "HEAD is detached, and its commit is left out, since no branch or tag leads to it."));
        }
        if (all.stream().anyMatch(ref -> ref.getName().startsWith(Constants.R_NOTES))) {
            notes.add(Diagnostic.warning(Codes.HISTORY, "The notes of git notes are left out."));
        }
        if (all.stream().anyMatch(ref -> ref.getName().startsWith("refs/replace/"))) {
            notes.add(Diagnostic.warning(Codes.HISTORY, "The replacements of git replace are not applied."));
        }
    }

    private static boolean isLocal(Ref ref) {
        return ref.getName().startsWith(Constants.R_HEADS) || ref.getName().startsWith(Constants.R_TAGS);
    }

    private static boolean isRemote(Ref ref) {
        return ref.getName().startsWith(Constants.R_REMOTES);
    }

    private static String localName(Ref ref) {
        return ref.getName().replaceFirst("^refs/remotes/[^/]+/", Constants.R_HEADS);
    }

    private static FormatException refusal(String message) {
        return new FormatException(Diagnostic.error(Codes.NOT_FOUND, message));
    }
}
