package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the faults in an XML object's files that reading puts up with. */
final class ObjectCheck {
    private ObjectCheck() {}

    static void run(ObjectFiles files, FormatContext context) {
        Parts parts = new Parts(files);
        Map<String, Parts.Part> bySuffix = new HashMap<>();
        for (Parts.Part part : parts.rest()) {
            bySuffix.put(part.suffix(), part);
            String expected = new FileName(files.key(), part.suffix()).toString();
            if (!part.name().equals(expected)) {
                context.report(Diagnostic.warning(
                                Codes.FILE_NAME,
                                "abapGit spells this name differently. Rename the file to " + expected + ".")
                        .in(part.name()));
            }
        }
        Parts.Part metadata = bySuffix.get(FileName.XML);
        String anyFile = metadata != null
                ? metadata.name()
                : files.files().keySet().iterator().next();
        if (metadata == null) {
            context.report(Diagnostic.error(
                            Codes.MISSING_METADATA,
                            "abapGit cannot install the object without " + new FileName(files.key(), FileName.XML)
                                    + ". Add that file.")
                    .in(anyFile));
            return;
        }
        String text = Xml.decode(anyFile, metadata.content());
        Struct document = Document.parse(anyFile, text);
        checkCharacters(anyFile, text, context);
        if (!Document.versionOf(document).equals(Document.VERSION)) {
            context.report(Diagnostic.error(
                            Codes.UNSUPPORTED_VERSION,
                            "abapGit refuses the version \"" + Document.versionOf(document)
                                    + "\". Serialize the object again.")
                    .in(anyFile, lineOf(text, "<abapGit")));
        }
        XmlTypes.of(files.key().type()).ifPresent(type -> {
            checkName(files.key(), type, document, anyFile, text, context);
            for (String suffix : missingSources(files.key(), type, document, bySuffix.keySet())) {
                context.report(Diagnostic.error(
                                Codes.MISSING_SOURCE,
                                "The object needs " + new FileName(files.key(), suffix) + ". Add that file.")
                        .in(anyFile));
            }
        });
    }

    /** Systems write such characters, so this is no error. */
    private static void checkCharacters(String file, String text, FormatContext context) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && Xml.permitted(c) != c) {
                String message = "XML forbids the control character U+%04X, and most tools refuse the file. Remove it.";
                context.report(Diagnostic.warning(Codes.MALFORMED, message.formatted((int) c))
                        .in(file, TextFiles.lineAt(text, i)));
                return;
            }
        }
    }

    private static void checkName(
            ObjectKey key, XmlType type, Struct document, String file, String text, FormatContext context) {
        String named = key.type().equals("DEVC") ? "" : type.document().nameIn(document);
        if (!named.isEmpty() && !named.equalsIgnoreCase(key.name())) {
            context.report(Diagnostic.error(
                            Codes.NAME_MISMATCH,
                            "The file is named after " + key.name() + " but describes " + named
                                    + ". Correct one of the two names.")
                    .in(file, lineOf(text, ">" + named + "<")));
        }
    }

    private static List<String> missingSources(ObjectKey key, XmlType type, Struct document, Set<String> present) {
        List<String> needed = new ArrayList<>();
        Struct sections = Document.sectionsOf(document);
        type.rolesBySuffix().forEach((suffix, role) -> {
            if (role.equals(AbapObject.MAIN)
                    && sections.get("DDLX.CONTENT.SOURCE").isEmpty()) {
                needed.add(suffix);
            }
        });
        if (key.type().equals("FUGR")) {
            for (Value function : Xml.elements(sections.get("FUNCTIONS.item").orElse(null))) {
                if (function instanceof Struct item) {
                    needed.add(FileName.encode(item.text("FUNCNAME")) + ".abap");
                }
            }
        }
        needed.removeAll(present);
        return needed;
    }

    private static int lineOf(String text, String part) {
        return TextFiles.lineAt(text, Math.max(text.indexOf(part), 0));
    }
}
