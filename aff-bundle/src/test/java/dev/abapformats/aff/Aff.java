package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Short ways for tests to get objects into and out of the format. */
final class Aff {
    static final String METADATA = """
            {
              "formatVersion": "1",
              "header": {
                "description": "Loans",
                "originalLanguage": "en"
              }
            }
            """;

    private Aff() {}

    static TestHost host() {
        return new TestHost(new AffFormat());
    }

    /** JSON in which single quotes may stand for double ones, and backquotes for single ones. */
    static Struct json(String text) {
        return (Struct) Json.parse("test", text.replace('\'', '"').replace('`', '\''));
    }

    static AbapObject object(String type, String name, String properties) {
        Struct given = json(properties);
        Struct headed = given.get("header").isPresent()
                ? given
                : given.with("header", json(METADATA).struct("header"));
        return Vocabulary.canonical(AbapObject.of(new ObjectKey(type, name)).withProperties(headed));
    }

    /** Files given as name, text, name, text. */
    static Map<String, String> texts(String... namesAndTexts) {
        Map<String, String> texts = new TreeMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            texts.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return texts;
    }

    static MemoryTree tree(Map<String, String> texts) {
        Map<String, Bytes> files = new TreeMap<>();
        texts.forEach((name, text) -> files.put(name, Bytes.utf8(text)));
        return new MemoryTree(files);
    }

    static ObjectFiles files(Map<String, String> texts) {
        ObjectKey key =
                AffNames.parse(texts.keySet().iterator().next()).orElseThrow().key();
        return new ObjectFiles(key, "", tree(texts).files());
    }

    static AbapObject read(String... namesAndTexts) {
        return read(texts(namesAndTexts));
    }

    static AbapObject read(Map<String, String> texts) {
        return host().read(files(texts), Repository.UNKNOWN);
    }

    static Diagnostic failure(String... namesAndTexts) {
        return catchThrowableOfType(FormatException.class, () -> read(namesAndTexts))
                .diagnostic();
    }

    static Map<String, String> write(AbapObject object) {
        Map<String, String> texts = new TreeMap<>();
        host().write(object).forEach((name, content) -> texts.put(name, content.decode(StandardCharsets.UTF_8)));
        return texts;
    }

    /** What the format's own check finds in an object's files. */
    static List<Diagnostic> check(String... namesAndTexts) {
        TestHost host = host();
        host.check(files(texts(namesAndTexts)), Repository.UNKNOWN);
        return host.diagnostics();
    }
}
