package dev.abapformats.commands.git.sync;

import dev.abapformats.api.operations.Pairing.Side;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where an object was last in step.
 *
 * @param a the commit of one side since which its changes are due; empty if none is known
 * @param b the same for the other side
 * @param ancestors the sides whose commit has a version that both sides come from
 */
record Point(String a, String b, Set<Side> ancestors) {
    static final Point NONE = new Point("", "", Set.of());

    static Point ofBoth(String a, String b) {
        return new Point(a, b, Set.of(Side.A, Side.B));
    }

    /** A point at which only one side's commit is an ancestor. */
    static Point of(Side side, String own, String others) {
        return side == Side.A ? new Point(own, others, Set.of(side)) : new Point(others, own, Set.of(side));
    }

    String commitOf(Side side) {
        return side == Side.A ? a : b;
    }

    Point swapped() {
        return new Point(b, a, ancestors.stream().map(Side::other).collect(Collectors.toSet()));
    }
}
