package dev.abapformats.engine.history;

import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.TreeFormatter;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * What a target remembers of the runs that wrote it. It is a tree of text files under one ref, so that git prints it,
 * fetches it and keeps it out of the log.
 *
 * @param settings the options that shape the commits
 * @param ids the new id of each commit and annotated tag by its old one, each after its parents
 * @param refs the branches and tags that a run made
 * @param unreported what was found in commits that are stored, and that no finished run has told of; this is
 *     not in the tree, but in a file of git's folder
 */
record Ledger(Settings settings, Map<ObjectId, ObjectId> ids, Set<String> refs, FindingCounts unreported) {

    static final String REF = "refs/abap-formats/history";

    private static final String IDS = "map";
    private static final String REFS = "refs";
    private static final String SETTINGS = "settings";

    static Ledger starting(Settings settings) {
        return new Ledger(settings, new LinkedHashMap<>(), new TreeSet<>(), new FindingCounts());
    }

    static Optional<Ledger> of(Repository git, Path folder) throws IOException {
        Ref ref = git.exactRef(REF);
        if (ref == null) {
            return Optional.empty();
        }
        try {
            Ledger ledger = starting(Settings.parse(linesOf(git, ref, SETTINGS)));
            for (String line : linesOf(git, ref, IDS)) {
                String[] pair = line.split(" ", 2);
                ledger.ids.put(ObjectId.fromString(pair[0]), ObjectId.fromString(pair[pair.length - 1]));
            }
            ledger.refs.addAll(linesOf(git, ref, REFS));
            return Optional.of(ledger);
        } catch (IllegalArgumentException
                | NoSuchFileException
                | MissingObjectException
                | IncorrectObjectTypeException _) {
            throw TargetRepository.refusal("The ref " + REF + " of " + folder
                    + " is damaged, or from a later version. Convert the history into a new folder.");
        }
    }

    private static List<String> linesOf(Repository git, Ref ref, String name) throws IOException {
        try (TreeWalk file = TreeWalk.forPath(git, name, ref.getObjectId())) {
            if (file == null) {
                throw new NoSuchFileException(name);
            }
            return new String(git.open(file.getObjectId(0)).getCachedBytes(Integer.MAX_VALUE), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
    }

    ObjectId idOf(ObjectId old) {
        return Objects.requireNonNull(ids.get(old));
    }

    /** Writes the tree, and gives its id. */
    ObjectId writeTo(ObjectStore store) throws IOException {
        TreeFormatter tree = new TreeFormatter();
        Stream<String> pairs = ids.entrySet().stream()
                .map(pair -> pair.getKey().name() + " " + pair.getValue().name());
        tree.append(IDS, FileMode.REGULAR_FILE, store.insert(textOf(pairs)));
        tree.append(REFS, FileMode.REGULAR_FILE, store.insert(textOf(refs.stream())));
        tree.append(SETTINGS, FileMode.REGULAR_FILE, store.insert(textOf(settings.lines())));
        return store.insert(Constants.OBJ_TREE, tree.toByteArray());
    }

    private static Bytes textOf(Stream<String> lines) {
        return Bytes.utf8(lines.map(line -> line + "\n").collect(Collectors.joining()));
    }
}
