package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;

/** The library's system, and operations that reach it. */
abstract class SystemFixture {
    static final Operations OPERATIONS = Engine.load();

    final Map<String, String> environment = new HashMap<>(Map.of("ABAP_FORMATS_ADT_PASSWORD", TestSystem.PASSWORD));
    final TestSystem system;

    SystemFixture() {
        try {
            system = Library.into(new TestSystem());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @AfterEach
    void stop() {
        system.close();
    }

    Source fetch(Source source) {
        return source.withFiles(new AdtSources().fetch(source, Monitor.NONE));
    }

    Environment caller() {
        return Environment.of(environment, Path.of(""));
    }

    Source pull(String what) {
        return fetch(at(system.address(what)));
    }

    Source library() {
        return pull("package/ZLIB");
    }

    Source at(String address) {
        return Source.of(new Address(address)).withEnvironment(caller());
    }

    /** The message of the failure that ends a pull. */
    String refusal(String address) {
        return catchThrowableOfType(FormatException.class, () -> fetch(at(address)))
                .diagnostic()
                .message();
    }

    /** The library's files in a format. */
    static MemoryTree twin(String format) throws IOException {
        return OPERATIONS
                .convert(Source.of(Library.TWIN), Target.memory(format))
                .files();
    }

    static Conversion update(Source source, String format) throws IOException {
        return OPERATIONS.convert(source, Target.memory(format, twin(format)));
    }

    /** What a conversion did, but for the objects that it left alone. */
    static List<String> deeds(Conversion result) {
        return result.objects().stream()
                .filter(object ->
                        !Set.of(Outcome.Status.UNCHANGED, Outcome.Status.KEPT).contains(object.status()))
                .map(object -> object.status() + " " + object.key())
                .toList();
    }

    static List<String> messages(List<Diagnostic> diagnostics, String code) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.code().equals(code))
                .map(diagnostic -> (diagnostic.name() + " " + diagnostic.path() + " " + diagnostic.message())
                        .strip()
                        .replace("  ", " "))
                .toList();
    }

    static String text(MemoryTree files, String path) throws IOException {
        return files.read(path).decode(UTF_8);
    }

    static List<Diagnostic> errorsIn(MemoryTree files) throws IOException {
        return OPERATIONS.validate(Source.of(files)).diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .toList();
    }
}
