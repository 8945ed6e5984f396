package dev.abapformats.engine.rename.object;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.usage.Position;
import java.util.Locale;

/** Why a place is left as it is, although it may mean something that has a new name. */
public enum Doubt {
    LITERAL(Severity.WARNING, "A literal has an old name", "If it means the object, pass --rename-literals."),
    IN_LITERAL(Severity.WARNING, "A literal has an old name among other text", ""),
    START(Severity.WARNING, "A literal has the start of an old name", ""),
    DYNAMIC(Severity.WARNING, "A name is given at run time, and may be an old one", ""),
    CODE(Severity.WARNING, "Code has an old name where it may mean something else, such as a variable", ""),
    VALUE(Severity.WARNING, "A value has an old name, and may mean something else", ""),
    UNMAPPED(Severity.WARNING, "Content without a mapping has an old name", ""),
    TOBJ(
            Severity.WARNING,
            "Generated code is called after an old name, so its maintenance dialog has to be generated again",
            ""),
    COMMENT(Severity.INFO, "A comment has an old name", ""),
    TEXT(Severity.INFO, "A text for people has an old name", ""),
    FILE(Severity.INFO, "A file of no object has an old name", "");

    private final Severity severity;
    private final String words;
    private final String remedy;

    Doubt(Severity severity, String words, String remedy) {
        this.severity = severity;
        this.words = words;
        this.remedy = remedy;
    }

    /** The id of its cause, by which a strict run may accept it. */
    private String id() {
        return "old-name-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The finding for a place in the source that has a word. */
    public Diagnostic at(Position position, String word) {
        Cause cause = Cause.of(id(), words).withRemedy(remedy);
        return new Diagnostic(
                severity,
                Codes.OLD_NAME,
                "",
                "",
                position.file(),
                position.line(),
                "",
                words + ": " + word + ".",
                cause,
                word,
                "");
    }
}
