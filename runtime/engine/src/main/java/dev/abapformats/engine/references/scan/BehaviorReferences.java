package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;

/** Marks the references in a behavior definition. */
final class BehaviorReferences {
    private BehaviorReferences() {}

    static void scan(Words words) {
        for (int i = 0; i < words.size(); i++) {
            int next = i + 1;
            switch (words.at(i)) {
                case "USING" -> {
                    if (words.are(next, "INTERFACE")) {
                        words.markBehavior(next + 1, Role.USES);
                    } else if (words.are(i - 2, "FOR") || words.are(i - 2, "ALIAS")) {
                        defineBehavior(words, next);
                    }
                }
                case "CLASS" -> markBehind(words, i, "IN", SymbolKind.CLASS);
                case "TABLE" -> {
                    markBehind(words, i, "PERSISTENT", SymbolKind.TABLE);
                    markBehind(words, i, "DRAFT", SymbolKind.TABLE);
                }
                case "QUERY" -> {
                    if (words.are(i - 3, "DRAFT", "TABLE")) {
                        words.mark(next, SymbolKind.ENTITY, Role.USES);
                    }
                }
                case "FOR" -> target(words, i);
                case "CONTROL" -> {
                    if (words.are(i - 2, "FOR")) {
                        words.mark(next, SymbolKind.TYPE, Role.USES);
                    }
                }
                case "PARAMETER", "RESULT" -> operand(words, next);
                case "ENTITY" -> markBehind(words, i, "FOREIGN", SymbolKind.ENTITY);
                default -> {}
            }
        }
    }

    private static void target(Words words, int index) {
        int next = index + 1;
        if (words.are(index - 1, "MAPPING")) {
            words.mark(next, SymbolKind.TYPE, Role.USES);
        } else if (words.are(index - 2, "EXTEND", "BEHAVIOR")) {
            // An extension may name the entity by its alias.
            words.mark(next, SymbolKind.ENTITY, Role.OPTIONAL);
        } else if (words.are(index - 1, "BEHAVIOR")) {
            defineBehavior(words, next);
        }
    }

    private static void defineBehavior(Words words, int entity) {
        if (entity < words.size()) {
            words.mark(entity, SymbolKind.ENTITY, Role.EXTENDS);
            words.found().addSecond(SymbolKind.BEHAVIOR, Role.DEFINES, words.name(entity), words.offset(entity));
            // Code cannot tell such an alias from the entity.
            if (words.are(entity + 1, "ALIAS", words.at(entity))) {
                words.mark(entity + 2, SymbolKind.ENTITY, Role.OPTIONAL);
            }
        }
    }

    /** The type of an action's parameter or result, behind a cardinality and additions. */
    private static void operand(Words words, int start) {
        int at = words.are(start, "SELECTIVE") ? start + 1 : start;
        if (words.are(at, "[")) {
            while (at < words.size() && !words.are(at - 1, "]")) {
                at++;
            }
        }
        if (!words.are(start - 2, "(") && !words.are(start - 2, ",") && !words.are(at, "=")) {
            words.mark(words.are(at, "ENTITY") ? at + 1 : at, SymbolKind.TYPE, Role.USES);
        }
    }

    private static void markBehind(Words words, int index, String before, SymbolKind kind) {
        if (words.are(index - 1, before)) {
            words.mark(index + 1, kind, Role.USES);
        }
    }
}
