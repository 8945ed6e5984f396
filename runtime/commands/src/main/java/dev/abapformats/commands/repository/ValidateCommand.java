package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.operations.ValidationOptions;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.options.Markup;
import dev.abapformats.commands.options.PackageName;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.output.CodeMeaning;
import dev.abapformats.commands.output.ci.GitHubAnnotations;
import dev.abapformats.commands.output.ci.GitLabCodeQuality;
import dev.abapformats.commands.output.ci.Sarif;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import dev.abapformats.commands.output.page.ValidationPage;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a repository. */
@CommandLine.Command(description = "Finds what would break an import, and what departs from the format's conventions.")
public final class ValidateCommand {

    @Parameters(paramLabel = "SOURCE", description = "A folder, a zip, FOLDER@REVISION, or a system's address.")
    private Source source = Source.of(Path.of(""));

    @Option(names = "--from", paramLabel = "ID", description = "The format, if it cannot be detected.")
    private String format = "";

    @Option(
            names = "--package",
            converter = PackageName.class,
            paramLabel = "NAME",
            description = "The root package, for a format that does not store it.")
    private String rootPackage = "";

    @Option(
            names = "--schemas",
            paramLabel = "DIR",
            description = "Also checks AFF's JSON files against the schemas in a checkout of SAP/abap-file-formats.")
    private @Nullable Path schemas;

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Option(names = "--self-contained", description = "A customer's object that is used and absent is an error.")
    private boolean selfContained;

    @Option(
            names = "--with",
            paramLabel = "OTHER",
            description = "A repository that is installed too, so its objects are not missing.")
    private List<Source> installed = new ArrayList<>();

    @Option(names = "--strict", description = "Exits with 1 on warnings too.")
    private boolean strict;

    @Option(
            names = "--output",
            paramLabel = "FORM",
            description = "text (the default), json, html, markdown, sarif, github or gitlab.")
    private Form form = Form.TEXT;

    private enum Form {
        TEXT,
        JSON,
        HTML,
        MARKDOWN,
        SARIF,
        GITHUB,
        GITLAB
    }

    public int run(Console console, Operations operations, Supplier<Pages> pages) throws IOException {
        Source repository =
                source.withFormat(format).withRootPackage(rootPackage).withSelection(selection.selection());
        Validation validation = operations.validate(repository, options());
        SourceFolder place = SourceFolder.of(repository);
        SourceFolder uploaded = place.within(console.invocation().workingDirectory());
        List<Diagnostic> findings = validation.diagnostics();
        switch (form) {
            case TEXT -> printText(validation, place, console.out());
            case JSON -> printJson(validation, console.out());
            case HTML ->
                Markup.HTML.print(ValidationPage.of(source.toString(), validation), pages.get(), console.out());
            case MARKDOWN ->
                Markup.MARKDOWN.print(ValidationPage.of(source.toString(), validation), pages.get(), console.out());
            case SARIF -> Sarif.print(findings.stream().map(uploaded::anchor).toList(), console.out());
            case GITLAB ->
                GitLabCodeQuality.print(findings.stream().map(uploaded::anchor).toList(), console.out());
            case GITHUB ->
                GitHubAnnotations.print(findings.stream().map(uploaded::locate).toList(), console.out());
        }
        int failures = validation.count(Severity.ERROR) + (strict ? validation.count(Severity.WARNING) : 0);
        return failures == 0 ? Command.DONE : Command.FINDINGS;
    }

    private ValidationOptions options() {
        ValidationOptions options = ValidationOptions.PLAIN.withInstalled(installed);
        options = selfContained ? options.selfContained() : options;
        return schemas == null ? options : options.withSchemas(Source.of(schemas));
    }

    private static void printText(Validation validation, SourceFolder place, Printer out) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Diagnostic finding : validation.diagnostics()) {
            out.diagnostic(place.locate(finding));
            counts.merge(finding.code(), 1, Integer::sum);
        }
        String checked =
                "Checked " + Plural.count(validation.objects(), "object") + " in " + validation.format() + ": ";
        if (counts.isEmpty()) {
            out.line(checked, "no findings.");
            return;
        }
        out.line();
        out.line(
                checked,
                Plural.count(validation.count(Severity.ERROR), "error"),
                ", ",
                Plural.count(validation.count(Severity.WARNING), "warning"),
                validation.count(Severity.INFO) == 0
                        ? ""
                        : ", " + Plural.count(validation.count(Severity.INFO), "note"),
                ".");
        out.table(
                "  ",
                counts.entrySet().stream()
                        .map(code -> List.<Object>of(
                                code.getValue(),
                                code.getKey(),
                                CodeMeaning.of(code.getKey()).remedy()))
                        .toList());
    }

    private static void printJson(Validation validation, Printer out) throws IOException {
        JsonStream.indented(out.stream())
                .object()
                .member("format", validation.format())
                .member("objects", validation.objects())
                .member(
                        "diagnostics",
                        validation.diagnostics(),
                        finding -> JsonValues.diagnostic(finding)
                                .with("remedy", CodeMeaning.of(finding.code()).remedy()))
                .finish();
    }
}
