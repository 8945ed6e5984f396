package dev.abapformats.commands.console;

/** Finds the services that commands use, at the moment they need them. */
public interface Services {

    /**
     * The service of a type.
     *
     * @throws CommandException if there is none
     */
    <T> T require(Class<T> type);
}
