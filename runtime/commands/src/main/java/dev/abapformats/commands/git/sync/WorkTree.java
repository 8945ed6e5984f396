package dev.abapformats.commands.git.sync;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sees that a sync overwrites nothing in a clone's folder that no commit has. All paths start at that folder. */
record WorkTree(Clone side) {
    private static final int MOST_NAMED = 5;

    /** The files that differ from the branch's commit, and those that git neither tracks nor ignores. */
    List<String> uncommitted() throws IOException {
        return side
                .git()
                .items(
                        "status",
                        "--porcelain",
                        "-z",
                        "--no-renames",
                        "--untracked-files=all",
                        "--ignore-submodules=all",
                        "--",
                        ".")
                .stream()
                .map(entry -> entry.substring("XY ".length() + side.prefix().length()))
                .distinct()
                .toList();
    }

    void refuse(List<String> uncommitted) {
        if (!uncommitted.isEmpty()) {
            throw new CommandException(side.name() + " has changes that are not committed: " + listed(uncommitted)
                    + ". Commit, stash or ignore them, and sync again.");
        }
    }

    /** Refuses changes that git could not check out as they are, or only over a file that it ignores. */
    void requireRoomFor(FileChanges changes) throws IOException {
        Set<String> leaving = changes.removed().stream().map(WorkTree::folded).collect(Collectors.toSet());
        Map<String, String> tracked = side.filesAt(side.head()).ids();
        List<String> obstacles = changes.written().keySet().stream()
                .filter(path -> !tracked.containsKey(path) && !leaving.contains(folded(path)))
                .flatMap(path -> obstacleTo(path).stream())
                .distinct()
                .toList();
        if (!obstacles.isEmpty()) {
            throw new CommandException(
                    "In " + side.name() + ", the sync would overwrite what git ignores or is no plain file: "
                            + listed(obstacles) + ". Move it away, and sync again.");
        }
        for (Map.Entry<String, String> file :
                attribute("text", changes.written().keySet()).entrySet()) {
            Bytes content = changes.written().getOrDefault(file.getKey(), Bytes.utf8(""));
            if (file.getValue().equals("set")
                    && content.decode(StandardCharsets.ISO_8859_1).contains("\r\n")) {
                throw new CommandException(
                        "The .gitattributes of " + side.name() + " would have git change the line ends of "
                                + file.getKey() + ". Mark it with -text or text=auto there, and sync again.");
            }
        }
        requireUnfiltered(changes.written().keySet());
        side.git().feed("", List.of("update-index", "-q", "--ignore-submodules", "--refresh"));
    }

    /** Of a file with a filter, such as Git LFS, a commit holds something else than its content. */
    void requireUnfiltered(Collection<String> paths) throws IOException {
        Set<String> filtered = attribute("filter", paths).keySet();
        if (!filtered.isEmpty()) {
            throw new CommandException(
                    "The .gitattributes of " + side.name() + " give a filter, such as Git LFS, to files of objects: "
                            + listed(filtered) + ". A sync reads and writes them only as plain files.");
        }
    }

    /** The value of an attribute, for the paths that have it. */
    private Map<String, String> attribute(String name, Collection<String> paths) throws IOException {
        String[] words = side.git()
                .feed(
                        paths.stream().map(path -> path + "\0").collect(Collectors.joining()),
                        List.of("check-attr", "-z", "--stdin", name))
                .split("\0");
        Map<String, String> values = new TreeMap<>();
        for (int i = 0; i + 2 < words.length; i += 3) {
            if (!words[i + 2].equals("unspecified") && !words[i + 2].equals("unset")) {
                values.put(words[i], words[i + 2]);
            }
        }
        return values;
    }

    private Optional<String> obstacleTo(String path) {
        for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
            Path folder = side.git().folder().resolve(path.substring(0, end));
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                return Optional.of(path.substring(0, end));
            }
        }
        return Optional.of(path)
                .filter(_ -> Files.exists(side.git().folder().resolve(path), LinkOption.NOFOLLOW_LINKS));
    }

    /** On Windows and macOS, a file whose name changes only in case would be in its own way. */
    private static String folded(String path) {
        return path.toLowerCase(Locale.ROOT);
    }

    private static String listed(Collection<String> paths) {
        return paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : "");
    }
}
