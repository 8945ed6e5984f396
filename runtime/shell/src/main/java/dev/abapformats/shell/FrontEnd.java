package dev.abapformats.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jline.terminal.Terminal;

/** Where the shell's lines come from, and where its output goes. */
interface FrontEnd extends AutoCloseable {

    /** For Gogo's own commands, which ask it for width and colours. */
    Terminal terminal();

    /** Standard error. */
    OutputStream errors();

    /** Called once, before the first line is asked for. */
    void attach(GogoSession session);

    /** The next whole statement, which may span lines; empty at the end of the input. */
    Optional<String> next() throws IOException;

    /** Shows a line that no command printed. Any thread may call it. */
    void announce(String line);

    @Override
    void close() throws IOException;
}
