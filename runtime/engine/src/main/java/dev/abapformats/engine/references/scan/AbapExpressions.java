package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Marks the names that may stand in any ABAP statement: in selectors, constructors, literals and string templates. */
final class AbapExpressions {
    /** No real template nests deeper, and each level takes stack. */
    private static final int DEEPEST_TEMPLATE = 20;

    /** The responses of a behavior have a component for each entity, which has the entity's name unless it has an alias. */
    private static final Pattern RESPONSE = Pattern.compile("(?:MAPPED|FAILED|REPORTED)\\w*+-$");

    private static final Set<String> CONDITIONS = Set.of("IF", "ELSEIF", "CHECK", "WHILE", "ASSERT");

    private static final Set<String> CONSTRUCTORS = Set.of("VALUE", "NEW", "CORRESPONDING");

    private final AbapDeclarations declarations;
    private final int depth;

    private AbapExpressions(AbapDeclarations declarations, int depth) {
        this.declarations = declarations;
        this.depth = depth;
    }

    static void scan(Words words, AbapDeclarations declarations) {
        new AbapExpressions(declarations, 0).scan(words);
    }

    private void scan(Words words) {
        for (int i = 0; i < words.size(); i++) {
            if (!words.isLiteral(i)) {
                operator(words, i);
                selectors(words, i);
            } else if (words.token(i).text().startsWith("|")
                    && words.token(i).text().contains("{")) {
                template(words.token(i).text(), words.offset(i), words.found());
            } else {
                words.found().addPossible(words.literal(i), words.offset(i) + 1);
            }
        }
    }

    /** What a keyword says about the word behind it. */
    private void operator(Words words, int index) {
        switch (words.at(index)) {
            case "NEW",
                    "VALUE",
                    "CONV",
                    "CAST",
                    "REF",
                    "EXACT",
                    "CORRESPONDING",
                    "COND",
                    "SWITCH",
                    "REDUCE",
                    "FILTER" -> {
                if (words.at(index + 1).endsWith("(") && !words.are(0, "SELECT")) {
                    AbapTypes.markType(words, index + 1);
                }
            }
            case "THROW" ->
                words.mark(words.at(index + 1).endsWith("(") ? index + 1 : index + 2, SymbolKind.CLASS, Role.USES);
            case "INSTANCE" -> {
                if (words.are(index + 1, "OF") && (words.are(index - 1, "IS") || words.are(index - 1, "NOT"))) {
                    words.mark(index + 2, SymbolKind.CLASS, Role.USES);
                }
            }
            case "TYPE" -> {
                if (words.has("REDUCE") && words.behind("INIT") < index && index < words.behind("NEXT")) {
                    AbapTypes.markType(words, index + 1);
                }
            }
            case "MESSAGE" -> AbapStatements.message(words, index + 1);
            default -> {}
        }
    }

    /** Looks at each name in a word such as {@code zcl_a=>b->zif_c~d(}. */
    private void selectors(Words words, int index) {
        String word = words.at(index);
        for (int start = 0; start < word.length(); start++) {
            int end = NameSyntax.end(word, start);
            if (end == start) {
                continue;
            }
            char before = start == 0 ? ' ' : word.charAt(start - 1);
            if (word.startsWith("=>", end) || word.startsWith("~", end)) {
                boolean isPath = before == '\\' || before == '+' || before == '&';
                if (!isPath) {
                    words.mark(index, start, SymbolKind.CLASS, Role.USES);
                }
            } else if (before == '-' && RESPONSE.matcher(word).region(0, start).find()) {
                words.mark(index, start, SymbolKind.ENTITY, Role.OPTIONAL);
            } else if (before == '(' && (word.startsWith("DATA(", start - 5) || word.startsWith("FINAL(", start - 6))) {
                declarations.pending().addData(word.substring(start, end));
            } else if (" (@!+*".indexOf(before) >= 0 && isOperand(words, index, start, end)) {
                words.mark(index, start, SymbolKind.DATA, Role.OPTIONAL);
            }
            start = end;
        }
    }

    /** Whether a name stands for data, and not for a method, or a parameter or component that is given a value. */
    private static boolean isOperand(Words words, int index, int start, int end) {
        String word = words.at(index);
        char first = word.charAt(start);
        if (first != 'Z' && first != 'Y' && first != '/') {
            return false;
        }
        boolean isAssigned = index > 0
                && words.are(index + 1, "=")
                && !isCompared(words, index)
                && (end == word.length() || (start == 0 && isComponentPath(words, index)));
        return !isAssigned && !word.endsWith("(") && NameSyntax.mayBeCustomers(word.substring(start, end));
    }

    /** Whether {@code a-b =} stands where components are named: in a key, or right in a constructor's brackets. */
    private static boolean isComponentPath(Words words, int index) {
        int open = 0;
        for (int i = index - 1; i >= 0; i--) {
            String word = words.isLiteral(i) ? "" : words.at(i);
            open += word.startsWith(")") || word.startsWith("]") ? -1 : 0;
            open += word.endsWith("(") || word.endsWith("[") ? 1 : 0;
            if (open > 0 && !word.equals("(")) {
                return word.endsWith("[") || CONSTRUCTORS.contains(words.at(i - 1));
            }
            open = Math.min(open, 0);
            if (open == 0 && word.equals("KEY")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCompared(Words words, int index) {
        return CONDITIONS.contains(words.at(0))
                && !words.has("WHERE")
                && (index == 1 || List.of("AND", "OR", "NOT").contains(words.at(index - 1)));
    }

    /** Scans what stands in the braces of a string template. */
    private void template(String text, int offset, Found found) {
        for (int at = 1; at < text.length() && depth < DEEPEST_TEMPLATE; at++) {
            if (text.charAt(at) == '\\') {
                at++;
            } else if (text.charAt(at) == '{') {
                int end = closingBrace(text, at);
                Statement expression = new AbapScanner(text.substring(at, end) + "\n.").next();
                if (expression != null) {
                    new AbapExpressions(declarations, depth + 1)
                            .scan(new Words(expression.tokens(), offset + at, found));
                }
                at = end;
            }
        }
    }

    /** Text and code alternate in nested templates, so an odd level is code and an even one is text. */
    private static int closingBrace(String text, int open) {
        int level = 1;
        for (int at = open + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (level % 2 == 0) {
                at += c == '\\' ? 1 : 0;
                level += c == '{' ? 1 : c == '|' ? -1 : 0;
            } else if (c == '\'' || c == '`' || c == '"') {
                int closing = text.indexOf(c == '"' ? '\n' : c, at + 1);
                at = closing < 0 ? text.length() : closing;
            } else {
                level += c == '|' ? 1 : c == '}' ? -1 : 0;
                if (level == 0) {
                    return at;
                }
            }
        }
        return text.length();
    }
}
