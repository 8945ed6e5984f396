package dev.abapformats.api.usage;

/** How far to follow references. */
public enum Reach {
    /** One step from the object. */
    DIRECT,
    /** Any number of steps. A possible use is listed, but not followed. */
    ALL
}
