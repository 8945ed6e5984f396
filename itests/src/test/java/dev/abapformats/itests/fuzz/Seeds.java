package dev.abapformats.itests.fuzz;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Dialog;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The sound inputs that fuzzing starts from: the samples and the example in every format and layout, and any folders given. */
final class Seeds {
    private static final int LARGEST_OBJECT = 40_000;
    private static final int MOST_OF_A_TYPE = 12;

    /** How a cluster that stands in one cell starts, in base64. */
    private static final String CLUSTER_START = "/wYCAQEC";

    /** One object's files in a format. */
    record Seed(FormatPlugin format, Repository repository, ObjectFiles files) {}

    /** One of these files. */
    record SeedFile(Seed seed, String name) {}

    /** A small repository. */
    record SeedTree(String format, MemoryTree tree) {}

    final List<FormatPlugin> formats = ServiceLoader.load(FormatPlugin.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(format -> format.writer().isPresent())
            .sorted(Comparator.comparing(FormatPlugin::id))
            .toList();
    /** By format and kind of file, such as {@code aff ddic}. */
    final Map<String, List<SeedFile>> files = new TreeMap<>();

    final List<SeedTree> trees = new ArrayList<>();
    final List<AbapObject> objects = new ArrayList<>();

    Seeds(List<Path> folders) throws IOException {
        List<AbapObject> own = new ArrayList<>(Samples.all());
        own.add(Dialog.PROGRAM);
        addFolder(Checkout.ROOT.resolve("itests/src/test/resources/fuzz"));
        for (FormatPlugin format : formats) {
            for (Target target : layouts(format)) {
                add(format, PlainJava.OPERATIONS.write(own, target).files());
                for (AbapObject object : own) {
                    trees.add(new SeedTree(
                            format.id(),
                            PlainJava.OPERATIONS
                                    .write(
                                            List.of(
                                                            Samples.get("DEVC", "ZLIB"),
                                                            Samples.get("DEVC", "ZLIB_DATA"),
                                                            object)
                                                    .stream()
                                                    .distinct()
                                                    .toList(),
                                            target)
                                    .files()));
                }
            }
        }
        for (Path folder : folders) {
            addFolder(folder);
        }
    }

    private static List<Target> layouts(FormatPlugin format) {
        List<Target> targets = new ArrayList<>(List.of(Target.memory(format.id())));
        for (FormatOption option : format.options()) {
            option.values()
                    .forEach(value -> targets.add(Target.memory(format.id()).withOption(option.key(), value)));
        }
        return targets;
    }

    private void addFolder(Path folder) throws IOException {
        String id = PlainJava.OPERATIONS.list(Source.of(folder)).format();
        add(
                PlainJava.OPERATIONS.registry().requireFormatPlugin(id),
                PlainJava.OPERATIONS.files(Source.of(folder), path -> true));
    }

    private void add(FormatPlugin format, FileTree tree) throws IOException {
        TestHost host = new TestHost(format);
        RepositoryIndex index = host.index(tree, "ZLIB");
        Map<String, Integer> counts = new HashMap<>();
        for (ObjectEntry entry : index.objects()) {
            ObjectFiles loaded = entry.load(tree);
            int size = loaded.files().values().stream().mapToInt(Bytes::size).sum();
            if (size > LARGEST_OBJECT || counts.merge(entry.key().type(), 1, Integer::sum) > MOST_OF_A_TYPE) {
                continue;
            }
            Seed seed = new Seed(format, index.repository(), loaded);
            loaded.files()
                    .keySet()
                    .forEach(name -> files.computeIfAbsent(
                                    format.id() + " " + kind(name, loaded), any -> new ArrayList<>())
                            .add(new SeedFile(seed, name)));
            try {
                objects.add(host.read(loaded, index.repository()));
            } catch (FormatException e) {
                // A broken object is still a seed for the parsers, but has no model to change.
            }
        }
    }

    private static String kind(String name, ObjectFiles files) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String content = Objects.requireNonNull(files.files().get(name)).decode(StandardCharsets.UTF_8);
        if (content.contains("CLUSTD") || content.contains(CLUSTER_START)) {
            return Fuzzer.CLUSTERS;
        }
        if (name.endsWith(".func.abap")) {
            return "function signatures";
        }
        return List.of("abap", "ddic", "json", "po", "properties", "xml").contains(extension)
                ? extension
                : "other files";
    }
}
