package dev.abapformats.adt.push;

import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;

/** The work on one object ends here, and the push goes on. */
final class Stopped extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    Stopped(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    /** What a failed request means to a user. */
    static Diagnostic explain(Unavailable failure) {
        return failure.editor().isEmpty()
                ? Diagnostic.error(Codes.REJECTED, failure.reason())
                : Diagnostic.error(
                        Codes.LOCKED,
                        "The user " + failure.editor() + " is editing it. Push again when that editor is closed.");
    }

    static Stopped changedMeanwhile() {
        return new Stopped(Diagnostic.error(
                Codes.CONFLICT, "Somebody changed it in the system after the plan was made. Push again to see how."));
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
