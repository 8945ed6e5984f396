package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Presents objects in memory as a read-only format, so that they take the same way as a repository's. It claims to
 * support no type, so an update removes nothing.
 */
public final class GivenObjects implements FormatPlugin, RepositoryReader, FormatHandler {

    private final Map<ObjectKey, AbapObject> objects = new TreeMap<>();

    public GivenObjects(List<AbapObject> given) {
        for (AbapObject object : given) {
            AbapObject placed =
                    isPackage(object) ? object.withPackage(object.key().name()) : object;
            Map<String, String> sources = new HashMap<>(placed.sources());
            sources.replaceAll((role, text) -> TextFiles.withLf(text));
            if (objects.put(object.key(), Vocabulary.canonical(placed.withSources(sources))) != null) {
                throw new FormatException(Diagnostic.error(Codes.DUPLICATE, "The object was given twice.")
                        .about(object.key()));
            }
        }
    }

    @Override
    public String id() {
        return "";
    }

    @Override
    public String description() {
        return "Objects in memory";
    }

    @Override
    public Set<String> supportedTypes() {
        return Set.of();
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return Optional.of(this);
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(this);
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.empty();
    }

    @Override
    public Evidence recognise(FileTree tree) {
        return Evidence.NONE;
    }

    @Override
    public RepositoryIndex index(FileTree tree, FormatContext context) {
        Map<String, String> packages = new TreeMap<>();
        List<ObjectEntry> entries = new ArrayList<>();
        for (AbapObject object : objects.values()) {
            entries.add(new ObjectEntry(object.key(), object.packageName(), List.of()));
            if (isPackage(object)) {
                packages.put(object.packageName(), object.properties().text("generalInformation.superPackage"));
            } else if (!object.packageName().isEmpty()) {
                packages.putIfAbsent(object.packageName(), "");
            }
        }
        packages.replaceAll((name, parent) -> packages.containsKey(parent) ? parent : "");
        List<String> tops = packages.keySet().stream()
                .filter(name -> "".equals(packages.get(name)))
                .toList();
        String language = objects.values().stream()
                .map(AbapObject::originalLanguage)
                .filter(tag -> !tag.isEmpty())
                .findFirst()
                .orElse(Repository.UNKNOWN.originalLanguage());
        Repository repository =
                new Repository("", tops.size() == 1 ? tops.get(0) : "", language, packages, Remainder.NONE);
        return new RepositoryIndex(repository, entries, List.of());
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        return Objects.requireNonNull(objects.get(files.key()));
    }

    private static boolean isPackage(AbapObject object) {
        return PackageObjects.is(object.key());
    }
}
