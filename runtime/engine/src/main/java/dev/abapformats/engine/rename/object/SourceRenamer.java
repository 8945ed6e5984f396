package dev.abapformats.engine.rename.object;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NewNames;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.abap.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Renames in one source what is certain to mean an object, and lists each other place that has an old name. */
final class SourceRenamer {
    private static final int SHORTEST_START = 4;
    private static final String DIALOG_STATE = "STATUS_";

    /** The names in ABAP Doc that a syntax check resolves. */
    private static final Pattern DOCUMENTED =
            Pattern.compile("(?i)\"!.*?(?:@raising +|@testing +(?:\\w{4}:)?|\\{@link +(?:\\w{4}:)?)");

    /** What stands before a type, or before a class's constant, in the comment that holds a function's signature. */
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)\\*\"(?:.* (?:TYPE|LIKE|STRUCTURE|TO|OF|DEFAULT))? +(?:RESUMABLE\\()?");

    private final Scope scope;
    private final NewNames names;
    private final String role;
    private final String source;
    private final Syntax syntax;
    private final SourceText parts;
    private final Edits edits;

    SourceRenamer(Scope scope, String role, String source) {
        this.scope = scope;
        this.names = scope.names();
        this.role = role;
        this.source = source;
        this.syntax = Syntax.ofType(scope.object().key().type());
        this.parts = new SourceText(syntax, source);
        this.edits = new Edits(source);
    }

    /** @param references those in this source */
    String rename(List<Reference> references) {
        parts.lockModes().forEach(this::followLockMode);
        references.forEach(this::follow);
        for (Word word : Word.in(source)) {
            if (!edits.isSettled(word)) {
                look(word);
            }
        }
        for (Token token : names.isEmpty() ? List.<Token>of() : parts.dynamic()) {
            scope.doubts().add(Doubt.DYNAMIC, placeOf(token.offset()), NameSyntax.upper(token.text()), token.text());
        }
        return edits.result();
    }

    private void follow(Reference reference) {
        Symbol symbol = reference.symbol();
        int offset = reference.place().offset();
        if (!isCertain(reference)) {
            return;
        }
        Optional<String> name = scope.newNameOf(reference);
        if (name.isEmpty() || name.get().equals(symbol.name())) {
            if (name.isPresent()
                    || (reference.role().isRequired() && !scope.isHidden(symbol))
                    || symbol.kind().equals(SymbolKind.ENTITY)) {
                edits.settle(offset, symbol.name());
            }
        } else if (parts.isForeign(offset) && name.get().contains("/") && !source.startsWith("\"", offset - 1)) {
            // SQLScript takes a namespace only in quotes, which go around a method's whole name.
            int end = offset + symbol.name().length();
            int last = source.startsWith("=>", end) ? NameSyntax.end(source, end + 2) : end;
            edits.put(offset, last, '"' + name.get() + NameSyntax.upper(source.substring(end, last)) + '"');
        } else {
            edits.rename(offset, symbol.name(), name.get());
        }
    }

    private void followLockMode(Token parameter) {
        int start = SourceText.LOCK_MODE.length();
        String table = NameSyntax.upper(parameter.text()).substring(start);
        names.of(new Symbol(SymbolKind.TABLE, table))
                .ifPresent(to -> edits.rename(parameter.offset() + start, table, to));
    }

    private boolean isCertain(Reference reference) {
        SymbolKind kind = reference.symbol().kind();
        String name = reference.symbol().name();
        if (kind.equals(SymbolKind.ANY)) {
            return false;
        }
        if (!kind.isType() && source.startsWith("-", reference.place().offset() + name.length())) {
            return false;
        }
        if (reference.role() != Role.OPTIONAL) {
            return true;
        }
        // An argument of a macro may be anything, another system has its own modules, and a class has no work areas.
        return !kind.equals(SymbolKind.TYPE)
                && !kind.equals(SymbolKind.FUNCTION)
                && !(kind.equals(SymbolKind.DATA) && scope.isClass() && !names.isDefinedBy(name, "TYPE"));
    }

    private void look(Word word) {
        Optional<Token> literal = parts.literalAt(word.offset());
        if (literal.isPresent()) {
            inLiteral(word, literal.get());
        } else if (names.isOld(word.name()) && parts.isComment(word.offset())) {
            inComment(word);
        } else if (names.isOld(word.name()) ? !isComponent(word) : isCompletedByMacro(word)) {
            doubt(Doubt.CODE, word);
        } else if (isStateOfDialog(word)) {
            doubt(Doubt.TOBJ, word);
        }
    }

    /** A system finds this variable by its table's name. A repository may have the code without the maintenance object. */
    private boolean isStateOfDialog(Word word) {
        return word.name().startsWith(DIALOG_STATE)
                && source.startsWith("BEGIN OF ", word.offset() - "BEGIN OF ".length())
                && names.isOld(word.name().substring(DIALOG_STATE.length()))
                && !parts.isComment(word.offset());
    }

    private boolean isCompletedByMacro(Word word) {
        return syntax == Syntax.ABAP
                && source.startsWith("&", word.end())
                && !parts.isComment(word.offset())
                && names.startsOldName(word.name());
    }

    /** An entity gives its name to components: to those of a behavior's responses, and to associations. */
    private boolean isComponent(Word word) {
        boolean isSelected = syntax == Syntax.CDS
                ? source.startsWith(".", word.offset() - 1)
                : syntax == Syntax.ABAP && (word.isComponentIn(source) || source.startsWith("\\", word.offset() - 1));
        boolean isFieldSymbol = syntax == Syntax.ABAP
                && source.startsWith("<", word.offset() - 1)
                && source.startsWith(">", word.end());
        return isFieldSymbol
                || (isSelected
                        && !parts.isForeign(word.offset())
                        && !names.isDefinedBy(word.name(), "DDLS")
                        && !mayBeTableOfResult(word));
    }

    /** The query may stand in another source, but then the table's part of the row is mostly seen to have fields. */
    private boolean mayBeTableOfResult(Word word) {
        return syntax == Syntax.ABAP
                && (parts.selectsWholeTables() || source.startsWith("-", word.end()))
                && names.of(new Symbol(SymbolKind.TABLE, word.name())).isPresent();
    }

    private void inLiteral(Word word, Token literal) {
        String rest = source.substring(word.end(), Math.max(word.end(), literal.end() - 1));
        if (names.isOld(word.name())) {
            boolean isWhole = word.offset() == literal.offset() + 1
                    && (rest.isBlank() || (rest.matches("(?:=>|~|-)[\\w/~]+") && isType(word)));
            Optional<String> name = isWhole ? scope.newNameOfLiteral(word.name()) : Optional.empty();
            name.ifPresentOrElse(
                    to -> edits.rename(word.offset(), word.name(), to),
                    () -> doubt(
                            isWhole && names.ofWord(word.name()).isPresent() ? Doubt.LITERAL : Doubt.IN_LITERAL, word));
        } else if (word.name().startsWith(SourceText.LOCK_MODE)
                && names.isOld(word.name().substring(SourceText.LOCK_MODE.length()))) {
            doubt(Doubt.IN_LITERAL, word);
        } else if (word.name().length() >= SHORTEST_START
                && NameSyntax.mayBeCustomers(word.name())
                && names.startsOldName(word.name())
                && (rest.isBlank() || word.name().endsWith("_") || "{*%&".indexOf(rest.charAt(0)) >= 0)
                && names.ofWord(word.name()).isEmpty()) {
            doubt(Doubt.START, word);
        }
    }

    private boolean isType(Word word) {
        return names.of(new Symbol(SymbolKind.TYPE, word.name())).isPresent();
    }

    private void inComment(Word word) {
        String before = source.substring(source.lastIndexOf('\n', word.offset()) + 1, word.offset());
        Optional<String> name = Optional.empty();
        if (syntax == Syntax.ABAP && DOCUMENTED.matcher(before.stripLeading()).matches()) {
            name = names.of(new Symbol(SymbolKind.TYPE, word.name()));
        } else if (role.startsWith(Sources.FUNCTION)
                && SIGNATURE.matcher(before).matches()) {
            // Alone in its line stands an exception's class; before a typing, the name of a table parameter.
            int end = source.indexOf('\n', word.end());
            boolean isParameter = before.substring(2).isBlank()
                    && !source.substring(word.end(), end < 0 ? source.length() : end)
                            .isBlank();
            name = isParameter ? name : names.of(new Symbol(SymbolKind.TYPE, word.name()));
        }
        name.ifPresentOrElse(to -> edits.rename(word.offset(), word.name(), to), () -> doubt(Doubt.COMMENT, word));
    }

    private void doubt(Doubt doubt, Word word) {
        scope.doubts().add(doubt, placeOf(word.offset()), word.name());
    }

    private Place placeOf(int offset) {
        return new Place.InSource(role, offset);
    }
}
