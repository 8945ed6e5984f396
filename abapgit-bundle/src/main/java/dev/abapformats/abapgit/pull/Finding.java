package dev.abapformats.abapgit.pull;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.text.TextFiles;

/**
 * One thing that goes wrong in a pull.
 *
 * @param code {@link Codes#IMPORT_DISCARDS} if the pull goes on; otherwise the kind of fault that stops it
 * @param suffix the file, by what follows the type in its name
 * @param path the element, as names joined by dots
 * @param value the element's text, where that tells it from others of its name
 * @param subject the fault as a sentence, or what is discarded in words that are the same for every object
 * @param detail further sentences, or empty
 */
public record Finding(String code, String suffix, String path, String value, String subject, String detail) {
    /** What stays the same while an object has this fault, however else it changes. */
    public String kind() {
        return String.join(" ", code, suffix, path);
    }

    /** The finding for {@code validate}. */
    public Diagnostic asFault() {
        return (isDiscard()
                        ? Diagnostic.warning(code, sentences("A pull discards " + subject + "."))
                        : Diagnostic.error(code, sentences(subject)))
                .at(path);
    }

    /** The finding for a conversion that has just written the files. */
    public Diagnostic asConsequence() {
        return (isDiscard()
                        ? Diagnostic.warning(Codes.LOST, "Discarded by a pull: " + subject + ".")
                                .because("discarded-by-pull")
                        : Diagnostic.warning(Codes.IMPORT_REFUSED, "A pull will fail.")
                                .withDetail(subject))
                .withDetail(detail)
                .at(path);
    }

    /** The line of the element in its file's text, or else of the nearest one around it. */
    public int lineIn(String xml) {
        String[] names = path.split("\\.");
        int at = 0;
        for (String name : names) {
            at = Math.max(at, xml.indexOf("<" + name + ">", at));
        }
        String element = "<" + names[names.length - 1] + ">" + value + "<";
        int exact = value.isEmpty() ? -1 : xml.indexOf(element, at);
        int repeated = exact >= 0 && code.equals(Codes.DUPLICATE) ? xml.indexOf(element, exact + 1) : -1;
        return TextFiles.lineAt(xml, Math.max(at, Math.max(exact, repeated)));
    }

    /** Whether the pull goes on. */
    public boolean isDiscard() {
        return code.equals(Codes.IMPORT_DISCARDS);
    }

    private String sentences(String first) {
        return detail.isEmpty() ? first : first + " " + detail;
    }
}
