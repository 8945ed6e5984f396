package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.text.Xml;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the faults of single files that reading puts up with and abapGit does not, whatever the object's type. */
final class FileCheck {
    private static final Set<String> CLASS_INCLUDES =
            Set.of("locals_def.abap", "locals_imp.abap", "macros.abap", "testclasses.abap");

    private final FormatContext context;
    private final Parts.Part file;
    private final String text;

    private FileCheck(Parts.Part file, FormatContext context) {
        this.context = context;
        this.file = file;
        this.text = file.content().decode(StandardCharsets.ISO_8859_1);
    }

    /**
     * Checks an object whose metadata is XML.
     *
     * @param cased the suffixes that abapGit does not turn to lower case
     */
    static void ofXml(ObjectFiles files, List<String> cased, FormatContext context) {
        List<Parts.Part> parts = new Parts(files).rest();
        for (Parts.Part part : parts) {
            FileCheck check = new FileCheck(part, context);
            String suffix = cased.stream()
                    .filter(part.suffix()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(part.suffix());
            check.checkName(new FileName(files.key(), suffix).toString());
            check.checkContent();
        }
        if (parts.stream().noneMatch(part -> part.suffix().equals(FileName.XML))) {
            String metadata = new FileName(files.key(), FileName.XML).toString();
            context.report(Diagnostic.error(
                            Codes.MISSING_METADATA,
                            "abapGit cannot install the object without " + metadata + ". Add that file.")
                    .in(files.files().keySet().iterator().next()));
        }
    }

    /** Checks an object whose metadata is JSON. */
    static void ofJson(ObjectFiles files, FormatContext context) {
        for (Parts.Part part : new Parts(files).rest()) {
            FileCheck check = new FileCheck(part, context);
            if (part.name().startsWith("#")) {
                check.checkName(part.name().replaceFirst("#([^#]*)#", "($1)"));
            }
            check.checkContent();
        }
    }

    /** abapGit looks each file up under its own spelling. The case counts too, except in a zip. */
    private void checkName(String expected) {
        String remedy = " Rename the file to " + expected + ".";
        boolean needsCase = !expected.equals(expected.toLowerCase(Locale.ROOT));
        if (needsCase ? !file.name().equals(expected) : !file.name().equalsIgnoreCase(expected)) {
            report(Diagnostic.error(Codes.FILE_NAME, "abapGit does not find the file under this name." + remedy), 0);
        } else if (!file.name().equals(expected)) {
            report(Diagnostic.warning(Codes.FILE_NAME, "abapGit spells this name differently." + remedy), 0);
        }
    }

    private void checkContent() {
        String suffix = file.suffix();
        boolean isXml = suffix.equals(FileName.XML) || (suffix.endsWith(".xml") && Document.isIn(file.content()));
        boolean isAbap = suffix.equals("abap") || suffix.endsWith(".abap");
        boolean isGettext = suffix.startsWith("i18n.") && suffix.endsWith(".po");
        if (isXml || isAbap || isGettext || FileName.CDS.contains(suffix)) {
            checkEncoding();
        }
        if (text.isEmpty() && CLASS_INCLUDES.contains(suffix)) {
            String message = "The file is empty, and abapGit writes no empty include. Restore it, or remove it.";
            report(Diagnostic.error(Codes.MALFORMED, message), 1);
        }
        if ((isAbap || isGettext) && text.contains("\r\n")) {
            String message = "The file has CRLF line ends, but abapGit splits it at LF alone, so the import fails."
                    + " Run \"abap-formats normalize\", and commit the result.";
            report(Diagnostic.error(Codes.LINE_ENDS, message), TextFiles.lineAt(text, text.indexOf("\r\n")));
        }
        if (suffix.equals(SourceFiles.TRANSFORMATION) && text.contains("\n") && !text.contains("\r\n")) {
            String remedy =
                    "Give the file CRLF, and keep git from changing that with \"*.source.xml -text\" in .gitattributes.";
            report(
                    Diagnostic.error(Codes.IMPORT_REFUSED, "abapGit refuses a transformation with LF line ends.")
                            .withRemedy(remedy),
                    1);
        }
        if (isGettext) {
            PoText.refusalOf(TextFiles.read(file.name(), file.content()))
                    .ifPresent(refusal -> report(refusal, refusal.line()));
        }
        if (isXml) {
            checkXml(Xml.decode(file.name(), file.content()));
        }
    }

    private void checkEncoding() {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(file.content().buffer());
        } catch (CharacterCodingException e) {
            String message = "abapGit reads nothing but UTF-8.";
            report(Diagnostic.error(Codes.IMPORT_REFUSED, message).withRemedy("Run \"abap-formats normalize\"."), 1);
        }
    }

    private void checkXml(String xml) {
        String version = Document.versionOf(Document.parse(file.name(), xml));
        if (!version.equals(Document.VERSION)) {
            String message = "abapGit refuses the version \"" + version + "\". Serialize the object again.";
            report(
                    Diagnostic.error(Codes.UNSUPPORTED_VERSION, message),
                    TextFiles.lineAt(xml, xml.indexOf("<abapGit")));
        }
        for (int i = 0; i < xml.length(); i++) {
            char c = xml.charAt(i);
            // Systems write such characters, so this is no error.
            if (c < ' ' && Xml.permitted(c) != c) {
                String message = "XML forbids the control character U+%04X, and most tools refuse the file. Remove it."
                        .formatted((int) c);
                report(Diagnostic.warning(Codes.MALFORMED, message), TextFiles.lineAt(xml, i));
                return;
            }
        }
    }

    private void report(Diagnostic finding, int line) {
        context.report(finding.in(file.name(), line));
    }
}
