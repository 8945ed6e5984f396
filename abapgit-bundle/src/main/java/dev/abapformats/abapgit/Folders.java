package dev.abapformats.abapgit;

import dev.abapformats.api.files.FileTree;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The packages that a repository's folders stand for. */
final class Folders {
    private final FolderLogic logic;
    private final String root;
    private final Map<String, String> packageByFolder = new TreeMap<>();
    private final Map<String, String> parents = new TreeMap<>();

    /** Folders are relative to the starting folder: empty, or ending in a slash. */
    Folders(FolderLogic logic, String root, Collection<String> folders) {
        this.logic = logic;
        this.root = root;
        for (String folder : folders) {
            packageOf(folder);
        }
    }

    String packageOf(String folder) {
        String known = packageByFolder.get(folder);
        if (known != null) {
            return known;
        }
        String path = folder.isEmpty() ? "" : folder.substring(0, folder.length() - 1);
        String parent = folder.isEmpty() ? "" : packageOf(FileTree.folderOf(path));
        String name = folder.isEmpty() ? root : logic.packageOf(FileTree.nameOf(path), parent, root);
        packageByFolder.put(folder, name);
        if (!name.isEmpty()) {
            parents.putIfAbsent(name, parent);
        }
        return name;
    }

    /** Each package with its parent. */
    Map<String, String> parents() {
        return Collections.unmodifiableMap(parents);
    }

    /** Each folder with its package. */
    Map<String, String> packageByFolder() {
        return Collections.unmodifiableMap(packageByFolder);
    }

    /** The length of the longest name that is made from the root's. */
    int longestDerivedName() {
        int longest = root.length();
        for (String name : logic == FolderLogic.FULL ? Set.<String>of() : parents.keySet()) {
            longest = Math.max(longest, name.length());
        }
        return longest;
    }
}
