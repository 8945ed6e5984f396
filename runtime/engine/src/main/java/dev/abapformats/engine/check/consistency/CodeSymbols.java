package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.check.consistency.CodeSymbol.Kind;
import dev.abapformats.engine.check.consistency.CodeSymbol.Scope;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.abap.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the ABAP code of an object declares, and where each of its statements stands. */
final class CodeSymbols {
    private static final Map<String, Kind> DECLARING = Map.ofEntries(
            Map.entry("DATA", Kind.DATA),
            Map.entry("CLASS-DATA", Kind.DATA),
            Map.entry("CONSTANTS", Kind.DATA),
            Map.entry("STATICS", Kind.DATA),
            Map.entry("FIELD-SYMBOLS", Kind.DATA),
            Map.entry("PARAMETERS", Kind.DATA),
            Map.entry("SELECT-OPTIONS", Kind.DATA),
            Map.entry("TYPES", Kind.TYPE),
            Map.entry("METHODS", Kind.MEMBER),
            Map.entry("CLASS-METHODS", Kind.MEMBER),
            Map.entry("EVENTS", Kind.MEMBER),
            Map.entry("CLASS-EVENTS", Kind.MEMBER),
            Map.entry("ALIASES", Kind.MEMBER),
            Map.entry("INTERFACES", Kind.INTERFACE));
    private static final Pattern INLINE = Pattern.compile("(?i)@?(?:DATA|FINAL|FIELD-SYMBOL)\\((.+)\\)");
    private static final Pattern PARAMETER = Pattern.compile("(?:VALUE\\(|REFERENCE\\()?!?([\\w/]+)\\)?");
    private static final Set<String> TYPING = Set.of("TYPE", "LIKE", "STRUCTURE");

    /** @param keyword the first word; empty for an assignment, and inside a macro */
    record Placed(String role, Scope scope, String keyword, Statement statement) {
        boolean mayHaveComponents() {
            return DECLARING.get(keyword) == Kind.DATA || DECLARING.get(keyword) == Kind.TYPE;
        }

        Spot.InSource spot() {
            return new Spot.InSource(role, statement.tokens().getLast().line());
        }
    }

    private final List<CodeSymbol> symbols = new ArrayList<>();
    private final List<Placed> statements = new ArrayList<>();
    private final Set<String> partlyHidden = new HashSet<>();

    private final Deque<String> structures = new ArrayDeque<>();
    private String role = "";
    private Scope scope = Scope.GLOBAL;
    private boolean isInMacro;
    private boolean isInInjection;
    private boolean mayBeInProcedure;

    CodeSymbols(AbapObject object) {
        if (Syntax.ofType(object.key().type()) == Syntax.ABAP) {
            object.sources().forEach(this::read);
        }
    }

    List<CodeSymbol> symbols() {
        return symbols;
    }

    List<Placed> statements() {
        return statements;
    }

    /** Whether a macro or an include may declare or implement more of a class. */
    boolean isPartlyHidden(String owner) {
        return partlyHidden.contains(owner);
    }

    private void read(String sourceRole, String source) {
        role = sourceRole;
        scope = Scope.GLOBAL;
        structures.clear();
        isInMacro = false;
        isInInjection = false;
        mayBeInProcedure = false;
        for (Statement statement : AbapScanner.statements(source)) {
            String keyword = statement.word(1).endsWith("=") ? "" : statement.word(0);
            isInMacro = isInMacro ? !keyword.equals("END-OF-DEFINITION") : keyword.equals("DEFINE");
            if (isInMacro || role.startsWith(Sources.SCREEN)) {
                keyword = "";
            } else {
                accept(keyword, statement);
            }
            statements.add(new Placed(role, scope, keyword, statement));
        }
    }

    private void accept(String keyword, Statement statement) {
        switch (keyword) {
            case "CLASS", "INTERFACE" -> {
                if (Statements.opensDefinition(statement) || Statements.opensImplementation(statement)) {
                    Kind kind = Statements.opensDefinition(statement) ? Kind.TYPE : Kind.CLASS_IMPLEMENTATION;
                    scope = Scope.GLOBAL;
                    declare(kind, statement.word(1), statement, true);
                    scope = new Scope(statement.word(1), "");
                }
            }
            case "METHOD" -> open(Kind.METHOD_IMPLEMENTATION, statement, false);
            case "FORM" -> {
                open(Kind.FORM, statement, true);
                parameters(scope, statement);
            }
            case "FUNCTION" -> scope = new Scope("", statement.word(1));
            case "MODULE" -> declare(Kind.MODULE, statement.word(1), statement, false);
            case "ENDMETHOD", "ENDFORM", "ENDFUNCTION" -> scope = new Scope(scope.owner(), "");
            case "ENDCLASS", "ENDINTERFACE" -> scope = Scope.GLOBAL;
            case "TEST-INJECTION", "END-TEST-INJECTION" -> isInInjection = keyword.startsWith("TEST");
            default -> other(keyword, statement);
        }
    }

    private void other(String keyword, Statement statement) {
        Kind kind = DECLARING.get(keyword);
        if (kind != null) {
            declaration(kind, statement);
            return;
        }
        if (scope.isClassBody() && !Statements.opensSection(statement) && structures.isEmpty()) {
            partlyHidden.add(scope.owner());
        }
        // Two events have data of their own, and a macro may open a form. Nothing tells where these end.
        mayBeInProcedure |= scope.equals(Scope.GLOBAL)
                && (keyword.equals("AT") || keyword.equals("GET") || (keyword.contains("_") && !keyword.contains("(")));
        for (Token token : statement.tokens()) {
            Matcher inline = token.text().endsWith(")") ? INLINE.matcher(token.text()) : null;
            if (inline != null && inline.matches() && token.kind() == Token.Kind.WORD) {
                // A chain repeats its start in each link, and a method may be called data.
                declare(Kind.DATA, inline.group(1).toUpperCase(Locale.ROOT), statement, false);
            }
        }
    }

    private void declaration(Kind kind, Statement statement) {
        int nesting = Statements.nesting(statement);
        if (nesting < 0) {
            structures.poll();
            return;
        }
        if (statement.indexOf("COMMON", "PART") == 3) {
            return;
        }
        String name = Statements.nameIn(statement);
        boolean isMethod = statement.word(0).endsWith("METHODS");
        if (structures.isEmpty() || structures.element().isEmpty()) {
            declare(structures.isEmpty() ? kind : Kind.DATA, name, statement, !isMethod);
        } else {
            symbols.add(new CodeSymbol(
                    scope,
                    Kind.COMPONENT,
                    structures.element(),
                    name,
                    spotOf(statement),
                    statement,
                    !mayBeLocal(Kind.COMPONENT)));
        }
        if (nesting > 0) {
            // The values of an enumeration are constants beside it, unless it names a structure for them.
            boolean isFlat = statement.word(3).equals("ENUM") && statement.indexOf("STRUCTURE") < 0;
            structures.push(isFlat ? "" : (structures.isEmpty() ? kind : structures.element()) + " " + name);
        } else if (isMethod) {
            parameters(new Scope(scope.owner(), name), statement);
        }
    }

    private void open(Kind kind, Statement statement, boolean isCertain) {
        scope = new Scope(kind == Kind.FORM ? "" : scope.owner(), "");
        declare(kind, statement.word(1), statement, isCertain);
        scope = new Scope(scope.owner(), statement.word(1));
    }

    private void parameters(Scope procedure, Statement statement) {
        for (int i = 2; i < statement.tokens().size() - 1; i++) {
            Matcher name = TYPING.contains(statement.word(i + 1)) ? PARAMETER.matcher(statement.word(i)) : null;
            if (name != null && name.matches()) {
                symbols.add(new CodeSymbol(
                        procedure, Kind.PARAMETER, "", name.group(1), spotOf(statement), statement, false));
            }
        }
    }

    private void declare(Kind kind, String name, Statement statement, boolean isCertain) {
        symbols.add(
                new CodeSymbol(scope, kind, "", name, spotOf(statement), statement, isCertain && !mayBeLocal(kind)));
    }

    private boolean mayBeLocal(Kind kind) {
        return isInInjection || (mayBeInProcedure && scope.equals(Scope.GLOBAL) && kind != Kind.FORM);
    }

    /** The links of a chain share their first word, so the second tells the line. */
    private Spot.InSource spotOf(Statement statement) {
        return new Spot.InSource(
                role,
                statement
                        .tokens()
                        .get(Math.min(1, statement.tokens().size() - 1))
                        .line());
    }
}
