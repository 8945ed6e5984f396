package dev.abapformats.commands.output.ci;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.output.CodeMeaning;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Findings as a SARIF 2.1.0 log. */
public final class Sarif {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    private static final String UNRESERVED = "-._~/";

    /** GitHub refuses a log with more. */
    private static final int MOST_RESULTS = 25_000;

    private Sarif() {}

    /** Every finding must have a file, relative to the folder that the log will be uploaded for. */
    public static void print(List<Diagnostic> all, Printer out) throws IOException {
        List<Diagnostic> findings = all.size() <= MOST_RESULTS ? all : gravest(all);
        List<String> codes =
                findings.stream().map(Diagnostic::code).distinct().sorted().toList();
        Struct tool = Struct.EMPTY
                .with("driver.name", "abap-formats")
                .with("driver.rules", JsonValues.list(codes, code -> rule(CodeMeaning.of(code))));
        JsonStream.indented(out.stream())
                .object()
                .member("$schema", SCHEMA)
                .member("version", "2.1.0")
                .openList("runs")
                .object()
                .member("tool", tool)
                .member("results", findings, finding -> result(finding, codes))
                .finish();
    }

    /** The last result says how many are left out. */
    private static List<Diagnostic> gravest(List<Diagnostic> all) {
        List<Diagnostic> kept = new ArrayList<>(all.stream()
                .sorted(Comparator.comparingInt(finding ->
                        finding.severity() == Severity.ERROR ? 0 : finding.severity() == Severity.WARNING ? 1 : 2))
                .limit(MOST_RESULTS)
                .toList());
        String message = "SARIF is cut at " + MOST_RESULTS + " results, so " + (all.size() - MOST_RESULTS + 1)
                + " findings are left out. --output json has all.";
        kept.add(Diagnostic.warning(Codes.LIMIT_EXCEEDED, message)
                .in(kept.removeLast().file(), 1));
        return kept;
    }

    private static Struct rule(CodeMeaning rule) {
        return Struct.EMPTY
                .with("id", rule.code())
                .with("shortDescription.text", rule.meaning())
                .with("help.text", rule.remedy());
    }

    private static Struct result(Diagnostic finding, List<String> codes) {
        String object = (finding.type() + " " + finding.name()).strip();
        Struct location = Struct.EMPTY
                .with("physicalLocation.artifactLocation.uri", uri(finding.file()))
                .with("physicalLocation.region.startLine", Decimal.of(Math.max(1, finding.line())));
        if (!object.isEmpty()) {
            location = location.with("logicalLocations", one(Struct.EMPTY.with("fullyQualifiedName", object)));
        }
        return Struct.EMPTY
                .with("ruleId", finding.code())
                .with("ruleIndex", Decimal.of(codes.indexOf(finding.code())))
                .with(
                        "level",
                        finding.severity() == Severity.INFO
                                ? "note"
                                : finding.severity().name().toLowerCase(Locale.ROOT))
                .with("message.text", plain(Printer.sentence(finding)))
                .with("locations", one(location));
    }

    /** In a SARIF message, brackets before a parenthesis make a link. */
    private static String plain(String message) {
        return message.contains("](")
                ? message.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
                : message;
    }

    /** File names in ABAP repositories are full of #, % and blanks. */
    private static String uri(String path) {
        StringBuilder uri = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || UNRESERVED.indexOf(b) >= 0)) {
                uri.append((char) b);
            } else {
                uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return uri.toString();
    }

    private static ValueList one(Value item) {
        return ValueList.of(List.of(item));
    }
}
