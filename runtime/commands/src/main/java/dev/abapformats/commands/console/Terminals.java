package dev.abapformats.commands.console;

import java.util.Properties;

/**
 * Which of the process's streams are terminals, and what those can show. A file or a pipe always gets UTF-8.
 *
 * @param properties the system properties
 * @param console the encoding of Java's console, which is there if input and output are both terminals; else empty
 */
public record Terminals(Properties properties, String console) {

    public boolean has(int descriptor) {
        String all = properties.getProperty("abapformats.terminals", console.isEmpty() ? "" : "012");
        return all.contains(String.valueOf(descriptor));
    }

    /** The encoding for standard output (1) or error (2); empty for UTF-8. */
    public String encodingOf(int descriptor) {
        String given = properties.getProperty("abapformats.terminal.encoding", "");
        if (!given.isEmpty()) {
            return has(descriptor) ? given : "";
        }
        // For a file or a pipe Java names the system's encoding, which on Windows is not the console's.
        String own = properties.getProperty(descriptor == 1 ? "stdout.encoding" : "stderr.encoding", "");
        boolean isConsole = !own.equals(properties.getProperty("native.encoding"));
        return !own.isEmpty() && isConsole ? own : descriptor == 1 ? console : "";
    }
}
