package dev.abapformats.commands;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.console.Action;
import dev.abapformats.commands.console.Services;
import dev.abapformats.commands.plugins.FormatsCommand;
import dev.abapformats.commands.plugins.InstallCommand;
import dev.abapformats.commands.plugins.UninstallCommand;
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
        actions.put("formats", FormatsCommand::new);
        actions.put("install", InstallCommand::new);
        actions.put("uninstall", UninstallCommand::new);

        List<Command> commands = new ArrayList<>();
        actions.forEach((name, action) -> commands.add(new PicocliCommand(name, action, services)));
        return commands;
    }
}
