package dev.abapformats.commands.console;

/** Says why a command cannot run, in a sentence for the user. */
public final class CommandException extends RuntimeException {

    private static final long serialVersionUID = 1;

    public CommandException(String message) {
        super(message);
    }
}
