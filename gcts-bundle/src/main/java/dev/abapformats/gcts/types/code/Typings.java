package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.toolkit.abap.ClassSource.Role;
import dev.abapformats.toolkit.abap.Declaration;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Token;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The cells that say how something is typed: a type's name where that is all, and otherwise its piece of source. */
final class Typings {
    static final int REFERENCE = 3;

    private static final int NAMED = 1;
    private static final int SOURCE = 4;
    private static final int LONGEST_NAME = 132;
    private static final int LONGEST_SOURCE = 9999;

    private final String source;
    private final Map<Role, Integer> linesAbove = new EnumMap<>(Role.class);

    /** Lines are counted within each section's include, so those must have been written. */
    Typings(Output output) {
        source = output.writing().source(AbapObject.MAIN);
        int lines = 0;
        for (Role section : List.of(Role.PUBLIC, Role.PROTECTED, Role.PRIVATE)) {
            linesAbove.put(section, lines);
            String text = output.textFiles().getOrDefault(ClassParts.fileOf(section, output.name()), "");
            lines += text.isEmpty() ? 0 : TextFiles.lineAt(text, text.length());
        }
    }

    /** Sets the cells for words such as {@code TYPE REF TO DATA}. */
    static Row describe(String typing, Row row) {
        boolean isReference = typing.startsWith("TYPE REF TO ");
        String type = typing.substring(isReference ? "TYPE REF TO ".length() : typing.indexOf(' ') + 1);
        return row.set("TYPTYPE", isReference ? REFERENCE : typing.startsWith("TYPE ") ? NAMED : 0)
                .set("TYPE", cut(type, LONGEST_NAME));
    }

    /** A start value or default: a literal as it is written, and a name in upper case. */
    static String value(String word) {
        boolean isLiteral = word.startsWith("'") || word.startsWith("`");
        return cut(isLiteral ? word : word.toUpperCase(Locale.ROOT), LONGEST_NAME);
    }

    /** Sets the cells of a type or an attribute. */
    void describe(Declaration declaration, Row row) {
        List<Statement> statements = declaration.statements();
        Statement head = declaration.head();
        Statement last = statements.get(statements.size() - 1);
        int end = last.tokens().size();
        if (last.word(end - 1).equals("READ-ONLY") && end > 2) {
            end--;
        }
        int start = last.indexOf("VALUE", "IS", "INITIAL") > 1 ? end - 3 : end - 2;
        if (statements.size() == 1 && start > 1 && head.word(start).equals("VALUE") && !isTyping(head, start - 1)) {
            row.set(
                    "ATTVALUE",
                    start == end - 2 ? value(head.tokens().get(end - 1).text()) : "");
            end = start;
        }
        boolean isReference = head.indexOf("TYPE", "REF", "TO") == 2;
        if (statements.size() == 1
                && head.word(1).indexOf('(') < 0
                && isTyping(head, 2)
                && end == (isReference ? 6 : 4)) {
            describe(head.word(2) + (isReference ? " REF TO " : " ") + head.word(end - 1), row);
        } else {
            quote(declaration.section(), head.tokens().get(1), last.tokens().get(end - 1), row);
        }
    }

    private void quote(Role section, Token first, Token last, Row row) {
        // In a chain such as BEGIN OF: a, the name may stand above the words that end it.
        String text = TextFiles.withCrLf(source.substring(first.offset(), Math.max(last.end(), first.end())) + "\n");
        int above = linesAbove.getOrDefault(section, 0);
        row.set("TYPTYPE", SOURCE)
                .set("SRCROW1", first.line() - above)
                .set("SRCCOLUMN1", columnOf(first.offset()))
                .set("SRCROW2", last.line() - above)
                .set("SRCCOLUMN2", columnOf(last.end() - 1));
        if (text.length() <= LONGEST_SOURCE) {
            row.set("TYPESRC", text).set("TYPESRC_LENG", text.length());
        }
    }

    private int columnOf(int offset) {
        return offset - source.lastIndexOf('\n', offset) - 1;
    }

    private static boolean isTyping(Statement statement, int at) {
        return statement.word(at).equals("TYPE") || statement.word(at).equals("LIKE");
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }
}
