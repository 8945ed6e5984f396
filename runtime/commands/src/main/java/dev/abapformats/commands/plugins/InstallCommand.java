package dev.abapformats.commands.plugins;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Tries a jar, and if it works copies it into the first plug-in folder, in place of its earlier version. */
@CommandLine.Command(description = "Checks a plug-in and copies it into the first folder of ABAP_FORMATS_PATH.")
public final class InstallCommand {

    @Parameters(paramLabel = "JAR", description = "The plug-in. It will run with all your rights.")
    private Path jar = Path.of("");

    public int run(Console console, Plugins plugins) throws IOException {
        if (!Files.isRegularFile(jar)) {
            throw new CommandException(jar + (Files.exists(jar) ? " is not a file." : " does not exist."));
        }
        // The lock keeps the shell's watcher out until the change is whole.
        synchronized (plugins) {
            install(plugins).forEach(console.out()::line);
        }
        return Command.DONE;
    }

    private List<String> install(Plugins plugins) throws IOException {
        Path folder = Files.createDirectories(plugins.folders().first());
        // What is tried is the very copy that is kept.
        Path copy = folder.resolve(".install-" + UUID.randomUUID());
        try {
            Files.write(copy, Files.readAllBytes(jar));
            Plugins.Trial trial = plugins.attempt(copy);
            List<PluginJar> earlier = plugins.jars().stream()
                    .filter(other -> other.file().startsWith(folder))
                    .filter(other -> other.bundle().isPresent()
                            && other.origin().bundle().equals(trial.origin().bundle()))
                    .toList();
            requireAccepted(trial, earlier);

            List<Path> changed =
                    new ArrayList<>(earlier.stream().map(PluginJar::file).toList());
            Path target = placeIn(folder, trial.origin(), changed, plugins);
            Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
            changed.remove(target);
            for (Path old : changed) {
                Files.deleteIfExists(old);
            }
            changed.add(target);
            List<String> lines = plugins.refresh(changed);
            return lines.isEmpty() ? List.of("Installed " + target + ".") : lines;
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** During the trial an upgrade is refused for the id that its earlier version still holds, which is no fault. */
    private void requireAccepted(Plugins.Trial trial, List<PluginJar> earlier) {
        Set<String> inherited = new HashSet<>();
        trial.inventory().providers().forEach((feature, origin) -> {
            if (earlier.stream().anyMatch(old -> old.origin().equals(origin))) {
                inherited.add(feature.name());
            }
        });
        for (Refusal refusal : trial.inventory().refused()) {
            boolean waits = inherited.contains(refusal.id()) && refusal.isTaken();
            if (refusal.origin().equals(trial.origin()) && !waits) {
                throw new CommandException(jar + " was not installed. " + refusal.reason());
            }
        }
    }

    /** Under its own name, unless that is not a jar's or belongs to another plug-in. */
    private Path placeIn(Path folder, Origin origin, List<Path> replaced, Plugins plugins) {
        String bySymbolicName = origin.bundle().replaceAll("[^\\w.-]", "_") + "-" + origin.version() + ".jar";
        for (String name : List.of(String.valueOf(jar.getFileName()), bySymbolicName)) {
            Path target = folder.resolve(name);
            boolean free = !Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                    || replaced.contains(target)
                    || plugins.jars().stream()
                            .anyMatch(broken -> broken.file().equals(target)
                                    && broken.bundle().isEmpty());
            if (PluginFolders.isJar(name) && free) {
                return target;
            }
        }
        throw new CommandException(jar + " was not installed. " + folder + " has another plug-in of that name.");
    }
}
