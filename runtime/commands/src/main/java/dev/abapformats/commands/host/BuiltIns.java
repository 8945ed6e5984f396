package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.commands.console.Console;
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
import dev.abapformats.commands.repository.PushCommand;
import dev.abapformats.commands.repository.ShowCommand;
import dev.abapformats.commands.repository.SyncCommand;
import dev.abapformats.commands.repository.UsedByCommand;
import dev.abapformats.commands.repository.UsesCommand;
import dev.abapformats.commands.repository.ValidateCommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The commands that come with the program, in the order in which help lists them. */
public enum BuiltIns {
    CONVERT,
    DIFF,
    MERGE,
    SYNC,
    PUSH,
    VALIDATE,
    NORMALIZE,
    LIST,
    SHOW,
    USES,
    USED_BY,
    GIT_SETUP,
    GIT_DRIVER,
    GIT_TEXTCONV,
    FORMATS,
    INSTALL,
    UNINSTALL,
    SHELL,
    RESIDENT,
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

    /** A new instance of the command, with the services that it runs with. They are asked for only when it does. */
    Call<?> call(Services s) {
        return switch (this) {
            case CONVERT -> new Call<>(new ConvertCommand(), (c, io) -> c.run(io, operations(s, io), s::pages));
            case DIFF -> new Call<>(new DiffCommand(), (c, io) -> c.run(io, operations(s, io), s::pages));
            case MERGE -> new Call<>(new MergeCommand(), (c, io) -> c.run(io, operations(s, io), s::pages));
            case SYNC -> new Call<>(new SyncCommand(), (c, io) -> c.run(io, operations(s, io), s::pages));
            case PUSH -> new Call<>(new PushCommand(), (c, io) -> c.run(io, s.operations(), s::pages));
            case VALIDATE -> new Call<>(new ValidateCommand(), (c, io) -> c.run(io, operations(s, io), s::pages));
            case NORMALIZE -> new Call<>(new NormalizeCommand(), (c, io) -> c.run(io, operations(s, io)));
            case LIST -> new Call<>(new ListCommand(), (c, io) -> c.run(io, operations(s, io)));
            case SHOW -> new Call<>(new ShowCommand(), (c, io) -> c.run(io, operations(s, io)));
            case USES -> new Call<>(new UsesCommand(), (c, io) -> c.run(io, operations(s, io)));
            case USED_BY -> new Call<>(new UsedByCommand(), (c, io) -> c.run(io, operations(s, io)));
            case GIT_SETUP -> new Call<>(new GitSetupCommand(), (c, io) -> c.run(io, s.registry(), s.home()));
            case GIT_DRIVER -> new Call<>(new DriverCommand(), (c, io) -> c.run(io, s::operations));
            case GIT_TEXTCONV -> new Call<>(new TextconvCommand(), (c, io) -> c.run(io, s.registry()));
            case FORMATS -> new Call<>(new FormatsCommand(), (c, io) -> c.run(io, s.plugins()));
            case INSTALL -> new Call<>(new InstallCommand(), (c, io) -> c.run(io, s.plugins()));
            case UNINSTALL -> new Call<>(new UninstallCommand(), (c, io) -> c.run(io, s.plugins()));
            case SHELL -> new Call<>(new ShellCommand(), (c, io) -> c.run(io, s.shell(), s.dispatcher(), s.plugins()));
            case RESIDENT -> new Call<>(new ResidentCommand(), (c, io) -> c.run(io, s.residents()));
            case COMPLETION ->
                new Call<>(
                        new CompletionCommand(),
                        (c, io) -> c.run(io, s.dispatcher().commands()));
        };
    }

    private static Operations operations(Services services, Console console) {
        return services.operations().monitoredBy(console.monitor());
    }

    /** An object whose picocli annotations take the arguments, and how to run it for an exit status. */
    record Call<T>(T command, Body<T> body) {
        int run(Console console) throws IOException {
            return body.run(command, console);
        }
    }

    interface Body<T> {
        int run(T command, Console console) throws IOException;
    }
}
