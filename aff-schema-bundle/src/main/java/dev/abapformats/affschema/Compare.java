package dev.abapformats.affschema;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.support.Plural;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** {@code aff-schema compare}. */
record Compare(Loader loader, Invocation invocation, boolean json) {
    private static final Pattern SCHEMA_FILE = Pattern.compile("\\w+-v\\d+\\.json");

    int run(String older, String newer) throws IOException {
        List<SchemaComparison> comparisons = comparisons(older, newer);
        if (json) {
            Struct report = Struct.EMPTY.with(
                    "schemas",
                    ValueList.of(comparisons.stream().map(Compare::toJson).toList()));
            invocation.out().print(JsonText.pretty(report));
        } else {
            comparisons.forEach(this::print);
            invocation.out().println(summary(comparisons));
        }
        return comparisons.stream().anyMatch(SchemaComparison::needsNewVersion) ? Command.FINDINGS : Command.DONE;
    }

    private List<SchemaComparison> comparisons(String older, String newer) throws IOException {
        if (isSingle(older) != isSingle(newer)) {
            throw Reports.unusable(
                    "Compare two schema files, or two folders, zips or revisions, but not one with the other.");
        }
        if (!isSingle(older)) {
            return SchemaComparison.all(schemas(older), schemas(newer));
        }
        SchemaComparison comparison = SchemaComparison.of(
                String.valueOf(invocation.resolve(newer).getFileName()), single(older), single(newer));
        return comparison.changes().isEmpty() ? List.of() : List.of(comparison);
    }

    private boolean isSingle(String argument) {
        return Files.isRegularFile(invocation.resolve(argument))
                && !argument.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private Struct single(String file) throws IOException {
        if (Files.size(invocation.resolve(file)) > Limit.FILE_SIZE.value()) {
            throw Limit.FILE_SIZE.exceeded(file, 0, "The file's size");
        }
        return parse(file, Bytes.of(Files.readAllBytes(invocation.resolve(file))));
    }

    private Map<String, Struct> schemas(String source) throws IOException {
        FileTree tree = loader.load(
                invocation.resolve(source),
                path -> SCHEMA_FILE.matcher(FileTree.nameOf(path)).matches());
        Map<String, Struct> schemas = new TreeMap<>();
        for (String path : tree.paths()) {
            if (schemas.put(FileTree.nameOf(path), parse(source + "/" + path, tree.read(path))) != null) {
                throw Reports.unusable(
                        source + " holds " + FileTree.nameOf(path) + " twice. Name a folder further down.");
            }
        }
        if (schemas.isEmpty()) {
            throw Reports.unusable(source + " holds no schema named <type>-v<n>.json.");
        }
        return schemas;
    }

    private static Struct parse(String file, Bytes content) {
        if (Json.parse(file, content) instanceof Struct schema
                && (schema.get("type").isPresent() || schema.get("properties").isPresent())) {
            return schema;
        }
        throw FormatException.malformed(
                file, 1, "The file is no JSON schema: it has neither \"type\" nor \"properties\".");
    }

    private void print(SchemaComparison comparison) {
        Reports.print(
                invocation.out(),
                comparison.schema() + (comparison.needsNewVersion() ? ": needs a new formatVersion" : ""));
        for (SchemaChange change : comparison.changes()) {
            ChangeKind rule = change.rule();
            Reports.print(
                    invocation.out(),
                    (rule.isCompatible() ? "  compatible    " : "  incompatible  ")
                            + (change.path().isEmpty() ? "(whole schema)" : change.path())
                            + (change.detail().isEmpty() ? "" : ": " + change.detail())
                            + "  [" + rule.code() + "] " + rule.statement());
        }
    }

    private static String summary(List<SchemaComparison> comparisons) {
        if (comparisons.isEmpty()) {
            return "No changes.";
        }
        List<SchemaChange> changes =
                comparisons.stream().flatMap(c -> c.changes().stream()).toList();
        long incompatible =
                changes.stream().filter(change -> !change.rule().isCompatible()).count();
        long unversioned =
                comparisons.stream().filter(SchemaComparison::needsNewVersion).count();
        return Plural.count(changes.size(), "change") + " in " + Plural.count(comparisons.size(), "schema") + ", "
                + incompatible + " incompatible."
                + (unversioned == 0
                        ? ""
                        : " Raise the version of " + Plural.count(unversioned, "schema") + ", and keep the old one.");
    }

    private static Struct toJson(SchemaComparison comparison) {
        List<Struct> changes = comparison.changes().stream()
                .map(change -> Struct.EMPTY
                        .with("path", change.path())
                        .with("compatible", Flag.of(change.rule().isCompatible()))
                        .with("rule", change.rule().code())
                        .with("detail", change.detail())
                        .with("message", change.rule().statement()))
                .toList();
        return Struct.EMPTY
                .with("schema", comparison.schema())
                .with("oldVersion", Decimal.of(comparison.oldVersion()))
                .with("newVersion", Decimal.of(comparison.newVersion()))
                .with("needsNewVersion", Flag.of(comparison.needsNewVersion()))
                .with("changes", ValueList.of(changes));
    }
}
