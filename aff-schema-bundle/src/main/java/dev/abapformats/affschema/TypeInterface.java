package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The types and constants of one ABAP interface.
 *
 * @param problems the faults of its source that parsing put up with
 */
record TypeInterface(
        String name,
        String file,
        Map<String, TypeDeclaration> types,
        Map<String, TypeDeclaration> constants,
        List<Diagnostic> problems) {

    static TypeInterface parse(String name, String file, String source) {
        TypeInterface parsed = new TypeInterface(name, file, new HashMap<>(), new HashMap<>(), new ArrayList<>());
        Deque<TypeDeclaration> open = new ArrayDeque<>();
        for (Statement statement : AbapScanner.statements(source)) {
            boolean constant = statement.startsWith("CONSTANTS");
            if (!constant && !statement.startsWith("TYPES") && !statement.startsWith("INCLUDE")) {
                continue;
            }
            if (statement.word(1).equals("END") && statement.word(2).equals("OF")) {
                open.poll();
                continue;
            }
            TypeDeclaration declaration = parsed.declare(statement);
            if (open.isEmpty()) {
                (constant ? parsed.constants : parsed.types).put(declaration.name(), declaration);
            } else {
                open.element().components().add(declaration);
            }
            if (declaration.isStructure()) {
                open.push(declaration);
            }
        }
        if (!open.isEmpty()) {
            TypeDeclaration unclosed = open.element();
            throw unclosed.place().fault(Codes.MALFORMED, "The structure " + unclosed.name() + " has no END OF.");
        }
        return parsed;
    }

    private TypeDeclaration declare(Statement statement) {
        int at = Math.min(
                TypeDeclaration.opensStructure(statement) ? 3 : 1,
                statement.tokens().size() - 1);
        String declared = statement.word(at).toLowerCase(Locale.ROOT).replace("!", "");
        int open = declared.indexOf('(');
        Token token = statement.tokens().get(at);
        List<Token> above = statement.comments().stream()
                .filter(comment -> comment.offset() < token.offset())
                .toList();
        return new TypeDeclaration(
                name,
                open < 0 ? declared : declared.substring(0, open),
                AbapDoc.of(above, name, file, problems::add),
                statement,
                new ArrayList<>(),
                new SourceLine(file, token.line()));
    }
}
