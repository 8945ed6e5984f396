package dev.abapformats.launcher.resident;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;

/** Takes the resident out of its first caller's session, whose Ctrl-C, Ctrl-Z and hang-up would reach it too. */
final class Detachment {

    private Detachment() {}

    /** Java has no call of its own for this, and macOS no {@code setsid} program. */
    static void leaveSession() {
        if (SocketFolder.IS_WINDOWS) {
            return;
        }
        try {
            int _ = (int) setsid().invokeExact();
        } catch (Throwable e) {
            throw new IllegalStateException("The resident cannot leave its caller's session.", e);
        }
    }

    static MethodHandle setsid() {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(
                linker.defaultLookup().findOrThrow("setsid"), FunctionDescriptor.of(ValueLayout.JAVA_INT));
    }
}
