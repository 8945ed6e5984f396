package dev.abapformats.commands.repository;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.operations.ValidationOptions;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.console.Console;
import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.options.BaselineOptions;
import dev.abapformats.commands.options.Markup;
import dev.abapformats.commands.options.PackageName;
import dev.abapformats.commands.options.SelectionOptions;
import dev.abapformats.commands.output.CodeMeaning;
import dev.abapformats.commands.output.ci.GitHubAnnotations;
import dev.abapformats.commands.output.ci.GitLabCodeQuality;
import dev.abapformats.commands.output.ci.Sarif;
import dev.abapformats.commands.output.json.Baseline;
import dev.abapformats.commands.output.json.JsonStream;
import dev.abapformats.commands.output.json.JsonValues;
import dev.abapformats.commands.output.page.ValidationPage;
import dev.abapformats.commands.output.text.ValidationText;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a repository. */
@CommandLine.Command(description = "Finds what would break an import, and what departs from the format's conventions.")
public final class ValidateCommand {
    private static final int MOST_NAMED = 5;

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

    @Mixin
    private BaselineOptions baseline = new BaselineOptions();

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
        Optional<Baseline> known = baseline.read();
        Validation all = operations.validate(repository, options());
        Optional<Path> written = baseline.write(all);
        Optional<Baseline.Sifted> sifted = known.map(findings -> findings.sift(all));
        Validation validation = sifted.map(Baseline.Sifted::fresh).orElse(all);
        List<String> notes = new ArrayList<>();
        sifted.ifPresent(left -> notes.addAll(notesOn(left, repository.selection())));
        written.ifPresent(file -> notes.add(
                "Wrote " + Plural.count(all.diagnostics().size(), "finding") + " to the baseline " + file + "."));
        Optional<String> doubt = sifted.flatMap(ValidateCommand::doubtAbout);
        switch (form) {
            case TEXT, HTML, MARKDOWN -> doubt.ifPresent(notes::add);
            case JSON, SARIF, GITHUB, GITLAB -> doubt.ifPresent(console.err()::line);
        }
        SourceFolder place = SourceFolder.of(repository);
        SourceFolder uploaded = place.within(console.invocation().workingDirectory());
        List<Diagnostic> findings = validation.diagnostics();
        switch (form) {
            case TEXT -> {
                findings.stream().map(place::locate).forEach(console.out()::diagnostic);
                new ValidationText(console.out()).printSummary(validation, sifted.isPresent());
                notes.forEach(console.out()::line);
            }
            case JSON -> printJson(validation, sifted, console.out());
            case HTML ->
                Markup.HTML.print(
                        ValidationPage.of(source.toString(), validation, sifted.isPresent(), notes),
                        pages.get(),
                        console.out());
            case MARKDOWN ->
                Markup.MARKDOWN.print(
                        ValidationPage.of(source.toString(), validation, sifted.isPresent(), notes),
                        pages.get(),
                        console.out());
            case SARIF -> Sarif.print(findings.stream().map(uploaded::anchor).toList(), console.out());
            case GITLAB ->
                GitLabCodeQuality.print(findings.stream().map(uploaded::anchor).toList(), console.out());
            case GITHUB ->
                GitHubAnnotations.print(findings.stream().map(uploaded::locate).toList(), console.out());
        }
        int failures = validation.count(Severity.ERROR) + (strict ? validation.count(Severity.WARNING) : 0);
        return failures == 0 || written.isPresent() ? Command.DONE : Command.FINDINGS;
    }

    private ValidationOptions options() {
        ValidationOptions options = ValidationOptions.PLAIN.withInstalled(installed);
        options = selfContained ? options.selfContained() : options;
        return schemas == null ? options : options.withSchemas(Source.of(schemas));
    }

    /** What a selection leaves out is not gone. */
    private static List<String> notesOn(Baseline.Sifted sifted, Selection chosen) {
        String known = "Not shown: " + Plural.count(sifted.known(), "known finding") + " of the baseline "
                + sifted.file() + ".";
        return sifted.gone() == 0 || !chosen.isAll()
                ? List.of(known)
                : List.of(
                        known,
                        "Gone since: " + Plural.count(sifted.gone(), "finding") + ". Run with --write-baseline "
                                + sifted.file() + ", so that " + (sifted.gone() == 1 ? "it" : "they")
                                + " cannot come back unseen.");
    }

    private static Optional<String> doubtAbout(Baseline.Sifted sifted) {
        List<String> damaged = sifted.damaged();
        int named = Math.min(damaged.size(), MOST_NAMED);
        return damaged.isEmpty()
                ? Optional.empty()
                : Optional.of("Checked only in part, since a broken or missing file may hide new faults: "
                        + String.join(", ", damaged.subList(0, named))
                        + (named < damaged.size() ? " and " + (damaged.size() - named) + " more." : "."));
    }

    private static void printJson(Validation validation, Optional<Baseline.Sifted> sifted, Printer out)
            throws IOException {
        JsonStream json = JsonStream.indented(out.stream())
                .object()
                .member("format", validation.format())
                .member("objects", validation.objects());
        if (sifted.isPresent()) {
            json.member("known", sifted.get().known());
        }
        json.member(
                        "diagnostics",
                        validation.diagnostics(),
                        finding -> JsonValues.diagnostic(finding)
                                .with("place", finding.place())
                                .with("remedy", CodeMeaning.remedyFor(finding)))
                .finish();
    }
}
