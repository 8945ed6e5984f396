package dev.abapformats.abapgit;

import dev.abapformats.abapgit.data.DataFolder;
import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.objects.PoFiles;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.tree.Draft;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Places each object in its package's folder, and writes {@code .abapgit.xml}. */
final class Layout implements RepositoryLayout {
    static final String FOLDER_LOGIC = "folder-logic";

    static final String DESCRIPTOR = "descriptor";
    private static final String PATH = "descriptorPath";
    private static final String FOLDERS = "folders";

    private final Repository repository;
    private final Site site;
    private final Map<String, String> knownFolders = new HashMap<>();

    Layout(FormatContext context) {
        repository = context.repository();
        Struct data = repository.remainder().dataFor(AbapGit.FORMAT);
        Optional<FolderLogic> chosen = context.option(FOLDER_LOGIC).map(FolderLogic::valueOf);
        Descriptor earlier = new Descriptor(data.struct(DESCRIPTOR));
        if (data.isEmpty()) {
            site = new Site(Descriptor.FILE, describe(chosen.orElseGet(this::fittingLogic), context));
        } else if (chosen.isPresent() && chosen.get() != earlier.folderLogic()) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_OPTION,
                    "This repository has the folder logic " + earlier.folderLogic()
                            + ", and a rewrite keeps it. Leave out the option " + FOLDER_LOGIC + "."));
        } else {
            site = new Site(data.text(PATH), afterRoot(earlier, data).inLanguage(repository.originalLanguage()));
            packagesByFolder(data).forEach((folder, name) -> knownFolders.putIfAbsent(name, folder));
            forgetMovedPackages(packagesByFolder(data));
        }
        if (data.isEmpty()) {
            repository.packages().keySet().forEach(this::folderOf);
        }
    }

    /** Only its folder tells a package's parent, so one that has another parent moves, with all below it. */
    private void forgetMovedPackages(Map<String, String> packagesByFolder) {
        Map.copyOf(knownFolders).forEach((name, folder) -> {
            String former = folder.length() <= site.startingFolder().length()
                    ? null
                    : packagesByFolder.get(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1));
            String parent = repository.packages().getOrDefault(name, "");
            if (former != null
                    && repository.packages().containsKey(former)
                    && repository.packages().containsKey(parent)
                    && !parent.isEmpty()
                    && !parent.equals(former)) {
                knownFolders.values().removeIf(known -> known.startsWith(folder));
            }
        });
    }

    /** A name that stood for the root package follows it when it is renamed, so that reading finds it again. */
    private Descriptor afterRoot(Descriptor earlier, Struct data) {
        String root = repository.rootPackage();
        String name = earlier.setting("NAME");
        boolean isRenamed = repository.name().equals(root)
                && packagesByFolder(data).containsValue(name)
                && !repository.packages().containsKey(name);
        return isRenamed ? earlier.with("NAME", new Text(root)) : earlier;
    }

    /** What a rewrite of the repository needs to know of it. */
    static Struct remember(Site site, Folders folders) {
        Map<String, Value> packages = new TreeMap<>();
        folders.packageByFolder()
                .forEach((folder, name) -> packages.put(site.startingFolder() + folder, new Text(name)));
        return Struct.EMPTY
                .with(PATH, site.descriptorPath())
                .with(DESCRIPTOR, site.descriptor().document())
                .with(Pull.SETTINGS, site.descriptor().settings())
                .with(FOLDERS, Struct.of(packages))
                .with(PoFiles.SETTING, site.descriptor().setting("USE_LXE").isEmpty() ? "inline" : "po");
    }

    static Map<String, String> packagesByFolder(Struct remembered) {
        Map<String, String> packages = new TreeMap<>();
        remembered.struct(FOLDERS).members().forEach((folder, name) -> packages.put(folder, name.toString()));
        return packages;
    }

    @Override
    public String pathOf(AbapObject object, String filename) {
        if (DataFolder.keyOf(filename).equals(Optional.of(object.key()))) {
            return site.base() + DataFolder.NAME + filename;
        }
        return folderOf(object.key().type().equals("DEVC") ? object.key().name() : object.packageName()) + filename;
    }

    @Override
    public Map<String, Bytes> descriptors(List<ObjectEntry> objects) {
        if (site.descriptorPath().isEmpty()) {
            return Map.of();
        }
        Descriptor descriptor = site.descriptor();
        if (!repository.remainder().format().equals(AbapGit.FORMAT)) {
            descriptor = withLanguagesOf(objects, descriptor);
        }
        return Map.of(site.descriptorPath(), XmlText.of(descriptor.document()));
    }

    private String folderOf(String packageName) {
        String known = knownFolders.get(packageName);
        if (known != null) {
            return known;
        }
        List<String> path = repository.pathTo(packageName);
        FolderLogic logic = site.descriptor().folderLogic();
        String root = repository.rootPackage();
        String folder = site.startingFolder();
        for (int i = path.indexOf(root) + 1; i < path.size(); i++) {
            String name = logic.folderOf(path.get(i), i == 0 ? root : path.get(i - 1), root);
            if (name.isEmpty()) {
                throw new FormatException(
                        Diagnostic.error(
                                Codes.PACKAGE_NAME,
                                "The package " + path.get(i) + " has no folder under the folder logic " + logic
                                        + (logic == FolderLogic.FULL
                                                ? ", since it is below the local package " + root
                                                        + ". Move it out of there."
                                                : ", since its name does not continue that of the package above. Use the logic FULL.")));
            }
            folder = knownFolders.getOrDefault(path.get(i), folder + name + "/");
        }
        return folder;
    }

    private FolderLogic fittingLogic() {
        String root = repository.rootPackage();
        for (Map.Entry<String, String> entry : repository.packages().entrySet()) {
            boolean fits = entry.getKey().equals(root)
                    || (!entry.getValue().isEmpty()
                            && !FolderLogic.PREFIX
                                    .folderOf(entry.getKey(), entry.getValue(), root)
                                    .isEmpty());
            if (!fits) {
                return FolderLogic.FULL;
            }
        }
        return FolderLogic.PREFIX;
    }

    /** The root package's name stands in for a missing repository name, so that reading finds it again. */
    private Descriptor describe(FolderLogic logic, FormatContext context) {
        Draft settings = new Draft()
                .set("NAME", repository.name().isEmpty() ? repository.rootPackage() : repository.name())
                .set(
                        "MASTER_LANGUAGE",
                        Languages.keyOf(repository.originalLanguage()).orElse("E"));

        if (PoFiles.areWanted(context)) {
            settings.set("I18N_LANGUAGES", Struct.EMPTY).set("USE_LXE", "X");
        }
        return Descriptor.of(settings.set("STARTING_FOLDER", "/src/")
                .set("FOLDER_LOGIC", logic.name())
                .build());
    }

    /** abapGit installs gettext files only for the languages that the descriptor lists. */
    private static Descriptor withLanguagesOf(List<ObjectEntry> objects, Descriptor descriptor) {
        if (descriptor.setting("USE_LXE").isEmpty()) {
            return descriptor;
        }
        Set<String> codes = new TreeSet<>();
        for (ObjectEntry object : objects) {
            for (String file : object.files()) {
                if (file.endsWith(".po")) {
                    codes.add(file.substring(file.lastIndexOf('.', file.length() - 4) + 1, file.length() - 3)
                            .toUpperCase(Locale.ROOT));
                }
            }
        }
        return descriptor.with(
                "I18N_LANGUAGES.LAISO",
                ValueList.of(codes.stream().map(Text::new).toList()));
    }
}
