package dev.abapformats.commands.plugins;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Deletes a plug-in's jar. */
@CommandLine.Command(description = "Removes a plug-in and deletes its jar.")
public final class UninstallCommand {

    @Parameters(paramLabel = "ID", description = "A format's id, a contributed command, or the file name of a jar.")
    private String id = "";

    public int run(Console console, Plugins plugins) throws IOException {
        // The lock keeps the shell's watcher out until the change is whole.
        synchronized (plugins) {
            Optional<Path> jar = id.isEmpty() ? Optional.empty() : find(plugins);
            if (jar.isEmpty()) {
                plugins.registry().requireFormatPlugin(id);
                throw new CommandException("The format " + id + " does not come from a jar in ABAP_FORMATS_PATH.");
            }
            Files.deleteIfExists(jar.get());
            List<String> lines = plugins.refresh(List.of(jar.get()));
            (lines.isEmpty() ? List.of("Removed " + jar.get() + ".") : lines).forEach(console.out()::line);
        }
        return Command.DONE;
    }

    /** What is in use comes before what is refused. */
    private Optional<Path> find(Plugins plugins) {
        PluginInventory inventory = plugins.inventory();
        List<Origin> named = new ArrayList<>();
        inventory.providers().forEach((feature, origin) -> {
            if (feature.name().equals(id)) {
                named.add(origin);
            }
        });
        inventory.refused().stream()
                .filter(refusal -> refusal.id().equals(id))
                .map(Refusal::origin)
                .forEach(named::add);
        List<PluginJar> jars = plugins.jars();
        return Stream.concat(
                        named.stream()
                                .limit(1)
                                .flatMap(origin ->
                                        jars.stream().filter(jar -> jar.origin().equals(origin))),
                        jars.stream().filter(jar -> isFileOf(jar)))
                .map(PluginJar::file)
                .findFirst();
    }

    private boolean isFileOf(PluginJar jar) {
        return id.equals(String.valueOf(jar.file().getFileName()))
                || id.equals(jar.file().toString());
    }
}
