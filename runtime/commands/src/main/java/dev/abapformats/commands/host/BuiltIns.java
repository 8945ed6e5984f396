package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.console.Action;
import dev.abapformats.commands.console.Services;
import dev.abapformats.commands.git.GitSetupCommand;
import dev.abapformats.commands.git.TextconvCommand;
import dev.abapformats.commands.git.driver.DriverCommand;
import dev.abapformats.commands.plugins.FormatsCommand;
import dev.abapformats.commands.plugins.InstallCommand;
import dev.abapformats.commands.plugins.UninstallCommand;
import dev.abapformats.commands.repository.ConvertCommand;
import dev.abapformats.commands.repository.DiffCommand;
import dev.abapformats.commands.repository.ListCommand;
import dev.abapformats.commands.repository.MergeCommand;
import dev.abapformats.commands.repository.NormalizeCommand;
import dev.abapformats.commands.repository.ShowCommand;
import dev.abapformats.commands.repository.ValidateCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The commands that come with the program, in the order in which help lists them. */
public final class BuiltIns {

    private BuiltIns() {}

    public static List<Command> using(Services services) {
        Map<String, Supplier<Action>> actions = new LinkedHashMap<>();
        actions.put("convert", ConvertCommand::new);
        actions.put("diff", DiffCommand::new);
        actions.put("merge", MergeCommand::new);
        actions.put("validate", ValidateCommand::new);
        actions.put("normalize", NormalizeCommand::new);
        actions.put("list", ListCommand::new);
        actions.put("show", ShowCommand::new);
        actions.put("git-setup", GitSetupCommand::new);
        actions.put(DriverCommand.NAME, DriverCommand::new);
        actions.put(TextconvCommand.NAME, TextconvCommand::new);
        actions.put("formats", FormatsCommand::new);
        actions.put("install", InstallCommand::new);
        actions.put("uninstall", UninstallCommand::new);
        actions.put(ShellCommand.NAME, ShellCommand::new);

        actions.put("completion", CompletionCommand::new);
        List<Command> commands = new ArrayList<>();
        actions.forEach((name, action) -> commands.add(new PicocliCommand(name, action, services)));
        return commands;
    }
}
