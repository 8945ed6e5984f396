package dev.abapformats.affschema;

import dev.abapformats.toolkit.abap.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A type or constant, or a component of one. Names are in lower case.
 *
 * @param owner the interface that declares it
 * @param statement the statement that declares it, or opens it if it is a structure
 * @param components empty unless it is a structure
 */
record TypeDeclaration(
        String owner,
        String name,
        AbapDoc doc,
        Statement statement,
        List<TypeDeclaration> components,
        SourceLine place) {
    boolean isStructure() {
        return opensStructure(statement);
    }

    static boolean opensStructure(Statement statement) {
        return statement.word(1).equals("BEGIN") && statement.word(2).equals("OF");
    }

    boolean isInclude() {
        return statement.startsWith("INCLUDE");
    }

    boolean isTable() {
        return statement.indexOf("TABLE", "OF") > 1;
    }

    boolean hasUniqueRows() {
        return statement.indexOf("WITH", "UNIQUE") > 0;
    }

    /** The name of its type, or of its rows' type. ABAP's default is {@code c}. */
    String typeName() {
        int at = isTable() ? statement.indexOf("TABLE", "OF") + 2 : isInclude() ? 2 : 3;
        boolean typed = isTable()
                || isInclude()
                || statement.word(2).equals("TYPE")
                || statement.word(2).equals("LIKE");
        return typed ? statement.word(at).toLowerCase(Locale.ROOT) : "c";
    }

    /** The number behind {@code LENGTH}, or in parentheses behind the name. */
    int length(int standard) {
        String declared = statement.word(1);
        int open = declared.indexOf('(');
        return open > 0 && declared.endsWith(")")
                ? whole(declared.substring(open + 1, declared.length() - 1))
                : addition("LENGTH", standard);
    }

    int addition(String keyword, int standard) {
        // The search starts behind the name, since components are often called "length" or "decimals".
        for (int i = 2; i < statement.tokens().size() - 1; i++) {
            if (statement.word(i).equals(keyword)) {
                return whole(statement.word(i + 1));
            }
        }
        return standard;
    }

    Optional<TypeDeclaration> component(String componentName) {
        return components.stream().filter(c -> c.name.equals(componentName)).findFirst();
    }

    /** Its name in camel case. */
    String jsonName() {
        StringBuilder camel = new StringBuilder();
        for (String word : name.split("_")) {
            if (camel.isEmpty() || word.isEmpty()) {
                camel.append(word);
            } else {
                camel.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
            }
        }
        return camel.toString();
    }

    private int whole(String text) {
        try {
            return Integer.parseUnsignedInt(text.replace("'", ""));
        } catch (NumberFormatException e) {
            throw place.fault(
                    SourceLine.UNRESOLVED_TYPE, "The size of " + name + " must be a number, but is " + text + ".");
        }
    }
}
