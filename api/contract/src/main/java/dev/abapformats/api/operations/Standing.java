package dev.abapformats.api.operations;

/** Where an object stands in a system after a push. A system cannot roll back. */
public enum Standing {
    /** It is active as it was sent. */
    ACTIVE,
    /** It is gone. */
    DELETED,
    /** It is saved, wholly or in part, and not active. */
    INACTIVE,
    /** It is active, and the system has only a part of what was to be sent. */
    INCOMPLETE,
    /** A change was sent, and the system could not be asked what became of it. */
    UNKNOWN,
    /** The push changed nothing of it. */
    UNTOUCHED
}
