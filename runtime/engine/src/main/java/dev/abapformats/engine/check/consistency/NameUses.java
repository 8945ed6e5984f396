package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.check.consistency.CodeSymbol.Kind;
import dev.abapformats.engine.check.consistency.CodeSymbol.Scope;
import dev.abapformats.engine.check.consistency.CodeSymbols.Placed;
import dev.abapformats.engine.compare.SourceLayout;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that an object's code uses and does not declare. Most are keywords or belong to other objects, so one
 * counts only if another version of the object declares it.
 */
final class NameUses {
    private static final Pattern NAME = Pattern.compile("(\\bME->|\\bTEXT-|->|=>|-|~)?(<\\w+>|[\\w/]+)");
    private static final Set<String> BEFORE_COMPARISON =
            Set.of("IF", "ELSEIF", "WHILE", "CHECK", "ASSERT", "AND", "OR", "NOT", "WHEN", "(", "XSDBOOL(", "BOOLC(");

    /** Where a name is looked for. */
    enum Space {
        VISIBLE(""),
        MEMBER(""),
        /** A component of a structure, or a parameter that is passed a value. */
        LABEL(""),
        TEXT("the text symbol "),
        STATUS("the GUI status "),
        TITLE("the title "),
        SCREEN("the screen ");

        private final String words;

        Space(String words) {
            this.words = words;
        }
    }

    record Name(Space space, String name) {
        @Override
        public String toString() {
            return space.words + name;
        }
    }

    /** Only a visible name has a scope. What the others belong to is not known, so one is as good as another. */
    record Use(Scope scope, Name name) {}

    private record Visible(Scope scope, String name) {}

    private final Set<Name> declared = new HashSet<>();
    private final Map<Visible, CodeSymbol> visible = new HashMap<>();
    private final Set<Visible> functionParameters = new HashSet<>();
    private final Map<String, String> superclasses = new HashMap<>();
    private final Map<Use, Spot> unresolved = new LinkedHashMap<>();

    NameUses(AbapObject object, CodeSymbols code) {
        code.symbols().forEach(this::declare);
        Struct properties = object.properties();
        declare(Space.TEXT, properties.list("textSymbols"), "id");
        declare(Space.STATUS, properties.list("guiStatus.statuses"), "code");
        declare(Space.TITLE, properties.list("guiStatus.titles"), "code");
        declare(Space.SCREEN, properties.list("screens"), "number");
        for (Struct function : properties.list("functions")) {
            Struct signature = function.struct("signature");
            for (String direction : signature.members().keySet()) {
                declare(Space.VISIBLE, signature.list(direction), "name");
                signature
                        .list(direction)
                        .forEach(parameter -> functionParameters.add(
                                new Visible(new Scope("", function.text("name")), parameter.text("name"))));
            }
        }
        code.statements().forEach(this::read);
    }

    boolean declares(Name name) {
        return declared.contains(name);
    }

    Map<Use, Spot> unresolved() {
        return unresolved;
    }

    private void declare(Space space, List<Struct> items, String member) {
        items.forEach(item -> declared.add(new Name(space, item.text(member))));
    }

    private void declare(CodeSymbol symbol) {
        Kind kind = symbol.kind();
        if (kind == Kind.COMPONENT || kind == Kind.PARAMETER) {
            declared.add(new Name(Space.LABEL, symbol.name()));
        }
        if (kind == Kind.COMPONENT || kind == Kind.METHOD_IMPLEMENTATION || kind == Kind.CLASS_IMPLEMENTATION) {
            return;
        }
        declared.add(new Name(Space.VISIBLE, symbol.name()));
        visible.putIfAbsent(new Visible(symbol.scope(), symbol.name()), symbol);
        if (symbol.scope().isClassBody()) {
            declared.add(new Name(Space.MEMBER, symbol.name()));
        } else if (symbol.statement().startsWith("CLASS")) {
            superclasses.put(symbol.name(), symbol.statement().wordAfter("INHERITING", "FROM"));
        }
    }

    private void read(Placed placed) {
        Statement statement = placed.statement();
        List<Token> tokens = statement.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String text = token.kind() == Token.Kind.WORD ? token.text() : SourceLayout.expressionsIn(token.text());
            boolean isLabel = i > 0
                    && token.kind() == Token.Kind.WORD
                    && statement.word(i + 1).equals("=")
                    && !BEFORE_COMPARISON.contains(statement.word(i - 1));
            for (Matcher name = NAME.matcher(text.toUpperCase(Locale.ROOT)); name.find(); ) {
                switch (name.group(1) == null ? "" : name.group(1)) {
                    case "" ->
                        use(
                                isLabel && name.end() == text.length() ? Space.LABEL : Space.VISIBLE,
                                name.group(2),
                                placed,
                                token);
                    case "ME->" -> use(Space.VISIBLE, name.group(2), placed, token);
                    case "TEXT-" -> use(Space.TEXT, name.group(2), placed, token);
                    case "-" -> use(Space.LABEL, name.group(2), placed, token);
                    case "->", "=>" -> use(Space.MEMBER, name.group(2), placed, token);
                    default -> {}
                }
            }
        }
        if (tokens.size() > 2) {
            String name = statement.word(2).replace("'", "");
            if (statement.startsWith("SET", "PF-STATUS") || statement.startsWith("SET", "TITLEBAR")) {
                use(statement.word(1).equals("TITLEBAR") ? Space.TITLE : Space.STATUS, name, placed, tokens.get(2));
            } else if (statement.startsWith("CALL", "SCREEN") || statement.startsWith("SET", "SCREEN")) {
                use(Space.SCREEN, "0".repeat(Math.max(0, 4 - name.length())) + name, placed, tokens.get(2));
            }
        }
    }

    private void use(Space space, String text, Placed placed, Token token) {
        Name name = new Name(space, text);
        Spot.InSource spot = new Spot.InSource(placed.role(), token.line());
        boolean isScoped = space == Space.VISIBLE;
        if (isScoped ? !isVisible(text, placed, spot) : !declared.contains(name)) {
            unresolved.putIfAbsent(new Use(isScoped ? placed.scope() : Scope.GLOBAL, name), spot);
        }
    }

    private boolean isVisible(String name, Placed placed, Spot.InSource spot) {
        Scope scope = placed.scope();
        boolean isSignature = placed.keyword().endsWith("METHODS");
        if (functionParameters.contains(new Visible(scope, name))
                || isDeclared(scope, name, spot)
                || isDeclared(Scope.GLOBAL, name, spot)
                || (isSignature
                        && isDeclared(new Scope(scope.owner(), Statements.nameIn(placed.statement())), name, spot))
                || isOwnName(name, placed)) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        for (String owner = scope.owner();
                !owner.isEmpty() && seen.add(owner);
                owner = superclasses.getOrDefault(owner, "")) {
            if (isDeclared(new Scope(owner, ""), name, spot)
                    || isDeclared(new Scope(owner, scope.procedure()), name, spot)) {
                return true;
            }
        }
        return false;
    }

    /** A component's name in its own declaration is no use. */
    private static boolean isOwnName(String name, Placed placed) {
        return placed.mayHaveComponents()
                && Statements.nameIn(placed.statement()).equals(name);
    }

    /** Data and types must be declared above their use. */
    private boolean isDeclared(Scope scope, String name, Spot.InSource use) {
        CodeSymbol symbol = visible.get(new Visible(scope, name));
        return symbol != null
                && !((symbol.kind() == Kind.DATA || symbol.kind() == Kind.TYPE)
                        && symbol.spot().role().equals(use.role())
                        && symbol.spot().line() > use.line());
    }
}
