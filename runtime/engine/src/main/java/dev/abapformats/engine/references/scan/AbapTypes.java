package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.Set;

/** Marks the names in ABAP's typings: what follows {@code TYPE}, {@code LIKE} and {@code STRUCTURE}. */
final class AbapTypes {
    private static final Set<String> BUILT_IN = Set.of("""
            C N D T I F P X STRING XSTRING INT8 DECFLOAT DECFLOAT16 DECFLOAT34 UTCLONG ANY DATA OBJECT SIMPLE CLIKE
            CSEQUENCE NUMERIC XSEQUENCE TABLE CURSOR SY SCREEN HANDLE""".split("\\s"));
    private static final Set<String> TABLE_KINDS = Set.of("STANDARD", "SORTED", "HASHED", "INDEX", "ANY");
    private static final Set<String> DERIVED = Set.of("TABLE", "STRUCTURE", "RESPONSE", "REQUEST");

    /** The words between the {@code FOR} of a type that a behavior derives and the name of the entity. */
    private static final Set<String> OPERATIONS = Set.of("""
            ACTION AUTHORIZATION CHANGE CREATE DELETE DETERMINATION EARLY EVENT FAILED FEATURES FUNCTION GLOBAL
            HIERARCHY IMPORT INSTANCE KEY LATE LINK LOCK MAPPED OF PERMISSIONS READ REPORTED REQUEST RESULT UPDATE
            VALIDATION""".split("\\s"));

    private AbapTypes() {}

    /** Whether a name is a type or structure of the language itself. */
    static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(name);
    }

    /** Marks each typing from an index on. A component or parameter may itself be called {@code type}. */
    static void markTypings(Words words, int from) {
        for (int i = from; i < words.size(); i++) {
            String word = words.at(i);
            if (isTyping(word) && !isTyping(words.at(i + 1))) {
                if (word.equals("TYPE")) {
                    i = markType(words, i + 1);
                } else {
                    i = behindConstructors(words, i + 1);
                    markStructure(words, i);
                }
            } else if (word.equals("STRUCTURE") && !isTyping(words.at(i + 1))) {
                markStructure(words, ++i);
            } else if (word.equals("KEY") || word.equals("COMPONENTS")) {
                claimKey(words, i + 1);
            }
        }
    }

    private static boolean isTyping(String word) {
        return word.equals("TYPE") || word.equals("LIKE");
    }

    private static void claimKey(Words words, int from) {
        boolean isKey = words.has("WITH");
        for (int i = from; isKey && i < words.size(); i++) {
            words.claim(i);
        }
    }

    /** Marks the type whose description starts at an index, and returns the index of its name. */
    static int markType(Words words, int start) {
        if (DERIVED.contains(words.at(start)) && words.are(start + 1, "FOR")) {
            int at = start + 2;
            while (OPERATIONS.contains(words.at(at))) {
                at++;
            }
            // Within a behavior's own classes, an alias may stand here.
            words.markBehavior(at, NameSyntax.mayBeCustomers(words.at(at)) ? Role.USES : Role.OPTIONAL);
            int child = words.at(at).indexOf("\\\\");
            if (child > 0) {
                words.mark(at, child + 2, SymbolKind.ENTITY, Role.OPTIONAL);
            }
            return at;
        }
        int at = behindConstructors(words, start);
        String name = words.name(at);
        if (BUILT_IN.contains(name)) {
            return at;
        }
        boolean isClass =
                words.at(at).startsWith("=>", name.length()) || words.at(at).startsWith("~", name.length());
        if (words.at(at).startsWith("->", name.length())) {
            words.claim(at);
        } else {
            words.mark(at, isClass ? SymbolKind.CLASS : SymbolKind.TYPE, Role.USES);
        }
        return at;
    }

    /** Marks a name that is a variable if one is declared, and else a structure or table of the dictionary. */
    static void markStructure(Words words, int index) {
        String name = words.name(index);
        String rest = words.at(index).substring(name.length());
        if (!BUILT_IN.contains(name) && !rest.startsWith("=>") && !rest.startsWith("->") && !rest.startsWith("~")) {
            words.mark(index, SymbolKind.STRUCTURE, NameSyntax.mayBeCustomers(name) ? Role.USES : Role.OPTIONAL);
        }
    }

    private static int behindConstructors(Words words, int start) {
        int at = start;
        if (TABLE_KINDS.contains(words.at(at)) && words.are(at + 1, "TABLE")) {
            at++;
        }
        if (words.are(at, "TABLE", "OF") || words.are(at, "LINE", "OF") || words.are(at, "RANGE", "OF")) {
            at += 2;
        }
        return words.are(at, "REF", "TO") ? at + 2 : at;
    }
}
