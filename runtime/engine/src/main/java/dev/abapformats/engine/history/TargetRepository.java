package dev.abapformats.engine.history;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.engine.files.FileNames;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.engine.output.Staging;
import dev.abapformats.engine.output.WorkFolder;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * The git repository that a history goes into, locked for one run. Objects arrive first, then the ledger that names
 * them, then the work tree, and the branches last, so that a kill at any point leaves a sound repository.
 */
final class TargetRepository implements AutoCloseable {

    /** Exists while files and refs are changed, and lists the trees whose checkout has begun. */
    private static final String UNFINISHED = "abap-formats-unfinished";

    /** Holds {@link Ledger#unreported} until a run finishes. */
    private static final String UNREPORTED = "abap-formats-unreported";

    private final Path folder;
    private final Path root;
    private final Optional<Path> temporary;
    private final WorkFolder work;
    private final ObjectStore store;
    private @Nullable Repository git;

    /** A dry run works in a temporary folder, and takes no lock. */
    TargetRepository(Path folder, boolean isDryRun) throws IOException {
        this.folder = folder;
        this.root = Staging.realPathOf(folder);
        this.temporary = isDryRun ? Optional.of(Files.createTempDirectory("abap-formats")) : Optional.empty();
        try {
            this.work = WorkFolder.inside(temporary.orElse(root));
        } catch (IOException e) {
            throw refusal("The target " + folder + " cannot be written: " + IoFailures.reason(e) + ".");
        }
        try {
            this.git = isRepository(root) ? open() : null;
            this.store = new ObjectStore(
                    work.newFiles().resolve("store"), Optional.ofNullable(git).map(TargetRepository::objectsOf));
        } catch (IOException | RuntimeException e) {
            release();
            throw e;
        }
    }

    /** Whether a folder is the top of a repository, bare or not. */
    private static boolean isRepository(Path folder) {
        return Files.exists(folder.resolve(Constants.DOT_GIT))
                || (Files.isRegularFile(folder.resolve(Constants.HEAD))
                        && Files.isDirectory(folder.resolve("objects")));
    }

    /** Git passes over a damaged repository, and takes the one around it. */
    private Repository open() throws IOException {
        GitFolder opened = GitFolder.open(root, folder.toString());
        if (!opened.inside().isEmpty()) {
            opened.close();
            throw refusal("The git repository in " + folder + " is damaged. Choose another folder.");
        }
        return opened.git();
    }

    Path folder() {
        return folder;
    }

    ObjectStore store() {
        return store;
    }

    Optional<Ledger> ledger() throws IOException {
        if (git == null) {
            return Optional.empty();
        }
        Optional<Ledger> ledger = Ledger.of(git, folder);
        Path unreported = gitDirOf(git).resolve(UNREPORTED);
        if (ledger.isPresent() && Files.exists(unreported)) {
            try {
                ledger.get().unreported().read(Files.readAllLines(unreported));
            } catch (IllegalArgumentException | NoSuchElementException _) {
                throw refusal("The file " + unreported + " is damaged, or from another version. If you remove it, the"
                        + " report leaves out what is lost in the commits of the run that was interrupted.");
            }
        }
        return ledger;
    }

    void forgetUnreported() throws IOException {
        Files.deleteIfExists(gitDirOf(created()).resolve(UNREPORTED));
    }

    /** Whether the object is still there. Git removes those that no branch leads to. */
    boolean has(ObjectId id) throws IOException {
        return git != null && git.getObjectDatabase().has(id);
    }

    boolean hasFiles() throws IOException {
        return Files.exists(root)
                && (git == null || !git.isBare())
                && !FolderTree.of(root).paths().isEmpty();
    }

    /** The branches and tags by full name. */
    Map<String, ObjectId> refs() throws IOException {
        Map<String, ObjectId> refs = new TreeMap<>();
        if (git != null) {
            for (Ref ref : git.getRefDatabase().getRefsByPrefix(Constants.R_HEADS, Constants.R_TAGS)) {
                refs.put(ref.getName(), ref.getObjectId());
            }
        }
        return refs;
    }

    /** The full name of the branch that is checked out, or the id of a detached HEAD; empty if it has no commit. */
    Optional<String> head() throws IOException {
        return git == null || git.resolve(Constants.HEAD) == null
                ? Optional.empty()
                : Optional.ofNullable(git.getFullBranch());
    }

    /** Stores the objects so far, and the ledger that lets a later run go on from them. */
    void save(Ledger ledger) throws IOException {
        ObjectId tree = ledger.writeTo(store);
        Repository repository = created();
        store.moveTo(objectsOf(repository));
        Files.move(
                Files.write(
                        work.newFiles().resolve(UNREPORTED),
                        ledger.unreported().lines().toList()),
                gitDirOf(repository).resolve(UNREPORTED),
                StandardCopyOption.ATOMIC_MOVE);
        unlock(repository, Ledger.REF);
        update(repository, Ledger.REF, tree);
    }

    /** Refuses a checkout of this commit if it would overwrite somebody's work. */
    void requireFreeFor(ObjectId commit) throws IOException {
        Optional<String> obstacle = git == null || git.isBare()
                ? Optional.empty()
                : checkoutOf(git, commit).obstacle();
        if (obstacle.isPresent()) {
            throw refusal(
                    "The file " + obstacle.get() + " in " + folder + " has changes that are not committed, and"
                            + " would be overwritten. Undo them or put them aside with git stash -u, and run the command again.");
        }
    }

    /** Refuses to move or remove a branch under another work tree, whose next commit would undo the change. */
    void requireNotCheckedOutElsewhere(RefPlan plan) throws IOException {
        if (git == null) {
            return;
        }
        Path common = git.getCommonDirectory().toPath();
        List<Path> gitDirs =
                new ArrayList<>(git.getConfig().getBoolean("core", "bare", false) ? List.of() : List.of(common));
        if (Files.isDirectory(common.resolve("worktrees"))) {
            try (Stream<Path> linked = Files.list(common.resolve("worktrees"))) {
                linked.forEach(gitDirs::add);
            }
        }
        for (Path gitDir : gitDirs) {
            Path head = gitDir.resolve(Constants.HEAD);
            if (Files.isRegularFile(head) && !Files.isSameFile(gitDir, gitDirOf(git))) {
                String name = Files.readString(head).strip().replaceFirst("^ref: ", "");
                if (plan.moved().containsKey(name) || plan.removed().contains(name)) {
                    throw refusal(
                            "The branch " + SourceHistory.shortName(name) + " of " + folder
                                    + " is checked out in another work tree, which git worktree list names. Run git switch --detach there first.");
                }
            }
        }
    }

    /** Makes the changes that a person sees. */
    void publish(RefPlan plan) throws IOException {
        Repository repository = created();
        Path unfinished = gitDirOf(repository).resolve(UNFINISHED);
        if (Files.exists(unfinished)) {
            for (String name : List.of("index", Constants.HEAD, Constants.PACKED_REFS)) {
                unlock(repository, name);
            }
            for (String name : plan.names()) {
                unlock(repository, name);
            }
        }
        List<String> begun =
                new ArrayList<>(begun(repository).stream().map(ObjectId::name).toList());
        Optional<RefPlan.Head> head = plan.head();
        if (head.isPresent()) {
            begun.add(store.treeOf(head.get().commit()).name());
        }
        Files.move(Files.write(work.newFiles().resolve(UNFINISHED), begun), unfinished, StandardCopyOption.ATOMIC_MOVE);
        if (head.isPresent() && !repository.isBare()) {
            checkoutOf(repository, head.get().commit()).apply(work.newFiles());
        }
        if (head.isPresent() && !head.get().name().equals(repository.getFullBranch())) {
            moveHead(repository, head.get());
        }
        for (String name : plan.removed()) {
            RefUpdate removal = repository.updateRef(name);
            removal.setForceUpdate(true);
            require(removal.delete(), name);
        }
        for (Map.Entry<String, ObjectId> ref : plan.moved().entrySet()) {
            update(repository, ref.getKey(), ref.getValue());
        }
        Files.delete(unfinished);
    }

    private void moveHead(Repository repository, RefPlan.Head head) throws IOException {
        if (head.name().startsWith(Constants.R_HEADS)) {
            require(repository.updateRef(Constants.HEAD).link(head.name()), Constants.HEAD);
        } else {
            RefUpdate detach = repository.updateRef(Constants.HEAD, true);
            detach.setNewObjectId(head.commit());
            require(detach.forceUpdate(), Constants.HEAD);
        }
    }

    private Checkout checkoutOf(Repository repository, ObjectId commit) throws IOException {
        List<ObjectId> earlier = new ArrayList<>(begun(repository));
        ObjectId current = repository.resolve("HEAD^{tree}");
        earlier.add(Objects.requireNonNullElse(current, ObjectId.zeroId()));
        return new Checkout(root, repository, store, earlier, store.treeOf(commit));
    }

    private List<ObjectId> begun(Repository repository) throws IOException {
        Path unfinished = gitDirOf(repository).resolve(UNFINISHED);
        List<ObjectId> trees = new ArrayList<>();
        for (String line : Files.exists(unfinished) ? Files.readAllLines(unfinished) : List.<String>of()) {
            if (ObjectId.isId(line) && has(ObjectId.fromString(line))) {
                trees.add(ObjectId.fromString(line));
            }
        }
        return trees;
    }

    /** A new repository appears by one rename. */
    private Repository created() throws IOException {
        if (git == null) {
            Path made = work.newFiles().resolve("clone");
            try (Repository repository =
                    GitFolder.builder().setWorkTree(made.toFile()).build()) {
                repository.create();
            }
            Files.move(made.resolve(Constants.DOT_GIT), root.resolve(Constants.DOT_GIT));
            git = open();
        }
        return git;
    }

    private void update(Repository repository, String name, ObjectId id) throws IOException {
        RefUpdate update = repository.updateRef(name);
        update.setNewObjectId(id);
        update.setRefLogMessage("abap-formats convert --history", false);
        require(update.forceUpdate(), name);
    }

    private void require(RefUpdate.Result result, String name) {
        switch (result) {
            case NEW, FORCED, FAST_FORWARD, NO_CHANGE -> {}
            default ->
                throw refusal("Git cannot write " + name + " in " + folder + ": another program holds it, or another"
                        + " ref's name is in the way. Mend that, and go on with --update.");
        }
    }

    /** Removes a lock that a killed run left. */
    private static void unlock(Repository repository, String name) throws IOException {
        Path lock = FileNames.resolve(gitDirOf(repository), name + ".lock");
        if (Files.isRegularFile(lock)) {
            Files.delete(lock);
        }
    }

    private static Path gitDirOf(Repository repository) {
        return repository.getDirectory().toPath();
    }

    private static Path objectsOf(Repository repository) {
        return repository.getCommonDirectory().toPath().resolve("objects");
    }

    static FormatException refusal(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_TARGET, message));
    }

    @Override
    public void close() throws IOException {
        store.close();
        release();
    }

    private void release() throws IOException {
        if (git != null) {
            git.close();
        }
        work.close();
        if (temporary.isPresent()) {
            Files.deleteIfExists(temporary.get());
        }
    }
}
