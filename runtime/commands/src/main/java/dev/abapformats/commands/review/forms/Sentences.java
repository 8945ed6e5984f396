package dev.abapformats.commands.review.forms;

import dev.abapformats.api.diagnostics.Diagnostic;

/** A finding for a tool that shows file and line by itself. */
final class Sentences {
    private Sentences() {}

    /** The object, the property and the message. */
    static String of(Diagnostic finding) {
        String subject = ((finding.type() + " " + finding.name()).strip() + " " + finding.path()).strip();
        return (subject.isEmpty() ? "" : subject + ": ") + finding.message();
    }
}
