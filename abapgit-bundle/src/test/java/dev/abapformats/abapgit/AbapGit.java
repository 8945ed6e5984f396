package dev.abapformats.abapgit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Short ways for tests to get objects into and out of the format. */
final class AbapGit {
    private static final String DECLARATION = "\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";
    private static final String ENVELOPE = "<asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\">\n";

    private AbapGit() {}

    static TestHost host() {
        return new TestHost(new AbapGitPlugin());
    }

    /** A metadata file around some sections; without a type, that of an include. */
    static String xml(String type, String sections) {
        String serializer =
                type.isEmpty() ? "" : " serializer=\"LCL_OBJECT_" + type + "\" serializer_version=\"v1.0.0\"";
        return DECLARATION + "<abapGit version=\"v1.0.0\"" + serializer + ">\n " + ENVELOPE + "  <asx:values>\n"
                + sections.indent(3) + "  </asx:values>\n </asx:abap>\n</abapGit>\n";
    }

    static String descriptor(String settings) {
        return DECLARATION + ENVELOPE + " <asx:values>\n  <DATA>\n" + settings.indent(3)
                + "  </DATA>\n </asx:values>\n</asx:abap>\n";
    }

    /** The files of a resource, each under a line {@code === path}. XML stands there without its envelope. */
    static Map<String, String> fixtures(String resource) {
        Map<String, String> files = new TreeMap<>();
        try (InputStream in = Objects.requireNonNull(AbapGit.class.getResourceAsStream(resource + ".txt"))) {
            Stream.of(TextFiles.read(resource, Bytes.of(in.readAllBytes())).split("(?m)^=== "))
                    .skip(1)
                    .forEach(file -> {
                        String path = file.substring(0, file.indexOf('\n'));
                        files.put(path, content(path, file.substring(path.length() + 1)));
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static String content(String path, String text) {
        String[] parts = FileTree.nameOf(path).split("\\.", -1);
        if (path.equals(Descriptor.FILE)) {
            return descriptor(text);
        }
        return path.endsWith(".xml") && !path.endsWith(".source.xml")
                ? xml(parts.length == 3 ? parts[1].toUpperCase(Locale.ROOT) : "", text)
                : text;
    }

    /** Files given as path, text, path, text. */
    static Map<String, String> files(String... pathsAndTexts) {
        Map<String, String> files = new TreeMap<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
        }
        return files;
    }

    static MemoryTree tree(Map<String, String> texts) {
        Map<String, Bytes> files = new TreeMap<>();
        texts.forEach((path, text) -> files.put(path, Bytes.utf8(text)));
        return new MemoryTree(files);
    }

    static Map<String, String> texts(Map<String, Bytes> files) {
        Map<String, String> texts = new TreeMap<>();
        files.forEach((path, content) -> texts.put(path, content.decode(UTF_8)));
        return texts;
    }

    static List<AbapObject> read(Map<String, String> files) throws IOException {
        return host().read(tree(files), "ZLIB").objects();
    }

    static AbapObject read(Map<String, String> files, String type, String name) throws IOException {
        return read(files).stream()
                .filter(object -> object.key().equals(new ObjectKey(type, name)))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, String> write(AbapObject object) {
        return texts(host().write(object));
    }

    static Map<String, String> rewrite(FileTree tree) throws IOException {
        TestHost.Contents contents = host().read(tree, "ZLIB");
        return texts(
                host().write(contents.index().repository(), contents.objects()).files());
    }

    /** The paths of what no other format could get of an object. */
    static List<String> authoredLeftovers(AbapObject object) {
        return object.remainder().leftovers().stream()
                .filter(leftover -> leftover.kind() == Leftover.Kind.AUTHORED)
                .map(Leftover::path)
                .toList();
    }
}
