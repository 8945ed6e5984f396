package dev.abapformats.commands.output.ci;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.commands.console.Printer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Findings as the workflow commands with which GitHub Actions annotates a pull request. */
public final class GitHubAnnotations {
    private GitHubAnnotations() {}

    /** Errors come first, since GitHub shows only so many. */
    public static void print(List<Diagnostic> findings, Printer out) {
        findings.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .forEach(finding -> out.line(command(finding)));
    }

    private static String command(Diagnostic finding) {
        String level = finding.severity() == Severity.INFO
                ? "notice"
                : finding.severity().name().toLowerCase(Locale.ROOT);
        String place = finding.file().isEmpty()
                ? ""
                : "file=" + property(finding.file()) + ",line=" + Math.max(1, finding.line()) + ",";
        return "::" + level + " " + place + "title=" + property(finding.code()) + "::"
                + data(Printer.sentence(finding));
    }

    /** A command ends with its line, so text without line ends cannot start another. */
    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
