package dev.abapformats.itests.benchmark;

import java.io.IOException;

/** Something that does its work once, and says how long the part that counts took. */
@FunctionalInterface
interface Timed {

    double seconds() throws IOException, InterruptedException;

    static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
