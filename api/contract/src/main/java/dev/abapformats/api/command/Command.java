package dev.abapformats.api.command;

import dev.abapformats.api.diagnostics.FormatException;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command. Publish one as an OSGi service, and it is {@code abap-formats NAME} on the command line and
 * {@code abap:NAME} in the shell for as long as the service is there. It parses its own arguments, {@code --help}
 * among them, and may be run by several threads at once.
 */
@ConsumerType
public interface Command {

    /** Exit status: done. */
    int DONE = 0;

    /** Exit status: it ran, and found differences or faults. */
    int FINDINGS = 1;

    /** Exit status: it could not run. */
    int FAILED = 2;

    /** What users type: lower-case letters, digits and hyphens, starting with a letter. The first to claim it keeps it. */
    String name();

    /** One line for the list of commands. */
    String description();

    /**
     * Runs the command and returns its exit status. The host interrupts the thread to cancel it. Whatever is thrown is
     * shown as a message without a stack trace, and the status is {@link #FAILED}.
     *
     * @throws FormatException if the input cannot be used
     */
    int run(Invocation invocation) throws IOException;

    /**
     * The words that may follow some arguments, for completion in the shell. If there are none, the shell offers
     * paths.
     */
    default List<String> complete(List<String> arguments) {
        return List.of();
    }
}
