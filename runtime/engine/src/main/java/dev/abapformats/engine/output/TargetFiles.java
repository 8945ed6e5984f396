package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/**
 * The files that a target will have: those it has now, with what is put and deleted. It sees to it that no two share a
 * path, on any file system, and that a file whose content stays is not touched.
 */
public final class TargetFiles {

    private final Destination destination;
    private final FileTree existing;
    private final List<String> existingPaths;
    private final Set<String> deleted = new HashSet<>();
    private final Set<String> replaced = new HashSet<>();

    /** Who has which path. Files that merely stay are not among them. */
    private final PathOwners owners = new PathOwners();

    /** The shares that wait for the rest of their file, by path. */
    private final NavigableMap<String, Shares> shares = new TreeMap<>();

    private record Shares(Bytes joined, BinaryOperator<Bytes> join) {}

    public TargetFiles(Destination destination) throws IOException {
        this.destination = destination;
        this.existing = destination.existing();
        this.existingPaths = existing.paths();
    }

    /** Whether the target had a file at this very path. */
    private boolean had(String path) {
        return Collections.binarySearch(existingPaths, path) >= 0;
    }

    /** Keeps others from taking the path of a file that stays as it is. */
    public void keep(String path, Object owner) {
        Optional<String> obstacle = obstacleTo(path);
        if (obstacle.isPresent() && (!had(obstacle.get()) || replaced.contains(obstacle.get()))) {
            throw collision(path, owner, obstacle.get());
        }
        owners.add(path, owner);
        deleted.remove(path);
    }

    /** The path that stands in the way of another: the same but for case, a file where a folder must be, or reverse. */
    public Optional<String> obstacleTo(String path) {
        return owners.obstacleTo(path);
    }

    /**
     * Adds or replaces a file; {@code owner} names in a message what it belongs to.
     *
     * @throws FormatException if the path is taken
     */
    public void put(String path, Bytes own, Object owner) throws IOException {
        Shares waiting = shares.remove(path);
        Bytes content = waiting == null ? own : waiting.join().apply(own, waiting.joined());
        Optional<String> obstacle = obstacleTo(SafePaths.require(path));
        if (obstacle.isPresent()) {
            throw collision(path, owner, obstacle.get());
        }
        owners.add(path, owner);
        if (had(path)) {
            deleted.remove(path);
            if (content.equals(IoFailures.read(existing, path))) {
                return;
            }
            replaced.add(path);
        }
        destination.put(path, content);
    }

    /** As {@link #put}, for the file that another tree has at the same path. */
    public void copy(String path, FileTree from, Object owner) throws IOException {
        if (!had(path) && !shares.containsKey(path) && obstacleTo(path).isEmpty() && destination.link(path, from)) {
            owners.add(path, owner);
        } else {
            put(path, IoFailures.read(from, path), owner);
        }
    }

    /** Adds to a file that several objects have a share of. It is written when it is put, or by {@link #putShares}. */
    public void share(String path, Bytes share, BinaryOperator<Bytes> join) {
        shares.merge(
                path, new Shares(share, join), (first, next) -> new Shares(join.apply(first.joined(), share), join));
    }

    /** Writes the shares that still wait, each into the file that stays at its path, if any. */
    public void putShares() throws IOException {
        for (Map.Entry<String, Shares> waiting : new TreeMap<>(shares).entrySet()) {
            String path = waiting.getKey();
            boolean stays = had(path) && !deleted.contains(path) && !replaced.contains(path);
            if (stays) {
                owners.remove(path);
            }
            put(
                    path,
                    stays ? IoFailures.read(existing, path) : waiting.getValue().joined(),
                    "several objects");
        }
    }

    /** Removes a file that the target had, unless it is put or kept, before or after. */
    public void delete(String path) {
        if (had(path) && !owners.has(path)) {
            deleted.add(path);
        }
    }

    /** The target as it will be, if nothing more is put or deleted. */
    public FileTree view() {
        List<String> paths = new ArrayList<>(existingPaths);
        paths.removeAll(deleted);
        owners.paths().filter(path -> !had(path)).forEach(paths::add);
        return new PartialTree(
                path -> had(path) && !replaced.contains(path) ? existing.read(path) : destination.staged(path), paths);
    }

    public void commit() throws IOException {
        new TreeSet<>(deleted).forEach(destination::delete);
        destination.commit();
    }

    private FormatException collision(String path, Object owner, String other) {
        String message = other.equals(path)
                ? owners.ownerOf(other) + " and " + owner + " both need the path " + path + "."
                : owners.ownerOf(other) + " needs the path " + other + " and " + owner + " needs " + path
                        + ", which cannot both exist on every file system.";
        return new FormatException(Diagnostic.error(Codes.PATH_COLLISION, message + " Rename or remove one."));
    }
}
