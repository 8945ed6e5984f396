package dev.abapformats.abapgit.pull;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that goes wrong in a pull.
 *
 * @param code {@link Codes#IMPORT_DISCARDS} if the pull goes on; otherwise the kind of fault that stops it
 * @param suffix the file, by what follows the type in its name
 * @param path the element, as names joined by dots
 * @param value the element's text, where that tells it from others of its name
 * @param row which of the elements around it holds it, counted from 1 through the file; 0 if that is not known
 * @param cause the fault as a sentence, or what is discarded in words that are the same for every object
 * @param detail further sentences, or empty
 */
public record Finding(String code, String suffix, String path, String value, int row, Cause cause, String detail) {
    private static final String USUAL_REMEDY =
            "Maintain this by hand after the pull, or bring these objects over with a transport request.";

    /** What stops a pull. */
    public static Finding failure(String code, String suffix, String path, String value, String message) {
        return new Finding(code, suffix, path, value, 0, Cause.of(code, message), "");
    }

    /** A copy about one of several rows, counted from 1. */
    public Finding inRow(int number) {
        return new Finding(code, suffix, path, value, number, cause, detail);
    }

    /** A copy that says what to do, in a sentence that can stand alone. */
    public Finding withRemedy(String sentence) {
        return new Finding(code, suffix, path, value, row, cause.withRemedy(sentence), detail);
    }

    /** A copy with one more sentence about this case. */
    public Finding withDetail(String sentence) {
        return new Finding(code, suffix, path, value, row, cause, (detail + " " + sentence).strip());
    }

    /** What a pull silently drops or overwrites. */
    public static Finding discard(String suffix, String path, Cause what, String detail) {
        return new Finding(Codes.IMPORT_DISCARDS, suffix, path, "", 0, what, detail);
    }

    /** The words of the cause. */
    public String subject() {
        return cause.words();
    }

    /** What stays the same while an object has this fault, however else it changes. */
    public String kind() {
        return String.join(" ", code, suffix, path);
    }

    /** The finding for {@code validate}. */
    public Diagnostic asFault() {
        Diagnostic fault = (isDiscard()
                        ? Diagnostic.warning(code, "A pull discards " + subject() + ".")
                        : Diagnostic.error(code, subject()))
                .withDetail((detail + " " + cause.risk()).strip())
                .at(path);
        String remedy = cause.remedy().isEmpty() && isDiscard() ? USUAL_REMEDY : cause.remedy();
        return remedy.isEmpty() ? fault : fault.withRemedy(remedy);
    }

    /** The finding for a conversion that has just written the files. */
    public Diagnostic asConsequence() {
        String lost = "Discarded by a pull: " + subject();
        return (isDiscard()
                        ? Diagnostic.warning(Codes.LOST, lost + ".")
                                .because(cause.withWords(lost)
                                        .withRemedy(cause.remedy().isEmpty() ? USUAL_REMEDY : cause.remedy()))
                        : Diagnostic.warning(Codes.IMPORT_REFUSED, "A pull will fail.")
                                .withDetail(subject()))
                .withDetail(explanation())
                .at(path);
    }

    /** The line of the element in its file's text, or else of the nearest one around it; 0 if there is none. */
    public int lineIn(String xml) {
        return ElementLines.of(xml, List.of(path.split("\\.")), value, row);
    }

    /** Whether the pull goes on. */
    public boolean isDiscard() {
        return code.equals(Codes.IMPORT_DISCARDS);
    }

    private String explanation() {
        return Stream.of(detail, cause.risk(), cause.remedy())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
