package dev.abapformats.shell;

import java.io.File;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Gogo says where a statement ends. JLine splits it into words, since Gogo's own way fails on half-typed lines. */
final class ShellStatements implements org.jline.reader.Parser {

    private final DefaultParser words = new DefaultParser();

    ShellStatements() {
        if (File.separatorChar == '\\') {
            words.setEscapeChars(null);
        }
    }

    /** False if a quote or a bracket is still open. Any other fault is reported when the statement runs. */
    static boolean isWhole(String statement) {
        try {
            new Parser(WindowsPaths.protect(statement)).program();
            return true;
        } catch (SyntaxError | IndexOutOfBoundsException e) {
            return !(e instanceof EOFError);
        }
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && !isWhole(line)) {
            throw new org.jline.reader.EOFError(-1, -1, "The statement goes on.");
        }
        return words.parse(line, cursor, ParseContext.COMPLETE);
    }
}
