package dev.abapformats.launcher.resident;

import java.lang.ref.SoftReference;

/** The memory that all of a resident's commands share. */
final class Heap {

    /** Java clears every soft reference before it lets any thread run out of memory, and none that was just used. */
    private final SoftReference<Object> canary = new SoftReference<>(new Object());

    /** Whether it has ever been full. Any class may then have failed to load for good. To be asked often. */
    boolean wasFull() {
        return canary.get() == null;
    }

    boolean isHalfFull() {
        return used() > Runtime.getRuntime().maxMemory() / 2;
    }

    long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** A full collection is what makes Java return memory to the system. */
    void shrink() {
        System.gc();
    }
}
