package dev.abapformats.aff;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.toolkit.aff.AffNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Ties folders to packages, which AFF leaves open. A folder is the package whose {@code .devc.json} it holds. Without
 * one it is a package if it is named like one and sits directly in a package or at the top; any other folder only
 * groups the objects of the package around it.
 */
final class Packages {
    private static final Pattern PACKAGE_NAME = Pattern.compile("(?=.{1,30}$)(?:[YZ$]|/\\w+/|\\w+_)[\\w-]*");

    private final String base;
    private final String givenRoot;
    private final Map<String, List<String>> declaredIn = new HashMap<>();
    private final Map<String, String> superPackages = new HashMap<>();
    private final Map<String, String> byFolder = new HashMap<>();
    private final Map<String, String> parents = new TreeMap<>();
    private boolean hasHomeless;

    /**
     * @param base the folder that holds all objects
     * @param givenRoot the package for objects outside all others; may be empty
     */
    Packages(String base, String givenRoot) {
        this.base = base;
        this.givenRoot = givenRoot;
    }

    /** Records a package's own file. All are declared before any folder is asked about. */
    void declare(String folder, String name, String superPackage) {
        declaredIn.computeIfAbsent(folder, any -> new ArrayList<>()).add(name);
        superPackages.put(name, superPackage.toUpperCase(Locale.ROOT));
    }

    /** The package of an object in a folder; empty if nothing tells. */
    String of(ObjectKey key, String folder) {
        if (key.type().equals("DEVC")) {
            add(key.name(), folder);
            return key.name();
        }
        String name = ofFolder(folder);
        if (name.isEmpty() && !givenRoot.isEmpty()) {
            parents.putIfAbsent(givenRoot, "");
            return givenRoot;
        }
        hasHomeless |= name.isEmpty();
        return name;
    }

    /** The repository that the objects asked about make up. */
    Repository describe(String language) {
        Map<String, String> packages = new TreeMap<>();
        parents.forEach((name, parent) ->
                packages.put(name, parents.containsKey(parent) && !parent.equals(name) ? parent : ""));
        List<String> tops = packages.keySet().stream()
                .filter(name -> "".equals(packages.get(name)))
                .toList();
        String root = tops.size() == 1 && !hasHomeless ? tops.get(0) : givenRoot;
        return new Repository("", root, language, packages, Remainder.NONE);
    }

    private String ofFolder(String folder) {
        String name = byFolder.get(folder);
        if (name == null) {
            name = ownPackage(folder);
            if (!name.isEmpty()) {
                add(name, folder);
            } else if (!folder.equals(base)) {
                name = ofFolder(parentOf(folder));
            }
            byFolder.put(folder, name);
        }
        return name;
    }

    private void add(String name, String folder) {
        String around = folder.equals(base) ? "" : ofFolder(parentOf(folder));
        String declared = superPackages.getOrDefault(name, "");
        parents.putIfAbsent(name, declared.isEmpty() ? around : declared);
    }

    /** Of several packages in one folder, it is the one that the folder is named after, or else the topmost. */
    private String ownPackage(String folder) {
        String name = nameOf(folder);
        List<String> declared = declaredIn.getOrDefault(folder, List.of());
        if (declared.isEmpty()) {
            return PACKAGE_NAME.matcher(name).matches() && isInPackageFolder(folder) ? name : "";
        }
        return declared.contains(name)
                ? name
                : declared.stream()
                        .filter(it -> !declared.contains(superPackages.get(it)))
                        .findFirst()
                        .orElse(declared.get(0));
    }

    private boolean isInPackageFolder(String folder) {
        String parent = parentOf(folder);
        return !folder.equals(base)
                && (parent.equals(base) || !ownPackage(parent).isEmpty());
    }

    private String nameOf(String folder) {
        return folder.equals(base)
                ? ""
                : AffNames.decode(folder.substring(parentOf(folder).length(), folder.length() - 1));
    }

    private static String parentOf(String folder) {
        return folder.isEmpty() ? "" : FileTree.folderOf(folder.substring(0, folder.length() - 1));
    }
}
