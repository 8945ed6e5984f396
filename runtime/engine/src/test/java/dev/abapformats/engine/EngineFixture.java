package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.toolkit.text.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Two formats, "rich" and "poor", and a small repository in the first. */
abstract class EngineFixture {

    static final String CLASS = "ZP/ZCL_A.CLAS.rich";
    static final String PROGRAM = "ZP/ZPROG.PROG.rich";
    static final String TABLE_TYPE = "ZP/ZTT.TTYP.rich";

    final Operations operations = Engine.create();

    @TempDir
    Path home;

    Path source;
    Path target;

    @BeforeEach
    void createRepository() throws IOException {
        operations.registry().registerFormatPlugin(new ToyFormat("rich", Set.of("CLAS", "PROG", "TTYP")));
        operations
                .registry()
                .registerFormatPlugin(new ToyFormat(
                        "poor", Set.of("CLAS", "PROG"), "messageClass", "hasUnitTests", "macros", "translations"));
        source = home.resolve("source");
        target = home.resolve("target");
        put(
                source,
                CLASS,
                json(
                        "header.description",
                        "A class",
                        "messageClass",
                        "ZMSG",
                        "translations.de.header.description",
                        "Eine Klasse",
                        "note",
                        "mine"));
        put(source, CLASS + ".main", classSource("a = 1."));
        put(source, CLASS + ".macros", "DEFINE m.\nEND-OF-DEFINITION.\n");
        put(source, PROGRAM, json("header.description", "A program"));
        put(source, PROGRAM + ".main", "REPORT zprog.\n");
        put(source, TABLE_TYPE, json("header.description", "A table type"));
        put(source, "rich.index", "3\n");
        put(source, "README.md", "Hello\n");
    }

    Conversion convert(Path from, Target to) throws IOException {
        return operations.convert(Source.of(from), to);
    }

    Target poor() {
        return Target.folder("poor", target);
    }

    /** Asserts that a conversion of the source cannot run, and leaves everything as it was. */
    void assertRefused(Target to, String code, String... words) throws IOException {
        Map<String, String> before = filesOf(home);
        FormatException refusal = catchThrowableOfType(FormatException.class, () -> convert(source, to));
        assertThat(refusal).isNotNull().hasMessageContainingAll(words);
        assertThat(refusal.diagnostic().code()).isEqualTo(code);
        assertThat(filesOf(home)).isEqualTo(before);
    }

    static String classSource(String statement) {
        return "CLASS zcl_a DEFINITION PUBLIC.\n  PUBLIC SECTION.\n    METHODS run.\nENDCLASS.\n\n"
                + "CLASS zcl_a IMPLEMENTATION.\n  METHOD run.\n    " + statement + "\n  ENDMETHOD.\nENDCLASS.\n";
    }

    static String json(String... pathsAndTexts) {
        Struct json = Struct.EMPTY;
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            json = json.with(pathsAndTexts[i], pathsAndTexts[i + 1]);
        }
        return JsonText.pretty(json);
    }

    static void put(Path root, String path, String content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), content);
    }

    static void replace(Path file, String from, String to) throws IOException {
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    /** Content by path. An empty folder and a link are there too, so that none goes unnoticed. */
    static Map<String, String> filesOf(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (Files.isSymbolicLink(file)) {
                    files.put(path, "link");
                } else if (Files.isRegularFile(file)) {
                    files.put(path, Files.readString(file));
                } else if (file.toFile().list().length == 0) {
                    files.put(path + "/", "");
                }
            }
        }
        return files;
    }

    static List<String> outcomes(Conversion result) {
        return result.objects().stream()
                .map(object -> object.key().name() + " " + object.status())
                .toList();
    }
}
