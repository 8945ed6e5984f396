package dev.abapformats.commands.shell;

import dev.abapformats.api.command.Invocation;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** The shell, as a service. Its bundles are loaded only for the {@code shell} command. */
@ConsumerType
public interface Shell {

    /**
     * Reads and runs commands until the input ends, and returns the exit status.
     *
     * @param interactive whether a person types the input and sees the output
     */
    int run(ShellHost host, Invocation invocation, boolean interactive) throws IOException;
}
