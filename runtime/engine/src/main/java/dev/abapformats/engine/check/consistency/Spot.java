package dev.abapformats.engine.check.consistency;

import dev.abapformats.engine.compare.ModelPath;

/** A place in an object, from which a file and a line can be found. */
public sealed interface Spot {
    /** A value, an item or a list; at the root, the whole object. */
    record InProperties(ModelPath path) implements Spot {}

    /** A line of a source, counted from 1. */
    record InSource(String role, int line) implements Spot {}
}
