package dev.abapformats.commands.host;

import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.pages.Pages;
import dev.abapformats.commands.plugins.Plugins;
import dev.abapformats.commands.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What {@link BuiltIns} hands to the commands. Asking may load a service, and throws a {@link CommandException} if it is not there. */
public interface Services {
    Operations operations();

    FormatRegistry registry();

    Pages pages();

    Plugins plugins();

    Shell shell();

    /** Puts {@code status} or {@code stop} to the residents, and gives the facts of each by name. The launcher has it. */
    Function<String, List<Map<String, String>>> residents();

    Dispatcher dispatcher();

    /** The distribution's folder. */
    Optional<Path> home();
}
