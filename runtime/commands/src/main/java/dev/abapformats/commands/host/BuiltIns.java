package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.console.Action;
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
import java.util.List;
import java.util.Locale;

/** The commands that come with the program, in the order in which help lists them. */
public enum BuiltIns {
    CONVERT,
    DIFF,
    MERGE,
    VALIDATE,
    NORMALIZE,
    LIST,
    SHOW,
    GIT_SETUP,
    GIT_DRIVER,
    GIT_TEXTCONV,
    FORMATS,
    INSTALL,
    UNINSTALL,
    SHELL,
    COMPLETION;

    public static List<Command> using(Services services) {
        List<Command> commands = new ArrayList<>();
        for (BuiltIns builtIn : values()) {
            commands.add(new PicocliCommand(builtIn, services));
        }
        return commands;
    }

    /** What users type. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Action action(Services services) {
        return switch (this) {
            case CONVERT -> new ConvertCommand(services::operations, services::registry, services::pages);
            case DIFF -> new DiffCommand(services::operations, services::pages);
            case MERGE -> new MergeCommand(services::operations, services::pages);
            case VALIDATE -> new ValidateCommand(services::operations, services::pages);
            case NORMALIZE -> new NormalizeCommand(services::operations);
            case LIST -> new ListCommand(services::operations);
            case SHOW -> new ShowCommand(services::operations);
            case GIT_SETUP -> new GitSetupCommand(services::registry, services.home());
            case GIT_DRIVER -> new DriverCommand(services::operations);
            case GIT_TEXTCONV -> new TextconvCommand(services::registry);
            case FORMATS -> new FormatsCommand(services::plugins);
            case INSTALL -> new InstallCommand(services::plugins);
            case UNINSTALL -> new UninstallCommand(services::plugins);
            case SHELL -> new ShellCommand(services::shell, services::dispatcher, services::plugins);
            case COMPLETION -> new CompletionCommand(services::dispatcher);
        };
    }
}
