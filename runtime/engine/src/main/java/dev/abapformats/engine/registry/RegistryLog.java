package dev.abapformats.engine.registry;

/** The registry's log. It is fetched only when there is something to say, since setting up logging is slow. */
final class RegistryLog {

    private RegistryLog() {}

    static System.Logger get() {
        return System.getLogger("dev.abapformats.registry");
    }
}
