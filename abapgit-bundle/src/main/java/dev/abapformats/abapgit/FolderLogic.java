package dev.abapformats.abapgit;

import java.util.Locale;

/** How a package's folder is named, given the packages above it. */
enum FolderLogic {
    /** After the package, less its parent's name. */
    PREFIX,
    /** After the package. */
    FULL,
    /** After the package, less the root package's name. */
    MIXED;

    /** The most characters of a package's name. */
    static final int LONGEST_NAME = 30;

    String packageOf(String folder, String parent, String root) {
        String name = folder.toUpperCase(Locale.ROOT).replace('#', '/');
        return switch (this) {
            case PREFIX -> parent + "_" + name;
            case MIXED -> root + "_" + name;
            case FULL -> root.startsWith("$") ? "$" + name : name;
        };
    }

    /** The folder's name; empty if reading it would not give the package's name back. */
    String folderOf(String packageName, String parent, String root) {
        String prefix = this == FULL ? (root.startsWith("$") ? "$" : "") : (this == PREFIX ? parent : root) + "_";
        String folder = packageName.startsWith(prefix) ? packageName.substring(prefix.length()) : "";
        return folder.toLowerCase(Locale.ROOT).replace('/', '#');
    }
}
