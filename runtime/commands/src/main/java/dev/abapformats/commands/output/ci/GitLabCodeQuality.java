package dev.abapformats.commands.output.ci;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.output.json.JsonStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Findings as GitLab's Code Quality report. */
public final class GitLabCodeQuality {
    private GitLabCodeQuality() {}

    /** Every finding must have a file. */
    public static void print(List<Diagnostic> findings, Printer out) throws IOException {
        Map<String, Integer> seen = new HashMap<>();
        JsonStream.indented(out.stream())
                .list(findings, finding -> issue(finding, fingerprint(finding, seen)))
                .finish();
    }

    private static Struct issue(Diagnostic finding, String fingerprint) {
        return Struct.EMPTY
                .with("description", Printer.sentence(finding))
                .with("check_name", finding.code())
                .with("fingerprint", fingerprint)
                .with(
                        "severity",
                        switch (finding.severity()) {
                            case ERROR -> "critical";
                            case WARNING -> "minor";
                            case INFO -> "info";
                        })
                .with("location.path", finding.file())
                .with("location.lines.begin", Decimal.of(Math.max(1, finding.line())));
    }

    /** GitLab tells new findings from old by this, so it must outlast a move to another line. */
    private static String fingerprint(Diagnostic finding, Map<String, Integer> seen) {
        String identity = String.join("\n", finding.code(), finding.file(), Printer.sentence(finding));
        String unique = identity + "\n" + seen.merge(identity, 1, Integer::sum);
        return UUID.nameUUIDFromBytes(unique.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }
}
