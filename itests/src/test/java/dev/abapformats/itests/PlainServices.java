package dev.abapformats.itests;

import static dev.abapformats.itests.PlainJava.OPERATIONS;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.host.BuiltIns;
import dev.abapformats.commands.host.Dispatcher;
import dev.abapformats.commands.host.Services;
import dev.abapformats.commands.pages.Pages;
import dev.abapformats.commands.plugins.Plugins;
import dev.abapformats.commands.shell.Shell;
import dev.abapformats.pages.PagesComponent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the commands can have without OSGi. */
final class PlainServices implements Services {
    @Override
    public Operations operations() {
        return OPERATIONS;
    }

    @Override
    public FormatRegistry registry() {
        return OPERATIONS.registry();
    }

    @Override
    public Pages pages() {
        return new PagesComponent();
    }

    @Override
    public Plugins plugins() {
        throw needsDistribution();
    }

    @Override
    public Shell shell() {
        throw needsDistribution();
    }

    @Override
    public Function<String, List<Map<String, String>>> residents() {
        throw needsDistribution();
    }

    @Override
    public Dispatcher dispatcher() {
        Map<String, Command> commands = new LinkedHashMap<>();
        BuiltIns.using(this).forEach(command -> commands.put(command.name(), command));
        return new Dispatcher(() -> commands, "test");
    }

    @Override
    public Optional<Path> home() {
        return Optional.empty();
    }

    private static CommandException needsDistribution() {
        return new CommandException("Plug-ins, the shell and the resident need the distribution.");
    }
}
