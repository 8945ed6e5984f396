package dev.abapformats.engine.repository;

import dev.abapformats.api.files.FileTree;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Recognises what editors and file managers leave behind. */
final class EditorFiles {

    private static final Set<String> NAMES = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");
    private static final List<String> BACKUP_ENDINGS = List.of(".bak", ".orig", ".BAK");

    private EditorFiles() {}

    /** Whether a path is a stray among the sorted paths of its tree. */
    static boolean isStray(String path, List<String> all) {
        String name = FileTree.nameOf(path);
        if (NAMES.contains(name)
                || name.endsWith("~")
                || name.startsWith("._")
                || name.startsWith(".#")
                || (name.startsWith("#") && name.endsWith("#"))
                || (name.startsWith(".") && (name.endsWith(".swp") || name.endsWith(".swo")))) {
            return true;
        }
        // An object's payload may have any extension, so these count only beside their original.
        for (String ending : BACKUP_ENDINGS) {
            if (name.endsWith(ending)) {
                return Collections.binarySearch(all, path.substring(0, path.length() - ending.length())) >= 0;
            }
        }
        return false;
    }
}
