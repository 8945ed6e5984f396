package dev.abapformats.toolkit.function;

import dev.abapformats.api.model.Struct;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes a signature as ABAP Development Tools do. A name, type or default value that would not stay one piece of the
 * statement is left out, so that no value can turn into code.
 */
final class SignatureWriter {
    private static final Pattern LITERAL = Pattern.compile("'(?:[^'\\p{Cntrl}]|'')*+'|`(?:[^`\\p{Cntrl}]|``)*+`");
    private static final Set<String> KEYWORDS =
            Set.of("TYPE", "LIKE", "STRUCTURE", "DEFAULT", "OPTIONAL", "TABLE", "OF", "TO");

    private SignatureWriter() {}

    /** What stands between a module's name and the period. */
    static String write(Struct function) {
        StringBuilder text = new StringBuilder();
        for (String section : List.of("importing", "exporting", "changing", "tables", "exceptions")) {
            boolean isExceptions = section.equals("exceptions");
            String title = "\n  "
                    + (isExceptions && function.flag("exceptionClasses")
                            ? "RAISING"
                            : section.toUpperCase(Locale.ROOT));
            for (Struct item : function.list("signature." + section)) {
                if (isWord(item.text("name"))) {
                    text.append(title).append("\n    ");
                    text.append(
                            isExceptions
                                    ? name(item, "resumable", "RESUMABLE")
                                    : parameter(item, section.equals("tables")));
                    title = "";
                }
            }
        }
        return text.toString();
    }

    /** Whether a text is one word of ABAP that opens no comment, literal, chain or pragma. */
    static boolean isWord(String text) {
        return !text.isEmpty()
                && !text.startsWith("##")
                && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_/-=>~%$#&*+<?@".indexOf(c) >= 0);
    }

    private static String parameter(Struct parameter, boolean isTable) {
        String type = parameter.text("typeName").toUpperCase(Locale.ROOT);
        String typing = parameter.text("typing");
        boolean isTyped = !typing.equals("untyped") && isType(type);
        StringBuilder text = new StringBuilder(name(parameter, "byValue", "VALUE"));
        if (isTyped) {
            text.append(typing.equals("like") ? " LIKE " : typing.equals("typeRefTo") ? " TYPE REF TO " : " TYPE ");
            int name = type.endsWith(" TABLE") ? type.length() : type.lastIndexOf(' ') + 1;
            text.append(type, 0, name).append(lower(type.substring(name)));
        } else {
            text.append(isTable ? " TYPE STANDARD TABLE" : " TYPE any");
        }
        String value = parameter.text("default");
        if (isWord(value) || LITERAL.matcher(value).matches()) {
            text.append(" DEFAULT ").append(isWord(value) ? lower(value) : value);
        } else if (parameter.flag("optional") || !value.isEmpty()) {
            text.append(" OPTIONAL");
        }
        return text.append(isTyped ? "" : " " + SignatureParser.UNTYPED).toString();
    }

    private static boolean isType(String type) {
        String last = type.substring(type.lastIndexOf(' ') + 1);
        String before = type.substring(0, type.length() - last.length());
        boolean isGenericTable = last.equals("TABLE") && SignatureParser.TABLE_KINDS.contains(before.strip());
        return isWord(last)
                && (isGenericTable || List.of("", "LINE OF ", "REF TO ").contains(before));
    }

    private static String name(Struct item, String flag, String wrapper) {
        String name = lower(item.text("name"));
        if (item.flag(flag)) {
            return wrapper + "(" + name + ")";
        }
        String upper = name.toUpperCase(Locale.ROOT);
        return KEYWORDS.contains(upper) || SignatureParser.SECTIONS.contains(upper) ? "!" + name : name;
    }

    /** Only ASCII letters: the lower case of others may gain marks that are no part of a word. */
    private static String lower(String word) {
        StringBuilder lower = new StringBuilder(word.length());
        word.chars().forEach(c -> lower.append(c < 128 ? Character.toLowerCase((char) c) : (char) c));
        return lower.toString();
    }
}
