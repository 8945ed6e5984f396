package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Source;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** A built-in as a {@link Command}. Its definition is read only when it is used, since that is slow. */
record PicocliCommand(BuiltIns builtIn, Services services) implements Command {

    private static final int HELP_WIDTH = 100;

    @Override
    public String name() {
        return builtIn.word();
    }

    @Override
    public String description() {
        return builtIn.call(services)
                .command()
                .getClass()
                .getAnnotation(CommandLine.Command.class)
                .description()[0];
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        try (Console console = new Console(invocation)) {
            BuiltIns.Call<?> call = builtIn.call(services);
            CommandLine parser = parser(call)
                    .registerConverter(Path.class, word -> path(word, console))
                    .registerConverter(Source.class, console::source);
            try {
                parser.parseArgs(invocation.arguments().toArray(new String[0]));
            } catch (ParameterException e) {
                return misuse(e, invocation.arguments(), console.err());
            }
            if (parser.isUsageHelpRequested()) {
                parser.usage(console.out().stream(), console.out().isColoured() ? Ansi.ON : Ansi.OFF);
                return DONE;
            }
            return call.run(console);
        }
    }

    @Override
    public List<String> complete(List<String> arguments) {
        return new Completions(parser(builtIn.call(services)).getCommandSpec(), services::registry).after(arguments);
    }

    /** Does the slow part of a first call. */
    void prepare() {
        parser(builtIn.call(services));
    }

    /** As a path, an address would name a folder that nobody meant. */
    private static Path path(String word, Console console) {
        if (Address.isAddress(word)) {
            throw new CommandException(word + " is an address, which can only be read from. Name a local path here.");
        }
        return console.path(word);
    }

    private CommandLine parser(BuiltIns.Call<?> call) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(call.command()).name("abap-formats " + name());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .sortOptions(false)
                .sortSynopsis(false)
                .longOptionsMaxWidth(30);
        // A format id may start with @, which picocli would take for a file of arguments.
        return new CommandLine(spec).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** A misspelt option comes first, since it causes other faults, such as a missing one. */
    private int misuse(ParameterException failure, List<String> arguments, Printer err) {
        Set<String> options =
                failure.getCommandLine().getCommandSpec().optionsMap().keySet();
        Optional<String> unknown = arguments.stream()
                .takeWhile(word -> !word.equals("--"))
                .map(word -> word.split("=", 2)[0])
                .filter(word -> word.startsWith("--") && !options.contains(word))
                .findFirst();

        err.error(unknown.map(word -> "Unknown option: '" + word + "'").orElse(reasonOf(failure)));
        List<String> meant = unknown.flatMap(word -> Spelling.nearest(word, options))
                .map(List::of)
                .orElse(
                        failure instanceof UnmatchedArgumentException unmatched
                                ? unmatched.getSuggestions()
                                : List.of());
        if (!meant.isEmpty()) {
            err.line("Did you mean ", String.join(" or ", meant), "?");
        }
        err.line("See abap-formats ", name(), " --help.");
        return FAILED;
    }

    private static String reasonOf(ParameterException failure) {
        if (failure.getArgSpec() instanceof OptionSpec option && option.type().isEnum() && failure.getValue() != null) {
            List<String> choices = Stream.of(option.type().getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .toList();
            return option.longestName() + " does not take \"" + failure.getValue() + "\". It takes: "
                    + String.join(", ", choices) + "." + Spelling.hint(failure.getValue(), choices);
        }
        return String.valueOf((failure.getCause() instanceof CommandException ours ? ours : failure).getMessage());
    }
}
