package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.TerminalText;
import dev.abapformats.commands.plugins.Plugins;
import dev.abapformats.commands.shell.Shell;
import dev.abapformats.commands.shell.ShellHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** Hands over to the shell's bundle. */
@CommandLine.Command(
        description = {
            "Starts a shell in which formats can be added and removed while it runs.",
            "With piped input it runs the lines as a script, and fails if one of them did."
        })
final class ShellCommand {

    public int run(Console console, Shell shell, Dispatcher dispatcher, Plugins plugins) throws IOException {
        Invocation invocation = console.invocation();
        return shell.run(
                new Host(dispatcher, plugins), invocation, invocation.inIsTerminal() && invocation.outIsTerminal());
    }

    private record Host(Dispatcher dispatcher, Plugins plugins) implements ShellHost {

        @Override
        public Map<String, Command> commands() {
            Map<String, Command> commands = dispatcher.commands();
            commands.remove(BuiltIns.SHELL.word());
            return commands;
        }

        @Override
        public int run(Invocation invocation) {
            return dispatcher.run(invocation);
        }

        @Override
        public List<Path> folders() {
            return plugins.folders().paths();
        }

        @Override
        public List<String> refresh(String filename) {
            return allSafe(plugins.refresh(
                    folders().stream().map(folder -> folder.resolve(filename)).toList()));
        }

        @Override
        public List<String> refreshAll() {
            return allSafe(plugins.refreshAll());
        }

        @Override
        public List<String> refusals() {
            return allSafe(plugins.refusals());
        }

        @Override
        public String safe(String text) {
            return TerminalText.safe(text);
        }

        private List<String> allSafe(List<String> lines) {
            return lines.stream().map(this::safe).toList();
        }
    }
}
