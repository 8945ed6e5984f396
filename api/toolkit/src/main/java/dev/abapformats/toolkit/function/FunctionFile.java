package dev.abapformats.toolkit.function;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.SignatureBlock;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Token;
import dev.abapformats.toolkit.aff.Piece;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A function module's source with the signature inside the FUNCTION statement, parsed. The model has a bare statement
 * with the generated comment block below it.
 *
 * @param function the module's properties, with the signature
 * @param source the source as the model holds it
 * @param pieces the file's layout
 * @param leftovers what the statement says beyond the vocabulary
 * @param findings the faults that did not stop the reading
 */
public record FunctionFile(
        Struct function, String source, List<Piece> pieces, List<Leftover> leftovers, List<Diagnostic> findings) {
    private static final Pattern PRAGMA = Pattern.compile("##\\w+(?:\\[[^\\]\\n]*])*");
    private static final String EDITOR_HINT = "functionModuleParameter";

    /** Copies the lists. */
    public FunctionFile {
        pieces = List.copyOf(pieces);
        leftovers = List.copyOf(leftovers);
        findings = List.copyOf(findings);
    }

    /**
     * Parses a text with LF line ends.
     *
     * @param function the module's other properties
     * @param language the language of the generated comment block
     * @throws FormatException with line and column, if the signature is not valid
     */
    public static FunctionFile parse(String file, String content, Struct function, String language) {
        String text = TextFiles.withFinalNewline(content);
        Statement statement = FunctionSource.statementIn(text)
                .or(() -> Optional.ofNullable(new AbapScanner(text).next()))
                .orElse(null);
        if (statement == null
                || !statement.startsWith("FUNCTION")
                || statement.tokens().size() < 2) {
            String message = "A function module's source should start with FUNCTION and its name.";
            // Systems hold modules that are commented out from the first line to the last.
            Diagnostic finding = statement == null
                    ? Diagnostic.warning(Codes.MALFORMED, message).in(file, 1)
                    : Diagnostic.error(Codes.MALFORMED, message)
                            .in(file, statement.tokens().get(0).line());
            return new FunctionFile(function, text, List.of(Piece.of("body", "", text)), List.of(), List.of(finding));
        }
        List<Diagnostic> findings = new ArrayList<>();
        Token name = statement.tokens().get(1);
        if (!name.is(function.text("name"))) {
            String message = "The statement names " + name.text() + ", and the file " + function.text("name")
                    + ". Correct one of them.";
            findings.add(Diagnostic.error(Codes.NAME_MISMATCH, message).in(file, name.line()));
        }
        List<Leftover> leftovers = new ArrayList<>();
        BiConsumer<String, String> leave = (what, value) -> leftovers.add(
                new Leftover(Leftover.Kind.AUTHORED, file, "FUNCTION " + name.text(), what, new Text(value)));
        for (Token comment : statement.comments()) {
            if (comment.offset() > statement.start() && !comment.text().contains(EDITOR_HINT)) {
                leave.accept("comments inside a FUNCTION statement", comment.text());
            }
        }
        SignatureParser parser = new SignatureParser(file, text, statement);
        Struct signed = parser.addTo(function);
        parser.pragmas().forEach(pragma -> leave.accept("pragmas on function parameters", pragma));

        int lineEnd = text.indexOf('\n', statement.end());
        String rest = text.substring(statement.end(), lineEnd);
        boolean endsLine = rest.isBlank() || rest.stripLeading().startsWith("\"");
        String prologue = text.substring(0, statement.start());
        String body = text.substring(endsLine ? lineEnd + 1 : statement.end());
        String bare = opening(text, statement) + "." + (endsLine ? rest : "") + "\n";
        String source = prologue + bare + SignatureBlock.render(signed, language) + body;
        String head = text.substring(statement.start(), text.length() - body.length());
        return new FunctionFile(signed, source, pieces(prologue, head, body), leftovers, findings);
    }

    /** The file for a module's properties and source; one without a source gets an empty body. */
    public static List<Piece> write(Struct function, @Nullable String source) {
        String name = SignatureWriter.isWord(function.text("name"))
                ? function.text("name").toLowerCase(Locale.ROOT)
                : "unnamed";
        String text = source == null
                ? "FUNCTION " + name + ".\nENDFUNCTION.\n"
                : TextFiles.withFinalNewline(TextFiles.withLf(source));
        Optional<FunctionSource> parts = FunctionSource.split(text);
        String head = parts.map(FunctionSource::head).orElse("");
        Statement statement = new AbapScanner(head).next();
        if (statement != null && statement.tokens().size() > 2) {
            // A statement that has a signature already is written as it is, so it must be a sound one.
            new SignatureParser("", head, statement).addTo(function);
        }
        if (parts.isEmpty() || statement == null || statement.tokens().size() != 2) {
            return List.of(Piece.of("body", "", text));
        }
        int lineEnd = head.indexOf('\n', statement.end());
        String signed = opening(head, statement) + SignatureWriter.write(function) + "."
                + (lineEnd < 0 ? "" : head.substring(statement.end(), lineEnd + 1));
        return pieces(
                parts.get().prologue() + head.substring(0, statement.start()),
                signed,
                parts.get().body());
    }

    private static List<Piece> pieces(String prologue, String head, String body) {
        return List.of(Piece.of("prologue", "", prologue), Piece.of("head", "", head), Piece.of("body", "", body));
    }

    /** The keyword and the name as they are spelled, with the pragmas that follow them. */
    private static String opening(String text, Statement statement) {
        List<Token> tokens = statement.tokens();
        StringBuilder opening =
                new StringBuilder(tokens.get(0).text() + " " + tokens.get(1).text());
        pragmasBehind(text, statement, 1).forEach(pragma -> opening.append(' ').append(pragma));
        return opening.toString();
    }

    /** The scanner skips pragmas, so they are looked for between a token and what follows it. */
    static List<String> pragmasBehind(String text, Statement statement, int index) {
        List<Token> tokens = statement.tokens();
        int start = tokens.get(index).end();
        int end = index + 1 < tokens.size() ? tokens.get(index + 1).offset() : statement.end();
        String gap = text.substring(start, Math.max(start, end));
        int comment = gap.indexOf('"');
        return !gap.contains("##")
                ? List.of()
                : PRAGMA.matcher(comment < 0 ? gap : gap.substring(0, comment))
                        .results()
                        .map(match -> match.group())
                        .toList();
    }
}
