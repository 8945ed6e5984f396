package dev.abapformats.toolkit.function;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.abap.Token;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the parameters and exceptions in a FUNCTION statement. */
final class SignatureParser {
    static final List<String> SECTIONS =
            List.of("IMPORTING", "EXPORTING", "CHANGING", "TABLES", "EXCEPTIONS", "RAISING");
    static final List<String> TABLE_KINDS = List.of("ANY", "HASHED", "INDEX", "SORTED", "STANDARD");
    static final String UNTYPED = "##ADT_PARAMETER_UNTYPED";

    private final String file;
    private final String text;
    private final Statement statement;
    private final List<String> pragmas = new ArrayList<>();
    private int at = 2;

    SignatureParser(String file, String text, Statement statement) {
        this.file = file;
        this.text = text;
        this.statement = statement;
    }

    /** A module's properties with this signature. */
    Struct addTo(Struct function) {
        Struct signed = function;
        while (at < statement.tokens().size()) {
            String section = statement.word(at);
            boolean isExceptions = section.equals("RAISING") || section.equals("EXCEPTIONS");
            String path = "signature." + (isExceptions ? "exceptions" : section.toLowerCase(Locale.ROOT));
            if (!SECTIONS.contains(section)) {
                throw expected(String.join(", ", SECTIONS) + " or a period");
            }
            if (signed.get(path).isPresent()) {
                throw expected(isExceptions ? "either RAISING or EXCEPTIONS, and that once," : section + " only once");
            }
            at++;
            List<Struct> items = new ArrayList<>();
            while (at < statement.tokens().size() && !SECTIONS.contains(statement.word(at))) {
                items.add(isExceptions ? named("RESUMABLE", "resumable") : parameter());
            }
            signed = signed.with(path, ValueList.of(items));
            if (isExceptions && !items.isEmpty()) {
                signed = signed.with("exceptionClasses", Flag.of(section.equals("RAISING")));
            }
        }
        return signed;
    }

    /** The pragmas on parameters that the model has no place for. */
    List<String> pragmas() {
        return pragmas;
    }

    private Struct parameter() {
        int start = at;
        Struct parameter = named("VALUE", "byValue");
        if (accept("TYPE")) {
            boolean isReference =
                    statement.word(at).equals("REF") && statement.word(at + 1).equals("TO");
            at += isReference ? 2 : 0;
            parameter =
                    parameter.with("typing", isReference ? "typeRefTo" : "type").with("typeName", type());
        } else if (accept("LIKE") || accept("STRUCTURE")) {
            parameter = parameter.with("typing", "like").with("typeName", type());
        } else {
            parameter = parameter.with("typing", "untyped");
        }
        if (accept("DEFAULT")) {
            boolean isLiteral =
                    at < statement.tokens().size() && statement.tokens().get(at).kind() == Token.Kind.LITERAL;
            String value = isLiteral ? statement.tokens().get(at++).text() : word("a default value");
            parameter = parameter.with("default", value).with("optional", Flag.TRUE);
        }
        if (accept("OPTIONAL")) {
            parameter = parameter.with("optional", Flag.TRUE);
        }
        for (int i = start; i < at; i++) {
            for (String pragma : FunctionFile.pragmasBehind(text, statement, i)) {
                if (pragma.equalsIgnoreCase(UNTYPED)) {
                    parameter = parameter.without("typeName").with("typing", "untyped");
                } else {
                    pragmas.add(pragma);
                }
            }
        }
        return parameter;
    }

    /** A name that may stand in {@code WRAPPER(...)}, which sets a flag. */
    private Struct named(String wrapper, String flag) {
        String word = statement.word(at);
        int open = word.indexOf('(');
        String around = open < 0 ? "" : word.substring(0, open);
        boolean isWrapped = word.endsWith(")") && (around.equals(wrapper) || around.equals("REFERENCE"));
        String name = isWrapped ? word.substring(open + 1, word.length() - 1) : word;
        name = name.startsWith("!") ? name.substring(1) : name;
        if (!SignatureWriter.isWord(name)) {
            throw expected("a name");
        }
        at++;
        return Struct.EMPTY.with("name", name).with(flag, Flag.of(around.equals(wrapper)));
    }

    private String type() {
        String first = word("a type");
        if (TABLE_KINDS.contains(first) && accept("TABLE")) {
            return first + " TABLE";
        }
        return first.equals("LINE") && accept("OF") ? "LINE OF " + word("a type") : first;
    }

    private String word(String what) {
        if (!SignatureWriter.isWord(statement.word(at))) {
            throw expected(what);
        }
        return statement.word(at++);
    }

    private boolean accept(String keyword) {
        boolean found = statement.word(at).equals(keyword);
        at += found ? 1 : 0;
        return found;
    }

    private FormatException expected(String what) {
        boolean atEnd = at >= statement.tokens().size();
        int offset = atEnd ? statement.end() - 1 : statement.tokens().get(at).offset();
        String found = atEnd ? "the period" : "\"" + statement.tokens().get(at).text() + "\"";
        int column = offset - text.lastIndexOf('\n', offset - 1);
        return FormatException.malformed(
                file,
                TextFiles.lineAt(text, offset),
                "The signature needs " + what + " at column " + column + ", but has " + found + ".");
    }
}
