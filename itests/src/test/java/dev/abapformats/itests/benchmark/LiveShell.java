package dev.abapformats.itests.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** A running shell, driven through a pipe. */
final class LiveShell implements AutoCloseable {

    private static final String END = "end-of-statement";

    private final Process process;
    private final Writer input;
    private final BufferedReader output;

    LiveShell(Job shell) throws IOException {
        process = shell.builder().start();
        input = process.outputWriter(StandardCharsets.UTF_8);
        output = process.inputReader(StandardCharsets.UTF_8);
        run("echo ready", "ready");
    }

    /** Runs a statement to its end. It must print the expected text. */
    void run(String statement, String expected) throws IOException {
        input.write(statement + "\necho " + END + "\n");
        input.flush();
        String printed = readPast(END);
        if (!printed.contains(expected)) {
            throw new IOException(statement + " printed:\n" + printed);
        }
    }

    /** Waits for a line that starts with a text, and returns those before it. */
    String readPast(String start) throws IOException {
        StringBuilder before = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(start)) {
                return before.toString();
            }
            before.append(line).append('\n');
        }
        throw new IOException("The shell ended:\n" + before);
    }

    @Override
    public void close() throws IOException {
        input.close();
        process.onExit().join();
    }
}
