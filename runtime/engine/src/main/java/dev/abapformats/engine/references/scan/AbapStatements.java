package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.List;
import java.util.Set;

/** Marks the objects that ABAP's statements name in a fixed place: what they call, include, raise and check. */
final class AbapStatements {
    private static final SymbolKind MESSAGES = SymbolKind.of("MSAG");
    private static final SymbolKind PARAMETER = SymbolKind.of("PARA");
    private static final SymbolKind TRANSACTION = SymbolKind.of("TRAN");

    private static final Set<String> BEFORE_COMPONENTS = Set.of("BY", "TRANSPORTING", "COMPARING");
    private static final Set<String> BEHIND_COMPONENTS =
            Set.of("=", "WHERE", "WITH", "FROM", "INDEX", "INTO", "ASSIGNING", "USING");
    private static final Set<String> BEFORE_CONDITION = Set.of("WHERE", "AND", "OR", "NOT");

    private AbapStatements() {}

    static void scan(Words words) {
        switch (words.at(0)) {
            case "CALL" -> call(words);
            case "SUBMIT" -> words.mark(1, SymbolKind.PROGRAM, Role.USES);
            case "LEAVE" -> words.markLiteral(words.behind("TRANSACTION"), TRANSACTION, Role.USES);
            case "PERFORM" -> {
                words.claim(1);
                words.markEnclosed(1, SymbolKind.PROGRAM, unlessIfFound(words));
                if (words.are(2, "IN", "PROGRAM")
                        && !List.of("IF", "USING", "CHANGING", "TABLES").contains(words.at(4))) {
                    words.mark(4, SymbolKind.PROGRAM, unlessIfFound(words));
                }
            }
            case "INCLUDE" -> include(words);
            case "TABLES", "NODES" ->
                words.mark(
                        1,
                        words.at(1).startsWith("*") ? 1 : 0,
                        SymbolKind.TABLE,
                        words.size() == 2 ? Role.USES : Role.OPTIONAL);
            case "TYPE-POOLS" -> words.mark(1, SymbolKind.of("TYPE"), Role.USES);
            case "TYPE-POOL" -> words.mark(1, SymbolKind.of("TYPE"), Role.OPTIONAL);
            case "REPORT", "PROGRAM", "FUNCTION-POOL" -> {
                // A system does not compare this name with the program's.
                words.mark(
                        1, words.are(0, "FUNCTION-POOL") ? SymbolKind.of("FUGR") : SymbolKind.PROGRAM, Role.POSSIBLE);
                words.mark(words.behind("MESSAGE-ID"), MESSAGES, Role.USES);
            }
            case "MESSAGE" -> message(words, 1);
            case "RAISE" -> raise(words);
            case "CATCH" -> {
                int into = words.behind("INTO") - 1;
                for (int i = words.are(1, "BEFORE") ? 3 : 1; i < into && !words.are(1, "SYSTEM-EXCEPTIONS"); i++) {
                    words.mark(i, SymbolKind.CLASS, Role.USES);
                }
            }
            case "CREATE" -> markTypeAt(words, 3);
            case "WHEN" -> markTypeAt(words, 1);
            case "ASSIGN" -> markTypeAt(words, words.behind("CASTING"));
            case "AUTHORITY-CHECK" -> authority(words);
            case "SET", "GET" -> words.markLiteral(words.behind("PARAMETER", "ID"), PARAMETER, Role.USES);
            case "PARAMETERS", "PARAMETER", "SELECT-OPTIONS" -> {
                words.mark(words.behind("MEMORY", "ID"), PARAMETER, Role.USES);
                words.mark(words.behind("MATCHCODE", "OBJECT"), SymbolKind.of("SHLP"), Role.USES);
            }
            case "ASSERT", "BREAK-POINT", "LOG-POINT" -> {
                if (words.are(1, "ID") && (words.has("CONDITION") || !words.are(0, "ASSERT"))) {
                    words.mark(2, SymbolKind.of("ACID"), Role.USES);
                }
            }
            case "ENHANCEMENT-POINT", "ENHANCEMENT-SECTION" ->
                words.mark(words.behind("SPOTS"), SymbolKind.of("ENHS"), Role.USES);
            case "ENHANCEMENT" -> words.mark(2, SymbolKind.of("ENHO"), Role.OPTIONAL);
            case "MODULE" -> words.claim(1);
            case "SORT", "LOOP", "READ", "DELETE", "MODIFY", "AT" -> components(words);
            default -> {}
        }
    }

    /** Marks the class of a message that is given as {@code e001(zclass)} or {@code ID 'ZCLASS'}. */
    static void message(Words words, int index) {
        String word = words.at(index);
        if (word.equals("ID")) {
            words.markLiteral(index + 1, MESSAGES, Role.USES);
        } else if (word.indexOf('(') == "E001".length() && Character.isDigit(word.charAt(2))) {
            words.markEnclosed(index, MESSAGES, Role.USES);
        }
    }

    /** These statements name components of an internal table's line, which look like variables. */
    private static void components(Words words) {
        boolean isInList = words.are(0, "AT");
        for (int i = 1; i < words.size(); i++) {
            String word = words.at(i);
            if (BEFORE_COMPONENTS.contains(word) || BEHIND_COMPONENTS.contains(word) || word.contains("(")) {
                isInList = BEFORE_COMPONENTS.contains(word);
            } else if (!word.contains("=>")
                    && !word.contains("~")
                    && (isInList || BEFORE_CONDITION.contains(words.at(i - 1)))) {
                words.claim(i);
            }
        }
    }

    private static void call(Words words) {
        switch (words.at(1)) {
            case "FUNCTION" -> function(words);
            case "TRANSACTION" -> words.markLiteral(2, TRANSACTION, Role.USES);
            case "TRANSFORMATION" -> words.mark(2, SymbolKind.of("XSLT"), Role.USES);
            default -> {}
        }
    }

    /** A module in another system need not exist in this one. A lock object's modules stand for the lock object. */
    private static void function(Words words) {
        String name = words.literal(2);
        int prefix = "ENQUEUE_".length();
        if (name.startsWith("ENQUEUE_") || name.startsWith("DEQUEUE_")) {
            String lock = name.substring(prefix);
            if (lock.startsWith("E", NameSyntax.namespaceOf(lock).length())) {
                words.found().claim(words.offset(2) + 1);
                words.found().add(SymbolKind.of("ENQU"), Role.USES, lock, words.offset(2) + 1 + prefix);
            }
        }
        int destination = words.behind("DESTINATION");
        boolean isRemote = destination < words.size()
                && !words.are(destination, "=")
                && !words.are(destination, "IN", "GROUP")
                && !words.literal(destination).equals("NONE");
        words.markLiteral(2, SymbolKind.FUNCTION, isRemote ? Role.OPTIONAL : Role.USES);
    }

    private static void include(Words words) {
        if (words.size() > 2 && !words.are(2, "IF", "FOUND")) {
            return;
        }
        boolean isClassPart = words.at(1).contains("=");
        if (words.name(1).equals(words.at(1)) || isClassPart) {
            words.mark(1, isClassPart ? SymbolKind.CLASS : SymbolKind.INCLUDE, unlessIfFound(words));
        } else if (!words.at(1).startsWith("<") && !words.at(1).contains("&")) {
            words.found().add(SymbolKind.INCLUDE, unlessIfFound(words), words.at(1), words.offset(1));
        }
    }

    private static void raise(Words words) {
        if (words.are(1, "ENTITY", "EVENT")) {
            words.markBehavior(3, Role.OPTIONAL);
            words.claim(3);
        } else {
            markTypeAt(words, words.are(1, "RESUMABLE") ? 3 : 2);
        }
    }

    private static void authority(Words words) {
        words.markLiteral(2, SymbolKind.of("SUSO"), Role.USES);
        for (int i = 3; i < words.size(); i++) {
            if (words.are(i - 1, "ID")) {
                words.markLiteral(i, SymbolKind.of("AUTH"), Role.USES);
            }
        }
    }

    private static void markTypeAt(Words words, int index) {
        if (words.are(index, "TYPE")) {
            boolean isClass = !words.are(0, "ASSIGN") && !words.are(1, "DATA");
            if (isClass) {
                words.mark(index + 1, SymbolKind.CLASS, Role.USES);
            } else {
                AbapTypes.markType(words, index + 1);
            }
        }
    }

    private static Role unlessIfFound(Words words) {
        return words.has("IF", "FOUND") ? Role.OPTIONAL : Role.USES;
    }
}
