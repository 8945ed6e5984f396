package dev.abapformats.itests.fuzz;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.itests.fuzz.Seeds.Seed;
import dev.abapformats.itests.fuzz.Seeds.SeedFile;
import dev.abapformats.itests.fuzz.Seeds.SeedTree;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.ClassSource;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The things that are fuzzed. Each makes one damaged input and uses it. It may end in a {@link FormatException};
 * anything else that it throws is a fault.
 */
final class Fuzzer {
    static final String CLUSTERS = "clusters";

    /** Makes an input, which it first puts into the map so that it can be kept. */
    @FunctionalInterface
    interface Trial {
        void run(Mutator mutator, Map<String, Bytes> input) throws IOException;
    }

    private final Seeds seeds;
    private final List<String> sources;

    Fuzzer(Seeds seeds) {
        this.seeds = seeds;
        this.sources = seeds.objects.stream()
                .filter(object ->
                        List.of("CLAS", "INTF", "FUGR").contains(object.key().type()))
                .flatMap(object -> object.sources().values().stream())
                .distinct()
                .toList();
    }

    Map<String, Trial> trials() {
        Map<String, Trial> trials = new TreeMap<>();
        trials.put("file names", this::fileName);
        trials.put("ABAP outline", this::outline);
        trials.put("model values", this::values);
        trials.put("repositories", this::repository);
        seeds.files.forEach(
                (kind, files) -> trials.put(kind, (mutator, input) -> file(kind, mutator.pick(files), mutator, input)));
        return trials;
    }

    private void fileName(Mutator mutator, Map<String, Bytes> input) throws IOException {
        MemoryTree tree = renamed(mutator.pick(seeds.trees).tree(), mutator);
        input.putAll(tree.files());
        for (FormatPlugin format : seeds.formats) {
            tree.paths().forEach(path -> format.parseFilename(FileTree.nameOf(path)));
            if (format.reader().orElseThrow().recognise(tree) != RepositoryReader.Evidence.NONE) {
                new TestHost(format).index(tree, "");
            }
        }
    }

    private void outline(Mutator mutator, Map<String, Bytes> input) {
        String sound = mutator.pick(sources);
        String source = mutator.text(sound);
        String other = mutator.text(sound);
        input.putAll(Map.of("source", Bytes.utf8(source), "base", Bytes.utf8(sound), "theirs", Bytes.utf8(other)));
        ClassOutline.of(source).friends();
        ClassSource.split(source)
                .ifPresent(split -> require(split.text().equals(source), "The parts of a class are not its source"));
        FunctionSource.split(source)
                .ifPresent(split -> require(
                        source.equals(split.prologue() + split.head() + split.body()),
                        "The parts of a function are not its source"));
        Sources.merge("CLAS", AbapObject.MAIN, sound, source, other);
        Sources.merge("FUGR", Sources.FUNCTION + "F", sound, source, other);
    }

    /** What is read must be written back with the same meaning, and whatever any format writes it must read. */
    private void file(String kind, SeedFile file, Mutator mutator, Map<String, Bytes> input) {
        Seed seed = file.seed();
        input.putAll(seed.files().files());
        input.computeIfPresent(
                file.name(),
                (name, content) -> mutator.oneIn(50)
                        ? null
                        : kind.endsWith(CLUSTERS) && !mutator.oneIn(4)
                                ? mutator.payload(content)
                                : mutator.bytes(content));
        if (input.isEmpty()) {
            return;
        }
        ObjectFiles files = new ObjectFiles(seed.files().key(), seed.files().packageName(), input);
        TestHost host = new TestHost(seed.format());
        AbapObject object = host.read(files, seed.repository());
        host.check(files, seed.repository());
        AbapObject again = rewritten(seed.format(), seed.repository(), object)
                .orElseThrow(() -> new AssertionError("A format refuses to write what it has read"));
        require(again.properties().equals(object.properties()), "A rewrite changed the properties");
        require(again.translations().equals(object.translations()), "A rewrite changed the translations");
        require(parts(again).equals(parts(object)), "A rewrite changed a source");
        convert(mutator.pick(seeds.formats), object);
    }

    private void values(Mutator mutator, Map<String, Bytes> input) {
        AbapObject object = mutator.pick(seeds.objects);
        if (mutator.value(object.properties()) instanceof Struct properties) {
            object = object.withProperties(properties);
        }
        Map<String, Struct> translations = new TreeMap<>();
        object.translations()
                .forEach((language, texts) -> translations.put(
                        mutator.oneIn(10) ? mutator.text(language) : language,
                        mutator.value(texts) instanceof Struct changed ? changed : texts));
        object = Vocabulary.canonical(object.withTranslations(translations));
        input.put(
                object.key().type() + ".txt",
                Bytes.utf8(object.key() + "\n" + JsonText.pretty(object.properties()) + translations));
        convert(mutator.pick(seeds.formats), object);
    }

    private void repository(Mutator mutator, Map<String, Bytes> input) throws IOException {
        SeedTree seed = mutator.pick(seeds.trees);
        input.putAll((mutator.oneIn(3) ? renamed(seed.tree(), mutator) : seed.tree()).files());
        input.computeIfPresent(
                mutator.pick(List.copyOf(input.keySet())),
                (path, content) -> mutator.oneIn(10) ? null : mutator.bytes(content));
        Source source = Source.of(new MemoryTree(input)).withFormat(seed.format());
        Target target = Target.memory(mutator.pick(seeds.formats).id());
        List<Diagnostic> diagnostics = mutator.oneIn(3)
                ? PlainJava.OPERATIONS.validate(source).diagnostics()
                : mutator.oneIn(2)
                        ? PlainJava.OPERATIONS
                                .convert(source, Target.memory(seed.format(), seed.tree()))
                                .diagnostics()
                        : PlainJava.OPERATIONS
                                .convert(source, mutator.oneIn(2) ? target : target.carry())
                                .diagnostics();
        for (Diagnostic diagnostic : diagnostics) {
            require(!diagnostic.code().equals(Codes.PLUGIN_FAILED), diagnostic.message());
        }
    }

    private static void convert(FormatPlugin format, AbapObject object) {
        if (format.supportedTypes().contains(object.key().type()) && !object.isOpaque()) {
            rewritten(format, Samples.REPOSITORY, object);
        }
    }

    /** The object as it is read back; empty if the format refuses to write it. */
    private static Optional<AbapObject> rewritten(FormatPlugin format, Repository repository, AbapObject object) {
        TestHost host = new TestHost(format);
        Map<String, Bytes> written;
        try {
            // An object that was read alone would get other derived values among the samples.
            written = repository.equals(Samples.REPOSITORY) ? host.write(object) : host.writeAlone(object, repository);
        } catch (FormatException e) {
            return Optional.empty();
        }
        try {
            return Optional.of(host.read(new ObjectFiles(object.key(), object.packageName(), written), repository));
        } catch (FormatException e) {
            throw new AssertionError(format.id() + " cannot read what it wrote: " + e.getMessage(), e);
        }
    }

    private static Map<String, Map<String, String>> parts(AbapObject object) {
        Map<String, Map<String, String>> parts = new TreeMap<>();
        object.sources()
                .forEach((role, source) ->
                        parts.put(role, Sources.parts(object.key().type(), role, source)));
        parts.values().removeIf(Map::isEmpty);
        return parts;
    }

    private static MemoryTree renamed(MemoryTree tree, Mutator mutator) {
        Map<String, Bytes> files = new TreeMap<>(tree.files());
        String path = mutator.pick(tree.paths());
        // No tree has a path with an empty segment.
        String changed = Stream.of(mutator.text(path).split("/"))
                .filter(segment -> !segment.isEmpty())
                .collect(Collectors.joining("/"));
        files.put(changed.isEmpty() ? path : changed, files.remove(path));
        return new MemoryTree(files);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new AssertionError(fault);
        }
    }
}
