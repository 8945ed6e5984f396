package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.operations.Address;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.FailureMessages;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.console.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Runs the command that the first argument names. Nothing that a command throws gets past it. */
public final class Dispatcher {

    private final Supplier<Map<String, Command>> commands;

    private final String version;

    /** The supplier gives the commands of the moment, by name. */
    public Dispatcher(Supplier<Map<String, Command>> commands, String version) {
        this.commands = commands;

        this.version = version;
    }

    Map<String, Command> commands() {
        return commands.get();
    }

    public int run(Invocation invocation) {
        List<String> words = invocation.arguments();
        try (Console console = new Console(invocation)) {
            if (words.isEmpty()) {
                help(console.err());
                return Command.FAILED;
            }
            try {
                // Before any message can repeat an argument.
                words.forEach(Address::requireNoSecret);
                return dispatch(words.get(0), words.subList(1, words.size()), console);
            } catch (Exception | LinkageError | VirtualMachineError | AssertionError e) {
                return FailureMessages.report(words.get(0), e, console.err());
            }
        }
    }

    private int dispatch(String name, List<String> arguments, Console console) throws IOException {
        if (name.equals("--version") || name.equals("-V")) {
            console.out().line("abap-formats ", version);
            return Command.DONE;
        }
        if (name.equals("help") || name.equals("--help") || name.equals("-h")) {
            if (!arguments.isEmpty()) {
                return dispatch(arguments.get(0), List.of("--help"), console);
            }
            help(console.out());
            return Command.DONE;
        }
        Map<String, Command> available = commands.get();
        Command command = available.get(name);
        if (command == null) {
            throw new CommandException("There is no command \"" + name + "\". Available commands: "
                    + String.join(", ", new TreeSet<>(available.keySet())) + "."
                    + Spelling.hint(name, available.keySet()));
        }
        return command.run(console.invocation().withArguments(arguments));
    }

    private void help(Printer out) {
        out.line("Converts, compares, merges and validates ABAP repositories.");
        out.line();
        out.line(Style.BOLD.of("Usage: "), "abap-formats COMMAND [ARGUMENT]...");
        out.line();
        List<List<Object>> rows = new ArrayList<>();
        commands.get().forEach((name, command) -> rows.add(List.of(Style.BOLD.of(name), describe(command))));
        out.table("  ", rows);
        out.line();
        out.line("COMMAND --help explains a command, and --version shows the version.");
        out.line("Exit status: 0 done, 1 differences or findings, 2 could not run.");
    }

    private static String describe(Command command) {
        try {
            return String.valueOf(command.description());
        } catch (RuntimeException | LinkageError e) {
            return "(It failed to describe itself: " + e + ")";
        }
    }
}
