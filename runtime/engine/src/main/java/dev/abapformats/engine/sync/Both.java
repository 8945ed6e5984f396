package dev.abapformats.engine.sync;

import dev.abapformats.api.operations.Pairing.Side;
import java.io.IOException;

/** A value for each side. */
record Both<T>(T a, T b) {
    interface Maker<T> {
        T of(Side side) throws IOException;
    }

    static <T> Both<T> each(Maker<T> maker) throws IOException {
        return new Both<>(maker.of(Side.A), maker.of(Side.B));
    }

    T of(Side side) {
        return side == Side.A ? a : b;
    }
}
