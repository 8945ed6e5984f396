package dev.abapformats.engine.references.scan;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows what the statements of one object declare, and marks the global names in those declarations. */
final class AbapDeclarations {
    private final ObjectKey owner;
    private final LocalNames shared = new LocalNames();
    private final LocalNames inProcedure = new LocalNames();
    private final LocalNames pending = new LocalNames();
    private final Set<String> macros = new HashSet<>();
    private boolean isInProcedure;
    private int structureDepth;

    AbapDeclarations(ObjectKey owner) {
        this.owner = owner;
    }

    /** What is declared outside of procedures, in any source so far. */
    LocalNames shared() {
        return shared;
    }

    LocalNames inProcedure() {
        return inProcedure;
    }

    /** What the current statement declares. It counts from the next one on. */
    LocalNames pending() {
        return pending;
    }

    void startSource(List<String> parameters) {
        leaveProcedure();
        parameters.forEach(inProcedure::addData);
    }

    void endStatement() {
        (isInProcedure ? inProcedure : shared).takeFrom(pending);
    }

    void scan(Words words) {
        switch (words.at(0)) {
            case "TYPES" -> declaration(words, true);
            case "DATA", "CLASS-DATA", "CONSTANTS", "STATICS", "PARAMETERS", "PARAMETER", "SELECT-OPTIONS", "RANGES" ->
                declaration(words, false);
            case "FIELD-SYMBOLS", "INCLUDE" -> AbapTypes.markTypings(words, 1);
            case "METHODS", "CLASS-METHODS", "EVENTS", "CLASS-EVENTS" -> signature(words);
            case "ALIASES" -> alias(words);
            case "CLASS", "INTERFACE" -> classOrInterface(words);
            case "INTERFACES" -> words.mark(1, SymbolKind.CLASS, Role.USES);
            case "METHOD" -> method(words);
            case "FORM", "FUNCTION" -> {
                isInProcedure = true;
                signature(words);
            }
            case "ENDMETHOD", "ENDFORM", "ENDFUNCTION" -> leaveProcedure();
            case "DEFINE" -> {
                macros.add(words.at(1));
                declare(words, 1, false);
            }
            default -> macroCall(words);
        }
    }

    private void leaveProcedure() {
        isInProcedure = false;
        structureDepth = 0;
        inProcedure.clear();
    }

    private void declaration(Words words, boolean isType) {
        if (words.are(1, "END", "OF")) {
            structureDepth = Math.max(0, structureDepth - 1);
            markOwnName(words, 3);
        } else if (words.are(1, "BEGIN", "OF")) {
            boolean isEnum = words.are(3, "ENUM") && words.size() > 4;
            if (!words.are(3, "COMMON", "PART")) {
                declare(words, isEnum || (words.are(3, "MESH") && words.size() > 4) ? 4 : 3, isType);
                structureDepth++;
            }
            AbapTypes.markTypings(words, isEnum ? words.behind("BASE") : 4);
        } else {
            declare(words, 1, isType);
            AbapTypes.markTypings(words, 2);
            if (words.are(2, "FOR") || words.are(0, "SELECT-OPTIONS")) {
                AbapTypes.markStructure(words, words.behind("FOR"));
            }
            if (words.are(1, "MSGID", "TYPE", "SYMSGID", "VALUE")) {
                words.markLiteral(5, SymbolKind.of("MSAG"), Role.USES);
            }
        }
    }

    private void declare(Words words, int index, boolean isType) {
        if (structureDepth == 0 && !owner.type().equals("TYPE")) {
            String name = words.name(index, words.at(index).startsWith("!") ? 1 : 0);
            if (isType) {
                pending.addType(name);
            } else {
                pending.addData(name);
            }
        }
        markOwnName(words, index);
    }

    /** What a type group declares is global. Any other declared name is no reference. */
    private void markOwnName(Words words, int index) {
        if (structureDepth == 0 && owner.type().equals("TYPE")) {
            words.mark(index, SymbolKind.TYPE, Role.DEFINES);
        }
        words.claim(index);
    }

    private void signature(Words words) {
        if (words.are(0, "FUNCTION")) {
            words.mark(1, SymbolKind.FUNCTION, Role.DEFINES);
        } else if (!words.at(1).contains("~")) {
            words.claim(1);
        }
        if (words.are(2, "FOR") && !words.are(3, "TESTING") && handler(words)) {
            return;
        }
        AbapTypes.markTypings(words, 2);
        int raising = words.behind("RAISING");
        for (int i = 2; i < words.size(); i++) {
            boolean isWrapped = words.at(i).endsWith(")");
            if (i >= raising && isWrapped) {
                words.markEnclosed(i, SymbolKind.CLASS, Role.USES);
            } else if (i >= raising) {
                words.mark(i, SymbolKind.CLASS, Role.USES);
            } else if (!words.found().isClaimed(words.offset(i)) && !words.at(i).contains("=>")) {
                int from =
                        isWrapped ? words.at(i).indexOf('(') + 1 : words.at(i).startsWith("!") ? 1 : 0;
                pending.addData(words.name(i, from));
                words.found().claim(words.offset(i) + from);
            }
        }
    }

    /** A method for an event, a table function or a behavior. The last may name entities by their aliases. */
    private static boolean handler(Words words) {
        if (words.are(3, "EVENT")) {
            words.mark(words.behind("OF"), SymbolKind.CLASS, Role.USES);
            return false;
        }
        if (words.are(4, "FUNCTION")) {
            words.mark(5, SymbolKind.ENTITY, Role.USES);
            return true;
        }
        for (int i = 4; i < words.size(); i++) {
            if (words.are(i - 1, "FOR") || words.are(i - 2, "FOR")) {
                words.mark(i, SymbolKind.ENTITY, Role.OPTIONAL);
            }
        }
        return true;
    }

    private void alias(Words words) {
        pending.addType(words.name(1));
        pending.addData(words.name(1));
        words.claim(1);
    }

    private void classOrInterface(Words words) {
        leaveProcedure();
        boolean isOwn = words.at(1).equals(owner.name())
                && (owner.type().equals("CLAS") || owner.type().equals("INTF"));
        if (isOwn) {
            words.mark(1, SymbolKind.of(owner.type()), Role.DEFINES);
        } else if (words.has("DEFERRED") || words.has("LOAD") || words.has("LOCAL", "FRIENDS")) {
            words.mark(1, SymbolKind.CLASS, Role.USES);
        } else {
            pending.addType(words.name(1));
            words.claim(1);
        }
        int superclass = words.behind("INHERITING", "FROM");
        if (superclass < words.size()) {
            words.mark(superclass, SymbolKind.CLASS, Role.USES);
            shared.addSuperclass(words.name(superclass));
        }
        words.markBehavior(words.behind("BEHAVIOR", "OF"), Role.USES);
        words.markBehavior(words.behind("EVENTS", "OF"), Role.USES);
        for (int i = words.behind("FRIENDS"); i < words.size(); i++) {
            words.mark(i, SymbolKind.CLASS, Role.USES);
        }
    }

    private void method(Words words) {
        isInProcedure = true;
        if (!words.at(1).contains("~")) {
            words.claim(1);
        }
        for (int i = words.behind("USING"); i < words.size(); i++) {
            words.mark(i, words.at(i).contains("=>") ? SymbolKind.CLASS : SymbolKind.TABLE, Role.USES);
        }
    }

    /** A macro may put its arguments anywhere, also where a type stands. */
    private void macroCall(Words words) {
        if (!macros.isEmpty() && macros.contains(words.at(0))) {
            for (int i = 1; i < words.size(); i++) {
                if (words.name(i).equals(words.at(i))) {
                    words.mark(i, SymbolKind.TYPE, Role.OPTIONAL);
                }
            }
        }
    }
}
