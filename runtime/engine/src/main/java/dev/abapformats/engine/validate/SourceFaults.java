package dev.abapformats.engine.validate;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.SourceCheck;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks an object's sources, whichever format they came from. */
final class SourceFaults {
    private static final Set<String> ABAP_TYPES = Set.of("CLAS", "INTF", "PROG", "FUGR", "TYPE");
    private static final Set<String> CDS_TYPES = Set.of("DDLS", "DCLS", "DDLX", "BDEF", "SRVD");
    private static final Pattern ROOT_ELEMENT = Pattern.compile("<([\\p{L}_][^\\s/>]*+)[^>]*+>");
    private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");

    private SourceFaults() {}

    static void run(AbapObject object, Locator locator, Consumer<Diagnostic> findings) {
        object.sources()
                .forEach((role, source) -> faultsOf(object, role, source)
                        .forEach(fault -> findings.accept(locator.inSource(fault, role, source))));
    }

    private static List<Diagnostic> faultsOf(AbapObject object, String role, String source) {
        String type = object.key().type();
        if (role.equals(AbapObject.MAIN) && source.isBlank() && needsSource(object)) {
            return List.of(Diagnostic.error(Codes.MALFORMED, "The source is empty. Restore it.")
                    .in("", 1));
        }
        if (ABAP_TYPES.contains(type)) {
            return SourceCheck.faultsOf(object.key(), role, source);
        }
        return type.equals("XSLT") ? transformationFaults(source) : List.of();
    }

    private static boolean needsSource(AbapObject object) {
        String type = object.key().type();
        return type.equals("PROG")
                ? !object.properties().text("generalInformation.programType").equals("include")
                : ABAP_TYPES.contains(type) || CDS_TYPES.contains(type) || type.equals("XSLT");
    }

    /** A transformation may declare entities, which we do not parse, so only its end is looked at. */
    private static List<Diagnostic> transformationFaults(String source) {
        String xml = XML_COMMENT.matcher(source).replaceAll("").strip();
        Matcher root = ROOT_ELEMENT.matcher(xml);
        boolean isClosed = root.find()
                && (root.group().endsWith("/>")
                        || xml.substring(xml.lastIndexOf('<')).matches("</" + Pattern.quote(root.group(1)) + "\\s*>"));
        return isClosed
                ? List.of()
                : List.of(Diagnostic.error(
                                Codes.MALFORMED,
                                "The source is cut off: its root element has no end. Restore the rest.")
                        .in("", TextFiles.lineAt(source, source.stripTrailing().length())));
    }
}
