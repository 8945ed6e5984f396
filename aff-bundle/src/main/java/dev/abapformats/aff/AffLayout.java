package dev.abapformats.aff;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.aff.AffNames;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts objects into {@code src/<package>/<subpackage>/}, or back where an AFF repository had them. */
final class AffLayout implements RepositoryLayout {
    static final String SOURCE_FOLDER = "src/";

    private static final String PACKAGES = "packages";
    private static final String OBJECTS = "objects";
    private static final String FOLDER = "folder";
    private static final String PACKAGE = "package";

    private final Repository repository;
    private final Struct kept;

    AffLayout(Repository repository) {
        this.repository = repository;
        this.kept = repository.remainder().dataFor(AffFormat.ID);
    }

    /** The remainder that gives each object its folder again. It is empty for a repository in our own layout. */
    static Remainder remainderOf(Repository repository, List<ObjectEntry> objects) {
        Map<String, String> folders = new TreeMap<>();
        for (ObjectEntry object : objects) {
            if (object.key().type().equals("DEVC") || !folders.containsKey(object.packageName())) {
                folders.put(object.packageName(), folderOf(object));
            }
        }
        AffLayout standard = new AffLayout(repository);
        boolean isStandard =
                folders.entrySet().stream().allMatch(it -> it.getValue().equals(standard.folderOf(it.getKey())));
        Map<String, Value> packages = new TreeMap<>();
        folders.forEach((name, folder) -> packages.put(name, new Text(folder)));
        Map<String, Value> strays = new TreeMap<>();
        for (ObjectEntry object : objects) {
            if (!folderOf(object).equals(folders.get(object.packageName()))) {
                strays.put(
                        object.key().toString(),
                        Struct.EMPTY.with(PACKAGE, object.packageName()).with(FOLDER, folderOf(object)));
            }
        }
        Struct data = Struct.EMPTY
                .with(PACKAGES, isStandard ? Struct.EMPTY : Struct.of(packages))
                .with(OBJECTS, Struct.of(strays));
        return new Remainder(AffFormat.ID, data, List.of());
    }

    @Override
    public String pathOf(AbapObject object, String filename) {
        Value stray = kept.struct(OBJECTS).members().get(object.key().toString());
        if (stray instanceof Struct place && place.text(PACKAGE).equals(object.packageName())) {
            return place.text(FOLDER) + filename;
        }
        return folderOf(object.packageName()) + filename;
    }

    private String folderOf(String packageName) {
        Map<String, Value> known = kept.struct(PACKAGES).members();
        if (known.get(packageName) instanceof Text own) {
            return own.value();
        }
        String folder = SOURCE_FOLDER;
        for (String step : repository.pathTo(packageName)) {
            folder = known.get(step) instanceof Text own ? own.value() : folder + AffNames.encode(step) + "/";
        }
        return folder;
    }

    private static String folderOf(ObjectEntry object) {
        return FileTree.folderOf(object.files().get(0));
    }
}
