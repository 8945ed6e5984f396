package dev.abapformats.engine.references.symbol;

/** What an object does with a name. The earlier a role stands here, the more it says. */
public enum Role {
    /** It is the object's own name, or that of a part which others can name. */
    DEFINES,
    /** The object needs what is named and completes it, as an access control does a view. */
    EXTENDS,
    /** The object needs what is named. */
    USES,
    /** The object uses what is named if that exists. Otherwise the name means something else, or may be absent. */
    OPTIONAL,
    /** A literal has the name, which may be chance. */
    POSSIBLE;

    /** Whether it is a fault if nothing defines the name. */
    public boolean isRequired() {
        return this == EXTENDS || this == USES;
    }
}
