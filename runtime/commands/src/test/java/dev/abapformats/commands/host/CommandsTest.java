package dev.abapformats.commands.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Normalization;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.operations.Validation;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in commands against operations that only note what they are asked, and give a prepared answer. */
class CommandsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<String> asked = new ArrayList<>();
    private final List<Object> given = new ArrayList<>();
    private Object answer = new CancellationException();
    private Map<String, String> variables = Map.of("NO_COLOR", "1");

    @TempDir
    private Path directory;

    @Test
    void convertPassesItsOptionsOn() {
        run("convert in out --to aff --from gcts --package zlib --type clas --update --dry-run --option a=b=c");

        Source source = (Source) given.get(0);
        Target target = (Target) given.get(1);
        assertThat(source.path().map(Path::toAbsolutePath)).contains(directory.resolve("in"));
        assertThat(List.of(
                        source.format(),
                        source.rootPackage(),
                        source.selection().toString()))
                .containsExactly("gcts", "ZLIB", "type CLAS");
        assertThat(target.folder().map(Path::toAbsolutePath)).contains(directory.resolve("out"));
        assertThat(target.options()).isEqualTo(Map.of("a", "b=c"));
        assertThat(List.of(target.isUpdate(), target.isDryRun(), target.isCarry()))
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"convert @ out --to aff", "diff @ @", "merge @ @ out", "validate @", "list @", "show @ CLAS Z"})
    void anAddressIsFetchedForItsCaller(String line) {
        variables = Map.of("TOKEN", "the caller's");

        assertThat(run(line.replace("@", "test://system/x"))).isEqualTo(130);
        assertThat(given)
                .filteredOn(Source.class::isInstance)
                .isNotEmpty()
                .allMatch(source -> ((Source) source).environment().variables().equals(variables));
    }

    @ParameterizedTest
    @CsvSource({"validate in, 0", "validate in --strict, 1"})
    void aWarningFailsOnlyAStrictValidation(String line, int status) {
        answer = new Validation("aff", 1, List.of(Diagnostic.warning("odd", "It is odd.")));

        assertThat(run(line)).isEqualTo(status);
        assertThat(out.toString(UTF_8)).contains("warning: It is odd. [odd]", "0 errors, 1 warning");
    }

    @ParameterizedTest
    @CsvSource({"normalize in, normalize, 0", "normalize in --check, checkLayout, 1"})
    void aCheckRewritesNothing(String line, String operation, int status) {
        answer = new Normalization("aff", status == 0, List.of("a.json"), List.of());

        assertThat(run(line)).isEqualTo(status);
        assertThat(asked).containsExactly("operations", operation);
    }

    @ParameterizedTest
    @CsvSource({"EDITOR, true", "NO_COLOR, false", "TERM, false"})
    void theCallersVariablesDecideOnColour(String variable, boolean isColoured) {
        variables = Map.of(variable, "dumb", "WT_SESSION", "1");
        answer = new FormatException(Diagnostic.error("gone", "It is gone."));

        assertThat(run("list in")).isEqualTo(Command.FAILED);
        assertThat(err.toString(UTF_8)).contains("It is gone.");
        assertThat(err.toString(UTF_8).contains("\033[")).isEqualTo(isColoured);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convert in out --to aff --option a | --option takes KEY=VALUE
            convert in test://system --to aff  | can only be read from
            convert in out --to aff --dry-rum  | Did you mean --dry-run?
            list in --output yaml              | It takes: text, json.
            diff in                            | Name two versions
            list test://a:hunter2@system       | must hold no password
            """)
    void misuseIsExplainedBeforeAnyWork(String line, String message) {
        assertThat(run(line)).isEqualTo(Command.FAILED);
        assertThat(err.toString(UTF_8)).contains(message).doesNotContain("hunter2");
        assertThat(given).isEmpty();
    }

    @Test
    void helpLoadsNoService() {
        assertThat(List.of(run("help"), run("help convert"))).containsOnly(Command.DONE);
        assertThat(out.toString(UTF_8)).contains("git-textconv", "--dry-run");
        assertThat(asked).isEmpty();
    }

    private int run(String line) {
        Operations operations = stub(Operations.class, (self, method, arguments) -> {
            if (method.getName().equals("monitoredBy")) {
                return self;
            }
            asked.add(method.getName());
            given.addAll(List.of(arguments));
            if (answer instanceof RuntimeException failure) {
                throw failure;
            }
            return answer;
        });
        Services services = stub(Services.class, (_, method, _) -> {
            asked.add(method.getName());
            return operations;
        });
        Map<String, Command> commands = new LinkedHashMap<>();
        BuiltIns.using(services).forEach(command -> commands.put(command.name(), command));
        return new Dispatcher(() -> commands, "test")
                .run(new Invocation(
                        List.of(line.split(" ")),
                        Environment.of(variables, directory),
                        InputStream.nullInputStream(),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        false,
                        false,
                        true));
    }

    private static <T> T stub(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
