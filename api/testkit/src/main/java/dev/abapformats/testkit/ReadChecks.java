package dev.abapformats.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** What the contract asks of a format that reads. */
final class ReadChecks {
    private final FormatContract contract;
    private final List<FileTree> trees;

    ReadChecks(FormatContract contract, List<FileTree> trees) {
        this.contract = contract;
        this.trees = trees;
    }

    void checkIndex() throws IOException {
        RepositoryReader reader = contract.newPlugin().reader().orElseThrow();
        MemoryTree foreign = new MemoryTree(Map.of("LICENSE", Bytes.utf8("No ABAP here.\n")));
        assertEquals(RepositoryReader.Evidence.NONE, reader.recognise(foreign), "The evidence in a tree without ABAP");
        for (FileTree tree : trees) {
            assertNotEquals(RepositoryReader.Evidence.NONE, reader.recognise(tree), "The evidence in its own files");
            TestHost.Contents contents = read(tree);
            assertFalse(contents.objects().isEmpty(), "No object was found");
            assertEquals(contents, read(tree), "Reading again gives something else");
            Set<String> unclaimed = new HashSet<>(tree.paths());
            for (String path : claimedPaths(contents.index())) {
                assertTrue(unclaimed.remove(path), path + " is listed twice, or does not exist");
            }
            assertEquals(
                    contents.index().objects().stream().map(ObjectEntry::key).toList(),
                    contents.objects().stream().map(AbapObject::key).toList(),
                    "The objects that were read, against the index");
            contents.objects().forEach(this::checkModel);
        }
    }

    void checkRewrite() throws IOException {
        for (FileTree tree : trees) {
            TestHost.Contents contents = read(tree);
            Map<String, Bytes> own = new TreeMap<>();
            for (String path : claimedPaths(contents.index())) {
                own.put(path, tree.read(path));
            }
            MemoryTree rewritten = contract.newHost().write(contents.index().repository(), contents.objects());
            WriteChecks.assertSameFiles(new MemoryTree(own), rewritten, "when read and written again");
        }
    }

    void checkUnknownContent(BiFunction<String, String, Optional<String>> addition) throws IOException {
        boolean tried = false;
        for (Specimen specimen : specimens()) {
            Optional<String> text =
                    addition.apply(specimen.name(), specimen.content().decode(StandardCharsets.UTF_8));
            if (text.isPresent()) {
                tried = true;
                checkUnknownContent(specimen, Bytes.utf8(text.get()));
            }
        }
        assumeTrue(tried, "Override withUnknownContent to run this test");
    }

    void checkBrokenFiles() throws IOException {
        TestHost host = contract.newHost();
        for (Specimen specimen : specimens()) {
            byte[] whole = specimen.content().toArray();
            for (byte[] broken : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), new byte[] {'[', ']'})) {
                try {
                    host.read(specimen.with(Bytes.of(broken)), specimen.repository());
                } catch (FormatException e) {
                    assertFalse(e.diagnostic().file().isEmpty(), "The message names no file: " + e.getMessage());
                } catch (RuntimeException e) {
                    fail("Throw a FormatException when " + specimen.name() + " is broken", e);
                }
            }
        }
    }

    private void checkUnknownContent(Specimen specimen, Bytes content) {
        AbapObject before = contract.newHost().read(specimen.files(), specimen.repository());
        TestHost host = contract.newHost();
        AbapObject after;
        try {
            after = host.read(specimen.with(content), specimen.repository());
        } catch (FormatException refused) {
            return;
        }
        assertTrue(
                !after.withRemainder(Remainder.NONE).equals(before.withRemainder(Remainder.NONE))
                        || !authored(after).equals(authored(before)),
                "Unknown content in " + specimen.name() + " is neither in the model nor an authored leftover");
        if (contract.newPlugin().writer().isPresent()) {
            assertNotEquals(
                    host.write(before),
                    host.write(after),
                    "Unknown content in " + specimen.name() + " is not written back");
        }
    }

    private void checkModel(AbapObject object) {
        assertEquals(Vocabulary.canonical(object), object, "Leave defaults out, with Vocabulary.canonical");
        object.sources()
                .forEach((role, text) ->
                        assertFalse(text.contains("\r\n"), "Lines must end in LF: " + object.key() + " " + role));
        if (!object.remainder().equals(Remainder.NONE)) {
            assertEquals(contract.newPlugin().id(), object.remainder().format(), "The format of a remainder");
        }
    }

    private static List<Leftover> authored(AbapObject object) {
        return object.remainder().leftovers().stream()
                .filter(leftover -> leftover.kind() == Leftover.Kind.AUTHORED)
                .toList();
    }

    private static List<String> claimedPaths(RepositoryIndex index) {
        List<String> paths = new ArrayList<>(index.descriptors());
        index.objects().forEach(entry -> paths.addAll(entry.files()));
        return paths;
    }

    private TestHost.Contents read(FileTree tree) throws IOException {
        return contract.newHost().read(tree, "");
    }

    private List<Specimen> specimens() throws IOException {
        List<Specimen> specimens = new ArrayList<>();
        for (FileTree tree : trees) {
            RepositoryIndex index = read(tree).index();
            for (ObjectEntry entry : index.objects()) {
                ObjectFiles files = entry.load(tree);
                files.files()
                        .forEach((name, content) ->
                                specimens.add(new Specimen(index.repository(), files, name, content)));
            }
        }
        return specimens;
    }

    /** One file of one object, to be tampered with. */
    private record Specimen(Repository repository, ObjectFiles files, String name, Bytes content) {
        ObjectFiles with(Bytes replacement) {
            Map<String, Bytes> changed = new TreeMap<>(files.files());
            changed.put(name, replacement);
            return new ObjectFiles(files.key(), files.packageName(), changed);
        }
    }
}
