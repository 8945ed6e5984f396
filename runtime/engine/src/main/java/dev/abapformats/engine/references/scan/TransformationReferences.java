package dev.abapformats.engine.references.scan;

import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.SymbolKind;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The references in an XSLT program or a simple transformation: types, classes and other transformations. */
public final class TransformationReferences {
    /** A comment, or one of SAP's instructions with its attributes. */
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<(?:tt|sap|xsl):([\\w-]++)([^<>]*+)");

    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:-]++)\\s*+=\\s*+[\"'](ddic:)?([\\w/]++)[\"']");

    private TransformationReferences() {}

    /** Scans one source. */
    public static void scan(String role, String source, Consumer<Reference> receiver) {
        Found found = new Found(role, receiver);
        for (Matcher element = ELEMENT.matcher(source); element.find(); ) {
            if (element.group(1) != null) {
                Matcher attribute = ATTRIBUTE.matcher(source).region(element.start(2), element.end(2));
                while (attribute.find()) {
                    String name = attribute.group(1);
                    boolean isIncluded = element.group(1).matches("include|import") && name.endsWith("name");
                    SymbolKind kind = attribute.group(2) != null
                            ? SymbolKind.TYPE
                            : name.equals("class") ? SymbolKind.CLASS : SymbolKind.of("XSLT");
                    if (!kind.equals(SymbolKind.of("XSLT")) || isIncluded || name.equals("transformation")) {
                        found.add(kind, Role.USES, NameSyntax.upper(attribute.group(3)), attribute.start(3));
                    }
                }
            }
        }
    }
}
