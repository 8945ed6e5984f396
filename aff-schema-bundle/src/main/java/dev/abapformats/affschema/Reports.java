package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.io.PrintStream;
import java.util.HexFormat;

/** What both subcommands need to report. */
final class Reports {
    private Reports() {}

    /** Prints a line that holds users' text, which must not steer the terminal. */
    static void print(PrintStream stream, String line) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            safe.append(Character.isISOControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        stream.println(safe);
    }

    static FormatException unusable(String message) {
        return new FormatException(Diagnostic.error(Codes.MALFORMED, message));
    }
}
