package dev.abapformats.commands.git.sync;

import dev.abapformats.api.operations.Pairing.Side;

/** The two sides, in the order in which the user named them. */
record Clones(Clone a, Clone b) {
    Clone of(Side side) {
        return side == Side.A ? a : b;
    }

    String names() {
        return a.name() + " and " + b.name();
    }
}
