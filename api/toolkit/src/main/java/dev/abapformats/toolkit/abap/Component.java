package dev.abapformats.toolkit.abap;

import java.util.List;

/**
 * Something that a class or interface declares. Names are in upper case.
 *
 * @param name its name; for an alias, the alias
 * @param kind what it is; an alias counts as what it stands for only once that is known
 * @param aliasFor the interface component that it stands for, as {@code INTERFACE~NAME}; otherwise empty
 * @param isHandler whether it is a method that handles an event
 * @param isRedefinition whether it is a method of a superclass, declared again
 * @param parameters the parameters of a method or event
 * @param exceptions the exceptions of a method, class-based or classic
 */
public record Component(
        String name,
        Kind kind,
        String aliasFor,
        boolean isHandler,
        boolean isRedefinition,
        List<String> parameters,
        List<String> exceptions) {

    /** What a component is. */
    public enum Kind {
        /** Data or a constant. */
        ATTRIBUTE,
        /** A method. */
        METHOD,
        /** An event. */
        EVENT,
        /** A type. */
        TYPE,
        /** Another name for a component of an interface, whose kind the source does not tell. */
        ALIAS
    }

    /** Copies the lists. */
    public Component {
        parameters = List.copyOf(parameters);
        exceptions = List.copyOf(exceptions);
    }

    static Component plain(String name, Kind kind) {
        return new Component(name, kind, "", false, false, List.of(), List.of());
    }
}
