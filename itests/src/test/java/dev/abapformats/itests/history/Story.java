package dev.abapformats.itests.history;

import static dev.abapformats.itests.PlainJava.OPERATIONS;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.files.GitFolder;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;

/** A bare source repository whose commits a test writes itself, down to their bytes. */
final class Story implements AutoCloseable {

    static final String PEOPLE =
            "author Ann <ann@example.com> 1500000000 +0530\ncommitter Bob <bob@example.com> 1600000000 -0800\n";

    final Clone clone;
    private final Repository git;

    Story(Path folder) throws IOException {
        Clone.assumeGit();
        clone = at(Files.createDirectories(folder));
        clone.git("init", "--bare", "--initial-branch=main");
        git = GitFolder.builder().setGitDir(folder.toFile()).build();
    }

    static Clone at(Path folder) {
        return Clone.at(folder, System.getenv("PATH"));
    }

    /** The example's files in a format, to be changed. */
    static Map<String, Bytes> example(String format) throws IOException {
        Source example = Source.of(Checkout.EXAMPLE);
        return new TreeMap<>(
                OPERATIONS.convert(example, Target.memory(format)).files().files());
    }

    /** Commits files and moves a branch there. The ends of their names tell scripts, links and submodules. */
    String commit(String branch, Map<String, Bytes> files, String... parents) throws IOException {
        return commitAs(branch, files, PEOPLE + "\nA change\n", parents);
    }

    /** The same, with what follows the parents given as ISO 8859-1. */
    String commitAs(String branch, Map<String, Bytes> files, String rest, String... parents) throws IOException {
        DirCache index = DirCache.newInCore();
        DirCacheBuilder builder = index.builder();
        try (ObjectInserter inserter = git.newObjectInserter()) {
            for (Map.Entry<String, Bytes> file : files.entrySet()) {
                DirCacheEntry entry = new DirCacheEntry(file.getKey());
                entry.setFileMode(modeOf(file.getKey()));
                entry.setObjectId(
                        inserter.insert(Constants.OBJ_BLOB, file.getValue().toArray()));
                builder.add(entry);
            }
            builder.finish();
            StringBuilder text =
                    new StringBuilder("tree " + index.writeTree(inserter).name() + "\n");
            Stream.of(parents)
                    .forEach(parent -> text.append("parent ").append(parent).append('\n'));
            return ref(
                    "refs/heads/" + branch,
                    insert(Constants.OBJ_COMMIT, text.append(rest).toString()));
        }
    }

    String tag(String name, String object, String type, String message) throws IOException {
        return ref(
                "refs/tags/" + name,
                insert(
                        Constants.OBJ_TAG,
                        "object " + object + "\ntype " + type + "\ntag " + name
                                + "\ntagger Cy <cy@example.com> 1700000000 +0100\n\n" + message));
    }

    String ref(String name, String id) throws IOException {
        RefUpdate update = git.updateRef(name);
        update.setNewObjectId(ObjectId.fromString(id));
        update.forceUpdate();
        return id;
    }

    private String insert(int type, String text) throws IOException {
        try (ObjectInserter inserter = git.newObjectInserter()) {
            return inserter.insert(type, text.getBytes(StandardCharsets.ISO_8859_1))
                    .name();
        }
    }

    private static FileMode modeOf(String path) {
        if (path.endsWith(".link") || path.endsWith(".module")) {
            return path.endsWith(".link") ? FileMode.SYMLINK : FileMode.GITLINK;
        }
        return path.endsWith(".sh") ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE;
    }

    @Override
    public void close() {
        git.close();
    }
}
