package dev.abapformats.commands.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What the shell needs from the command line. The lines that it returns are safe for a terminal. */
@ProviderType
public interface ShellHost {

    /** The commands of this moment, by name. */
    Map<String, Command> commands();

    /** Runs the command that the first argument names, as the command line would. It throws nothing. */
    int run(Invocation invocation);

    /** The folders that plug-ins are loaded from. */
    List<Path> folders();

    /** Brings the plug-ins of one file name in step with the folders, and returns a line for each change. */
    List<String> refresh(String filename);

    /** The same for all plug-ins. */
    List<String> refreshAll();

    /** A line for each plug-in that is refused. */
    List<String> refusals();

    /** A text with nothing in it that would act on a terminal. */
    String safe(String text);
}
