package dev.abapformats.commands.console;

import dev.abapformats.api.command.Command;
import java.io.IOException;

/** A built-in command: a class with picocli annotations. A new instance takes the arguments of each call. */
public interface Action {

    /**
     * Does the work and returns an exit status of {@link Command}. What is thrown becomes a message and a status in
     * {@link FailureMessages}.
     */
    int run(Console console) throws IOException;
}
