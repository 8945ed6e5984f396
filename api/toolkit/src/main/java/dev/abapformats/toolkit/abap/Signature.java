package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.Declaration.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Reads the parameters and exceptions in the statement that declares a method or an event. */
final class Signature {
    private static final Set<String> SECTIONS =
            Set.of("IMPORTING", "EXPORTING", "CHANGING", "RETURNING", "RAISING", "EXCEPTIONS");
    private static final Set<String> WRAPPERS = Set.of("VALUE", "REFERENCE", "RESUMABLE");
    private static final Set<String> TYPE_PREFIXES = Set.of("REF TO", "LINE OF");
    private static final Set<String> TABLE_KINDS = Set.of("ANY", "INDEX", "STANDARD", "SORTED", "HASHED");

    private final Statement statement;
    private int at = 2;

    private Signature(Statement statement) {
        this.statement = statement;
    }

    static List<Parameter> of(Statement statement) {
        return new Signature(statement).parameters();
    }

    /** The name in {@code !name}, {@code VALUE(name)} or {@code name(10)}. */
    static String name(String word) {
        int open = word.indexOf('(');
        String name = !wrapper(word).isEmpty()
                ? word.substring(open + 1, word.length() - 1)
                : open > 0 ? word.substring(0, open) : word;
        return name.startsWith("!") ? name.substring(1) : name;
    }

    private static String wrapper(String word) {
        String start = word.substring(0, Math.max(word.indexOf('('), 0));
        return word.endsWith(")") && WRAPPERS.contains(start) ? start : "";
    }

    private List<Parameter> parameters() {
        boolean isHandler = statement.indexOf("FOR", "EVENT") > 1;
        List<Parameter> parameters = new ArrayList<>();
        String section = "";
        while (at < statement.tokens().size()) {
            Parameter bare = new Parameter(section, name(word(0)), wrapper(word(0)), "", "", false);
            if (!section.isEmpty() && !bare.isException() && isParameter(0)) {
                parameters.add(typed(bare));
                continue;
            }
            if (SECTIONS.contains(word(0))) {
                section = word(0);
            } else if (bare.isException() || (isHandler && !section.isEmpty())) {
                parameters.add(bare);
            }
            at++;
        }
        return parameters;
    }

    /** The type and the default are taken whatever they are, since they may be named like keywords. */
    private Parameter typed(Parameter bare) {
        at++;
        int length = TYPE_PREFIXES.contains(word(1) + " " + word(2)) ? 4 : 2;
        if (TABLE_KINDS.contains(word(1)) && word(2).equals("TABLE") && !isParameter(2)) {
            length++;
        }
        StringJoiner typing = new StringJoiner(" ");
        for (int i = 0; i < length || !endsTyping(); i++) {
            typing.add(word(0));
            at++;
        }
        boolean isOptional = word(0).equals("OPTIONAL") && !isParameter(0);
        String defaultValue = "";
        if (word(0).equals("DEFAULT") && !isParameter(0) && !word(1).isEmpty()) {
            defaultValue = statement.tokens().get(at + 1).text();
            at += 2;
        }
        return new Parameter(
                bare.section(), bare.name(), bare.wrapper(), typing.toString().strip(), defaultValue, isOptional);
    }

    /** A type that is derived from a behavior, such as {@code TABLE FOR CREATE x}, runs up to the next keyword. */
    private boolean endsTyping() {
        return word(0).isEmpty()
                || isParameter(0)
                || SECTIONS.contains(word(0))
                || Set.of("OPTIONAL", "DEFAULT", "PREFERRED").contains(word(0));
    }

    /** A parameter may be named like a keyword: {@code OPTIONAL type TYPE i} declares TYPE, not OPTIONAL. */
    private boolean isParameter(int ahead) {
        String word = word(ahead);
        boolean isKeyword = SECTIONS.contains(word) || word.equals("OPTIONAL") || word.equals("TABLE");
        return isTyping(word(ahead + 1)) && !(isKeyword && isTyping(word(ahead + 2)));
    }

    private static boolean isTyping(String word) {
        return word.equals("TYPE") || word.equals("LIKE");
    }

    private String word(int ahead) {
        return statement.word(at + ahead);
    }
}
