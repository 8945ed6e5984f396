package dev.abapformats.toolkit.abap;

import dev.abapformats.api.model.Struct;
import java.util.List;
import java.util.Locale;

/** Generates the comment block in which a system shows a function module's signature, below the FUNCTION statement. */
public final class SignatureBlock {
    private static final String RULE = "*\"" + "-".repeat(70) + "\n";
    private static final int WIDTH = 72;

    private final StringBuilder block = new StringBuilder(RULE);
    private int lineStart;

    private SignatureBlock() {}

    /** The block for a function module's properties, in English, with its final newline. */
    public static String render(Struct function) {
        return render(function, "en");
    }

    /** The block as a system writes it for someone who works in a language; only German has titles of its own here. */
    public static String render(Struct function, String language) {
        boolean isGerman = language.equals("de");
        SignatureBlock writer = new SignatureBlock();
        if (function.text("processingType").equals("update")) {
            writer.block
                    .append("*\"*\"")
                    .append(isGerman ? "Verbuchungsfunktionsbaustein" : "Update Function Module")
                    .append(":\n*\"\n");
        }
        String scope = function.flag("global") ? (isGerman ? "Globale" : "Global") : isGerman ? "Lokale" : "Local";
        writer.block.append("*\"*\"").append(scope).append(isGerman ? " Schnittstelle:\n" : " Interface:\n");
        for (String section : List.of("importing", "exporting", "tables", "changing", "exceptions")) {
            writer.section(section, function.list("signature." + section), function.flag("exceptionClasses"));
        }
        return writer.block.append(RULE).toString();
    }

    private void section(String section, List<Struct> items, boolean exceptionClasses) {
        boolean isExceptions = section.equals("exceptions");
        if (!items.isEmpty()) {
            String title = isExceptions && exceptionClasses ? "RAISING" : section.toUpperCase(Locale.ROOT);
            block.append("*\"  ").append(title).append('\n');
        }
        for (Struct item : items) {
            lineStart = block.length();
            block.append("*\"     ");
            String name = oneLine(item.text("name"));
            if (isExceptions) {
                block.append(item.flag("resumable") ? " RESUMABLE(" + name + ")" : " " + name);
            } else if (section.equals("tables")) {
                block.append(' ').append(name);
                additions(item, true);
            } else {
                block.append(item.flag("byValue") ? "VALUE(" : "REFERENCE(")
                        .append(name)
                        .append(')');
                additions(item, false);
            }
            block.append('\n');
        }
    }

    private void additions(Struct parameter, boolean isTable) {
        String type = parameter.text("typeName");
        String typing = parameter.text("typing");
        if (typing.equals("like")) {
            typed(isTable ? "STRUCTURE" : "LIKE", type);
            // What is not a structure's component is taken for a structure.
            typed("STRUCTURE", isTable || type.contains("-") ? "" : type);
        } else if (!typing.equals("untyped")) {
            typed(typing.equals("typeRefTo") ? "TYPE REF TO" : "TYPE", type);
        }
        if (!parameter.text("default").isEmpty()) {
            word("DEFAULT");
            word(parameter.text("default"));
        } else if (parameter.flag("optional")) {
            word("OPTIONAL");
        }
    }

    private void typed(String keyword, String type) {
        if (!type.isEmpty()) {
            word(keyword);
            word(" " + type);
        }
    }

    private void word(String word) {
        if (block.length() - lineStart + 1 + word.length() >= WIDTH) {
            lineStart = block.append('\n').length();
            block.append("*\"      ");
        }
        block.append(' ').append(oneLine(word));
    }

    /** A line break would end the comment, and turn the rest of a value into code. */
    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }
}
