package dev.abapformats.launcher.resident;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Takes the place of the resident's standard error, where logs go. What a command's threads write reaches that
 * command's caller. What the start wrote, such as a warning of a plug-in, reaches every caller, as it would alone.
 */
final class CallersError extends OutputStream {

    private final ByteArrayOutputStream ofStart = new ByteArrayOutputStream();

    /** Not a scoped value, which the threads of a pool would not inherit. */
    @SuppressWarnings("ThreadLocalUsage") // There is one instance.
    private final InheritableThreadLocal<OutputStream> destination = new InheritableThreadLocal<>();

    static CallersError install() {
        CallersError errors = new CallersError();
        PrintStream stream = new PrintStream(errors, true, StandardCharsets.UTF_8);
        System.setErr(stream);
        System.setOut(stream);
        return errors;
    }

    /** Does the start. Threads that it leaves behind must not fill the memory with what they write later. */
    void recordStart(Runnable start) {
        destination.set(new OutputStream() {
            private final Thread starter = Thread.currentThread();

            @Override
            public void write(int b) {
                if (starter.isAlive()) {
                    ofStart.write(b);
                }
            }
        });
        start.run();
    }

    /** For this thread and those that it starts. */
    void sendTo(OutputStream caller) throws IOException {
        destination.set(caller);
        if (ofStart.size() > 0) {
            ofStart.writeTo(caller);
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        OutputStream caller = destination.get();
        if (caller != null) {
            caller.write(bytes, offset, length);
        }
    }
}
