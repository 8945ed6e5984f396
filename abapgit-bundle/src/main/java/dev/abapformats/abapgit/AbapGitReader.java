package dev.abapformats.abapgit;

import dev.abapformats.abapgit.data.DataFolder;
import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.web.Parents;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the objects and packages of an abapGit repository. */
final class AbapGitReader implements RepositoryReader {
    private static final String PACKAGE_FILE = "package.devc.xml";

    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        List<String> paths = tree.paths();
        boolean isDescribed = paths.stream().anyMatch(Descriptor.FILE::equalsIgnoreCase);
        boolean hasSources = false;
        boolean hasJson = false;
        boolean hasXml = false;
        String start = isDescribed ? "" : Site.usualStart(paths);
        for (String path : paths.stream().filter(path -> path.startsWith(start)).toList()) {
            hasXml = hasXml || Candidates.isMetadata(tree, path);
            if (isDescribed && hasXml) {
                return Evidence.DESCRIBED;
            }
            Optional<FileName> name = hasXml ? Optional.empty() : FileName.parse(FileTree.nameOf(path));
            hasSources |= name.isPresent() && name.get().isSource();
            hasJson |= name.isPresent() && name.get().suffix().equals(FileName.JSON);
        }
        if (isDescribed && (hasSources || hasJson)) {
            return Evidence.DESCRIBED;
        }
        return hasXml ? Evidence.OBJECTS : isDescribed || hasSources ? Evidence.WEAK : Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        List<String> paths = tree.paths();
        Site site = Site.find(tree, paths);
        Map<Candidates.Place, List<String>> objects = objects(tree, paths, site);
        int start = site.startingFolder().length();
        Set<String> used = new TreeSet<>();
        objects.keySet().forEach(place -> used.add(place.folder().substring(start)));
        String given = context.repository().rootPackage();
        String root = given.isEmpty() ? deriveRoot(site.descriptor(), objects.keySet(), used, context) : given;
        Folders folders = new Folders(site.descriptor().folderLogic(), root, used);
        checkLengths(folders, site, given, context);
        List<ObjectEntry> entries = new ArrayList<>();
        Parents parents = new Parents();
        objects.forEach((place, files) -> {
            String packageName = folders.packageOf(place.folder().substring(start));
            ObjectKey key = place.key().type().equals("DEVC")
                    ? new ObjectKey("DEVC", packageName)
                    : parents.keyOf(place.key(), files, tree);
            entries.add(new ObjectEntry(key, packageName, files));
        });
        entries.addAll(DataFolder.entries(tree, dataPaths(paths, site)));
        if (site.descriptorPath().isEmpty()) {
            context.report(Diagnostic.info(
                            Codes.ASSUMED,
                            "There is no " + Descriptor.FILE + ". The starting folder was taken to be "
                                    + site.descriptor().setting("STARTING_FOLDER") + ", the folder logic "
                                    + site.descriptor().folderLogic() + " and the main language "
                                    + site.descriptor().setting("MASTER_LANGUAGE") + ".")
                    .because("repository-settings"));
        }
        if (objects.isEmpty()) {
            checkStartingFolder(tree, site, entries, context);
        }
        Struct data = parents.addTo(Layout.remember(site, folders));
        return new RepositoryIndex(
                new Repository(
                        site.descriptor().setting("NAME"),
                        root,
                        site.descriptor().language(),
                        folders.parents(),
                        new Remainder(AbapGit.FORMAT, data, site.descriptor().leftovers(site.descriptorPath()))),
                entries,
                site.descriptorPath().isEmpty() ? List.of() : List.of(site.descriptorPath()));
    }

    @Override
    public Struct settings(Repository repository) {
        Struct settings = repository.remainder().dataFor(AbapGit.FORMAT).struct(Pull.SETTINGS);
        Descriptor descriptor = Descriptor.of(settings);
        return settings.with("STARTING_FOLDER", "/" + descriptor.startingFolder())
                .with("FOLDER_LOGIC", descriptor.folderLogic().name());
    }

    @Override
    public void check(FileTree tree, RepositoryIndex index, FormatContext context) {
        Struct data = index.repository().remainder().data();
        if (data.struct(Pull.SETTINGS).text("MASTER_LANGUAGE").isEmpty()) {
            context.report(
                    Diagnostic.error(Codes.IMPORT_REFUSED, "abapGit pulls only in the main language, and none is set.")
                            .withRemedy("Add MASTER_LANGUAGE to .abapgit.xml.")
                            .in(index.descriptors().get(0)));
        }
        if (new Descriptor(data.struct(Layout.DESCRIPTOR)).isEarly()) {
            context.report(Diagnostic.error(
                            Codes.IMPORT_REFUSED,
                            "Since April 2020, abapGit does not read settings that stand in <" + Descriptor.EARLY_DATA
                                    + ">.")
                    .withRemedy("Rename that element to DATA.")
                    .in(index.descriptors().getFirst()));
        }
        if (index.descriptors().isEmpty()) {
            context.report(Diagnostic.warning(
                            Codes.MISSING_METADATA,
                            "There is no " + Descriptor.FILE + ", so abapGit will use its defaults. Add the file.")
                    .in(Descriptor.FILE));
        }
        Map<String, String> seen = new HashMap<>();
        Layout.packagesByFolder(data).forEach((folder, name) -> {
            String other = seen.putIfAbsent(name, folder);
            if (other != null) {
                context.report(Diagnostic.error(
                                Codes.PACKAGE_NAME,
                                "This folder and " + other + " both stand for the package " + name
                                        + ". Rename one of them.")
                        .in(folder + PACKAGE_FILE));
            }
        });
    }

    /** Reading no objects would pass for success, so a conversion says it too. Table content needs no such folder. */
    private static void checkStartingFolder(
            FileTree tree, Site site, List<ObjectEntry> tableContent, FormatContext context) throws IOException {
        String start = site.startingFolder();
        if (tree.paths().stream().anyMatch(path -> path.regionMatches(true, 0, start, 0, start.length()))
                || site.descriptorPath().isEmpty()) {
            return;
        }
        Candidates elsewhere = new Candidates(tree);
        List<String> known =
                tableContent.stream().flatMap(entry -> entry.files().stream()).toList();
        tree.paths().stream().filter(path -> !known.contains(path)).forEach(elsewhere::add);
        if (!known.isEmpty() && elsewhere.objects().isEmpty()) {
            return;
        }
        String message = "The starting folder " + site.descriptor().setting("STARTING_FOLDER") + " does not exist";
        Optional<String> folder = elsewhere.objects().keySet().stream()
                .map(Candidates.Place::folder)
                .min(Comparator.comparingInt(String::length));
        String text = Xml.decode(site.descriptorPath(), tree.read(site.descriptorPath()));
        context.report((folder.isPresent()
                        ? Diagnostic.error(
                                Codes.NOT_FOUND,
                                message + ", and object files lie outside it, in /" + folder.get()
                                        + ". abapGit sees none of them. Move them, or correct STARTING_FOLDER.")
                        : Diagnostic.warning(Codes.NOT_FOUND, message + ", so the repository has no objects."))
                .in(site.descriptorPath(), TextFiles.lineAt(text, text.indexOf("<STARTING_FOLDER"))));
    }

    /** No format can hold such a package, so a conversion says it too. */
    private static void checkLengths(Folders folders, Site site, String givenRoot, FormatContext context) {
        boolean rootCounts = !givenRoot.isEmpty() && site.descriptor().folderLogic() != FolderLogic.FULL;
        folders.packageByFolder().forEach((folder, name) -> {
            if (name.length() > FolderLogic.LONGEST_NAME) {
                context.report(Diagnostic.error(
                                Codes.PACKAGE_NAME,
                                "This folder stands for the package " + name + ", which has " + name.length()
                                        + " characters, where " + FolderLogic.LONGEST_NAME + " are allowed. "
                                        + (rootCounts
                                                ? "Give a shorter root package, or rename the folder."
                                                : "Rename the folder."))
                        .in(site.startingFolder() + folder + PACKAGE_FILE));
            }
        });
    }

    private static Map<Candidates.Place, List<String>> objects(FileTree tree, List<String> paths, Site site)
            throws IOException {
        IgnoreList ignored = site.descriptor().ignoreList();
        String start = site.startingFolder();
        int base = site.base().length();
        Candidates candidates = new Candidates(tree);
        for (String path : paths) {
            if (path.regionMatches(true, 0, start, 0, start.length()) && !ignored.contains(path.substring(base))) {
                candidates.add(path);
            }
        }
        return candidates.objects();
    }

    private static List<String> dataPaths(List<String> paths, Site site) {
        String folder = site.base() + DataFolder.NAME;
        IgnoreList ignored = site.descriptor().ignoreList();
        return paths.stream()
                .filter(path -> path.startsWith(folder) && path.indexOf('/', folder.length()) < 0)
                .filter(path -> !ignored.contains(path.substring(site.base().length())))
                .toList();
    }

    /** Under FULL, folders below an empty starting folder are top packages, and there is no root to name. */
    private static String deriveRoot(
            Descriptor descriptor, Set<Candidates.Place> objects, Set<String> used, FormatContext context) {
        FolderLogic logic = descriptor.folderLogic();
        if (used.isEmpty() || (logic == FolderLogic.FULL && !used.contains(""))) {
            return "";
        }
        int room = FolderLogic.LONGEST_NAME + 1 - new Folders(logic, "Z", used).longestDerivedName();
        String root = RootPackage.derive(
                descriptor.setting("NAME"),
                objects.stream().map(Candidates.Place::key).toList(),
                room);
        if (logic == FolderLogic.FULL && new Folders(logic, "", used).parents().containsKey(root)) {
            root = root.substring(0, Math.min(root.length(), FolderLogic.LONGEST_NAME - 5)) + "_ROOT";
        }
        context.report(Diagnostic.info(
                        Codes.ASSUMED,
                        "abapGit does not store the root package's name, so it was taken to be " + root + ".")
                .because("root-package")
                .withRemedy("Give another with --package."));
        return root;
    }
}
