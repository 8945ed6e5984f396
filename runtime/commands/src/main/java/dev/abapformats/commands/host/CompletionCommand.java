package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Prints a completion script. It holds the words themselves, so that pressing Tab starts no JVM. */
@CommandLine.Command(description = "Prints a completion script for bash or zsh.")
public final class CompletionCommand {
    /** Words come from plug-ins too, and none may mean anything to a shell. */
    private static final Pattern PLAIN = Pattern.compile("[\\w@/.=-]+");

    @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
    private Shell shell = Shell.BASH;

    private enum Shell {
        BASH,
        ZSH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public int run(Console console, Map<String, Command> commands) throws IOException {
        List<String> cases = new ArrayList<>();
        String names = words(commands.keySet());
        cases.add(branch("' '*", names + " help --help --version"));
        cases.add(branch("'help help'", names));
        commands.forEach((name, command) -> cases.addAll(branches(name, command)));
        List<String> script = new ArrayList<>(template().lines().toList());
        int place = script.indexOf("    CASES");
        script.remove(place);
        script.addAll(place, cases);
        script.forEach(console.out()::line);
        return Command.DONE;
    }

    private String template() throws IOException {
        try (InputStream in = CompletionCommand.class.getResourceAsStream("completion." + shell)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The script matches "COMMAND PREVIOUS-WORD" against these. */
    private static List<String> branches(String name, Command command) {
        List<String> first = command.complete(List.of());
        List<String> later = command.complete(List.of("argument"));
        Set<String> options = new LinkedHashSet<>(first);
        options.addAll(later);
        options.removeIf(word -> !word.startsWith("--") || !PLAIN.matcher(word).matches());
        List<String> branches = new ArrayList<>();
        for (String option : options) {
            List<String> values = command.complete(List.of(option));
            if (!values.contains(option)) {
                branches.add(branch("'" + name + " " + option + "'", words(values)));
            }
        }
        if (!first.equals(later)) {
            branches.add(branch("'" + name + " " + name + "'", words(first)));
        }
        branches.add(branch("'" + name + " '*", words(later)));
        return branches;
    }

    private static String branch(String pattern, String words) {
        return "    " + pattern + ") offer='" + words + "' ;;";
    }

    private static String words(Collection<String> words) {
        return words.stream().filter(PLAIN.asMatchPredicate()).collect(Collectors.joining(" "));
    }
}
