package dev.abapformats.api.operations;

import java.io.Console;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a caller: variables, a directory, and perhaps a person to ask. One JVM may serve many callers, so
 * commands and plug-ins ask this, never the process. Immutable, and no record, which would print the variables' secrets.
 */
public final class Environment {
    private final Map<String, String> variables;
    private final Path directory;
    private final UnaryOperator<String> prompt;
    private final @Nullable ProcessHandle process;

    private Environment(
            Map<String, String> variables,
            Path directory,
            UnaryOperator<String> prompt,
            @Nullable ProcessHandle process) {
        this.variables = variables;
        this.directory = directory.toAbsolutePath();
        this.prompt = prompt;
        this.process = process;
    }

    /** A caller who cannot be asked, and whose process is not known. */
    public static Environment of(Map<String, String> variables, Path directory) {
        Map<String, String> copy = new TreeMap<>(
                File.separatorChar == '\\' ? String.CASE_INSENSITIVE_ORDER : Comparator.<String>naturalOrder());
        copy.putAll(variables);
        return new Environment(Collections.unmodifiableMap(copy), directory, _ -> "", null);
    }

    /** The caller who started this JVM. */
    public static Environment ofThisProcess() {
        return of(System.getenv(), Path.of(""))
                .withPrompt(Environment::askAtConsole)
                .withProcess(ProcessHandle.current());
    }

    /** A copy in another directory. */
    public Environment withDirectory(Path other) {
        return new Environment(variables, other, prompt, process);
    }

    /** A copy that answers {@link #askSecret} with this function from a question to what was typed. */
    public Environment withPrompt(UnaryOperator<String> answers) {
        return new Environment(variables, directory, answers, process);
    }

    /** A copy that knows the caller's process. */
    public Environment withProcess(ProcessHandle caller) {
        return new Environment(variables, directory, prompt, caller);
    }

    /** The variables by name. On Windows the case of a name does not matter. */
    public Map<String, String> variables() {
        return variables;
    }

    /** A variable's value; empty if it is not set. */
    public String variable(String name) {
        return variables.getOrDefault(name, "");
    }

    /** The absolute path that relative paths start from. */
    public Path directory() {
        return directory;
    }

    /** What a person types in answer, unseen; empty if nobody is there. */
    public String askSecret(String question) {
        return prompt.apply(question);
    }

    /** The caller's process, whose parents tell what started it. */
    public Optional<ProcessHandle> process() {
        return Optional.ofNullable(process);
    }

    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again without a terminal.
    private static String askAtConsole(String question) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("%s", question);
        return typed == null ? "" : new String(typed);
    }
}
