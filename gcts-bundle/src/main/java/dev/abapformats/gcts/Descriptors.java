package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.AsxJson;
import dev.abapformats.gcts.files.Conventions;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.files.NameEscapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A repository's own files, parsed. They are its remainder.
 *
 * @param data all of them as plain data; empty for a new repository
 */
record Descriptors(Struct data) {
    private static final String SETTINGS = "settings";
    private static final String FILES = "files";
    private static final String NAMETABS = "nametabs";

    static Descriptors of(Repository repository) {
        return new Descriptors(repository.remainder().dataFor(Conventions.FORMAT));
    }

    /** Reads the files. A broken nametab is reported and left as a file like any other. */
    static Descriptors read(FileTree tree, List<String> paths, Site site, FormatContext context) throws IOException {
        Map<String, Value> files = new TreeMap<>();
        Map<String, Value> nametabs = new TreeMap<>();
        boolean hasXml = false;
        for (String path : paths) {
            hasXml |= site.settings().isEmpty() && path.endsWith(FileName.TABLES + Dialect.XML.extension());
            if (site.isMetadata(path)) {
                try {
                    Value value = isXml(path)
                            ? Dialect.XML.parse(path, tree.read(path))
                            : AsxJson.parseDocument(path, tree.read(path));
                    files.put(path, value);
                    if (Dialect.ofFile(path).isPresent()
                            && FileTree.folderOf(path).toLowerCase(Locale.ROOT).endsWith(Site.NAMETABS)) {
                        nametabs.putIfAbsent(Site.tableOf(path), value);
                    }
                } catch (FormatException e) {
                    context.report(e.diagnostic());
                }
            }
        }
        Settings settings = site.settings().isEmpty()
                ? new Settings(
                        Struct.EMPTY.with("repositoryLayout.format", hasXml ? "xml" : "json"), Settings.Style.COMPACT)
                : Settings.parse(site.settings(), tree.read(site.settings()));
        settings.requireKnown(site.settings());
        return new Descriptors(Struct.EMPTY
                .with("base", site.base())
                .with("settingsPath", site.settings())
                .with(SETTINGS, settings.values())
                .with("style", settings.style().name())
                .with(FILES, Struct.of(files))
                .with(NAMETABS, Struct.of(nametabs)));
    }

    boolean isNew() {
        return data.isEmpty();
    }

    Site site() {
        return isNew() ? new Site(Settings.FILE, "") : new Site(data.text("settingsPath"), data.text("base"));
    }

    Settings settings() {
        return new Settings(
                data.struct(SETTINGS), isNew() ? Settings.Style.COMPACT : Settings.Style.valueOf(data.text("style")));
    }

    /** The values of the nametab files, by table. */
    Struct nametabs() {
        return data.struct(NAMETABS);
    }

    /** Where a table's nametab goes: beside those that there are. */
    String nametabOf(String table) {
        String home = data.struct(FILES).members().keySet().stream()
                .map(FileTree::folderOf)
                .filter(folder -> folder.toLowerCase(Locale.ROOT).endsWith(Site.NAMETABS))
                .findFirst()
                .orElse(site().base() + Site.METADATA + Site.NAMETABS);
        return home
                + NameEscapes.encode(table)
                + FileName.TABLES
                + settings().dialect().extension();
    }

    /** Where the transport definition of a type goes. Layout 1 keeps these apart from the nametabs. */
    String definitionOf(String type) {
        String folder = data.struct(FILES).members().keySet().stream()
                .filter(path -> path.contains(Site.OBJECT_TYPES))
                .map(path -> path.substring(0, path.indexOf(Site.OBJECT_TYPES)))
                .findFirst()
                .orElse(site().base()
                        + (settings()
                                        .values()
                                        .text("repositoryLayout.formatVersion")
                                        .equals("1")
                                ? Site.FIRST_METADATA
                                : Site.METADATA));
        return folder + Site.OBJECT_TYPES + type + "/" + type + FileName.TABLES;
    }

    boolean hasDefinitionOf(String type) {
        return Stream.of(Dialect.values())
                .anyMatch(
                        dialect -> data.struct(FILES).members().containsKey(definitionOf(type) + dialect.extension()));
    }

    List<String> paths() {
        List<String> paths = new ArrayList<>(data.struct(FILES).members().keySet());
        if (!site().settings().isEmpty()) {
            paths.add(site().settings());
        }
        return paths;
    }

    /** The files that were read, written anew. */
    Map<String, Bytes> write() {
        Map<String, Bytes> files = new TreeMap<>();
        data.struct(FILES)
                .members()
                .forEach((path, value) ->
                        files.put(path, isXml(path) ? Dialect.XML.write((Struct) value) : AsxJson.write(value)));
        if (!isNew() && !site().settings().isEmpty()) {
            files.put(site().settings(), settings().write());
        }
        return files;
    }

    private static boolean isXml(String path) {
        return Dialect.ofFile(path).equals(Optional.of(Dialect.XML));
    }
}
