package dev.abapformats.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds AFF objects in any layout: anywhere in the tree, or only below {@code src/} if that holds some. */
final class AffReader implements RepositoryReader {
    private static final Set<String> OWN_EXTENSIONS = Set.of("abdl", "acds", "ddic");
    private static final String START = "{\"formatVersion\"";
    private static final int LONGEST_PACKAGE_NAME = 30;

    private record Place(ObjectKey key, String folder) {}

    @Override
    public Evidence recognise(FileTree tree) throws IOException {
        boolean metadata = false;
        boolean sources = false;
        boolean xmlMetadata = false;
        List<String> paths = tree.paths();
        // As in the index, nothing beside src/ counts if that holds objects.
        String base = paths.stream()
                        .anyMatch(path -> path.startsWith(AffLayout.SOURCE_FOLDER)
                                && AffNames.parse(FileTree.nameOf(path)).isPresent())
                ? AffLayout.SOURCE_FOLDER
                : "";
        for (String path : paths.stream().filter(path -> path.startsWith(base)).toList()) {
            String name = FileTree.nameOf(path);
            boolean isXml = name.regionMatches(true, name.length() - 4, ".xml", 0, 4);
            Optional<ParsedFilename> parsed =
                    AffNames.parse(isXml ? name.substring(0, name.length() - 3) + AffNames.METADATA : name);
            if (parsed.isPresent() && AffTypes.all().contains(parsed.get().key().type())) {
                boolean isMetadata = AffNames.suffix(parsed.get()).equals(AffNames.METADATA);
                metadata |= isMetadata && !isXml;
                xmlMetadata |= isMetadata && isXml && !parsed.get().key().type().equals("XSLT");
                sources |= OWN_EXTENSIONS.contains(parsed.get().extension());
            }
        }
        // Beside metadata in XML, which AFF does not have, JSON objects are more likely another format's.
        if (metadata || sources) {
            return metadata && !xmlMetadata ? Evidence.OBJECTS : Evidence.WEAK;
        }
        // Someone who defines a new type may have objects of no other.
        return places(tree).keySet().stream()
                        .anyMatch(place -> !AffTypes.all().contains(place.key().type()))
                ? Evidence.WEAK
                : Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) throws IOException {
        Map<Place, List<String>> places = places(tree);
        boolean hasSourceFolder =
                places.keySet().stream().anyMatch(place -> place.folder().startsWith(AffLayout.SOURCE_FOLDER));
        String base = hasSourceFolder ? AffLayout.SOURCE_FOLDER : "";
        places.keySet().removeIf(place -> !place.folder().startsWith(base));
        if (!hasSourceFolder) {
            requireOneRepository(places.keySet());
        }

        Packages packages = new Packages(base, context.repository().rootPackage());
        String language = "";
        for (Map.Entry<Place, List<String>> place : places.entrySet()) {
            ObjectKey key = place.getKey().key();
            boolean isPackage = key.type().equals("DEVC");
            if (isPackage || language.isEmpty()) {
                Struct metadata = metadata(tree, place.getValue());
                language = language.isEmpty() ? Languages.tagOfKey(metadata.text("header.originalLanguage")) : language;
                if (isPackage) {
                    packages.declare(
                            place.getKey().folder(), key.name(), metadata.text("generalInformation.superPackage"));
                }
            }
        }
        List<ObjectEntry> objects = new ArrayList<>();
        places.forEach((place, files) ->
                objects.add(new ObjectEntry(place.key(), packages.of(place.key(), place.folder()), files)));
        Repository repository =
                packages.describe(language.isEmpty() ? context.repository().originalLanguage() : language);
        return new RepositoryIndex(
                repository.withRemainder(AffLayout.remainderOf(repository, objects)), objects, List.of());
    }

    @Override
    public void check(FileTree tree, RepositoryIndex index, FormatContext context) {
        for (ObjectEntry object : index.objects()) {
            ObjectKey key = object.key();
            String file = object.files().get(0);
            if (key.type().equals("DEVC") && key.name().length() > LONGEST_PACKAGE_NAME) {
                String message = "A package name has at most 30 characters, and this one has "
                        + key.name().length() + ". Shorten it.";
                context.report(
                        Diagnostic.error(Codes.PACKAGE_NAME, message).about(key).in(file));
            }
            if (!AffTypes.all().contains(key.type())) {
                String message = "AFF defines no type " + key.type()
                        + ", so a system may not import this object. Check the file's name.";
                context.report(
                        Diagnostic.warning(Codes.FILE_NAME, message).about(key).in(file));
            }
        }
    }

    /** With no descriptor to go by, a repository is a folder with objects below its {@code src/}. */
    private static void requireOneRepository(Set<Place> places) {
        Set<String> roots = new TreeSet<>();
        for (Place place : places) {
            int at = place.folder().indexOf("/" + AffLayout.SOURCE_FOLDER);
            if (at < 0) {
                return;
            }
            roots.add(place.folder().substring(0, at + 1));
        }
        if (roots.size() > 1) {
            throw new FormatException(Diagnostic.error(
                    Codes.AMBIGUOUS,
                    "There are " + roots.size() + " AFF repositories here: " + String.join(", ", roots)
                            + ". Name one of these folders as the source."));
        }
    }

    /** The files of each object, packages first. One of a type that AFF does not define must prove itself by its content. */
    private static Map<Place, List<String>> places(FileTree tree) throws IOException {
        Comparator<Place> order = Comparator.comparing(
                        (Place place) -> !place.key().type().equals("DEVC"))
                .thenComparing(Place::folder)
                .thenComparing(Place::key);
        Map<Place, List<String>> places = new TreeMap<>(order);
        for (String path : tree.paths()) {
            Optional<ParsedFilename> file = AffNames.parse(FileTree.nameOf(path));
            if (file.isPresent() && !path.startsWith(".") && !path.contains("/.") && !path.contains("node_modules/")) {
                places.computeIfAbsent(new Place(file.get().key(), FileTree.folderOf(path)), any -> new ArrayList<>(2))
                        .add(path);
            }
        }
        for (Place place : List.copyOf(places.keySet())) {
            if (!AffTypes.all().contains(place.key().type())
                    && !provesItself(tree, places.getOrDefault(place, List.of()))) {
                places.remove(place);
            }
        }
        return places;
    }

    /** Damaged metadata counts too, or its object would seem deleted. A {@code tsconfig.base.json} with comments does not. */
    private static boolean provesItself(FileTree tree, List<String> files) throws IOException {
        for (String path : files) {
            if (isMetadata(path)) {
                try {
                    Bytes content = tree.read(path);
                    // An array is no metadata, and may be megabytes of another format's table rows.
                    return (content.size() == 0 || content.at(0) != '[')
                            && Json.parse(path, content) instanceof Struct json
                            && json.get("formatVersion").isPresent();
                } catch (FormatException e) {
                    return isWreck(tree, path);
                }
            }
        }
        return false;
    }

    private static boolean isWreck(FileTree tree, String path) throws IOException {
        try {
            String text = tree.read(path).decode(StandardCharsets.ISO_8859_1).replaceAll("[\\s\\x00]", "");
            return START.startsWith(text)
                    || text.contains("\"formatVersion\"")
                    || text.contains("\"originalLanguage\"");
        } catch (FormatException beyondALimit) {
            return false;
        }
    }

    private static boolean isMetadata(String path) {
        return AffNames.parse(FileTree.nameOf(path))
                .map(AffNames::suffix)
                .orElse("")
                .equals(AffNames.METADATA);
    }

    /** The content of an object's metadata file; empty if it is missing or broken, which reading the object reports. */
    private static Struct metadata(FileTree tree, List<String> files) throws IOException {
        for (String path : files) {
            if (isMetadata(path)) {
                try {
                    return Json.parse(path, tree.read(path)) instanceof Struct json ? json : Struct.EMPTY;
                } catch (FormatException e) {
                    return Struct.EMPTY;
                }
            }
        }
        return Struct.EMPTY;
    }
}
