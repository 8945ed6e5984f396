package dev.abapformats.commands.output.ci;

import dev.abapformats.api.diagnostics.Diagnostic;

/** A finding for a tool that shows file and line by itself. */
final class FindingText {
    private FindingText() {}

    /** The object, the property and the message. */
    static String of(Diagnostic finding) {
        String subject = ((finding.type() + " " + finding.name()).strip() + " " + finding.path()).strip();
        return (subject.isEmpty() ? "" : subject + ": ") + finding.message();
    }
}
