package dev.abapformats.commands.output.json;

import static dev.abapformats.commands.output.json.JsonValues.keyed;
import static dev.abapformats.commands.output.json.JsonValues.word;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.NewName;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;

/** The result of a conversion or a merge as JSON. A merge's is that of an update, and the conflicts. */
public final class ConversionJson {
    private ConversionJson() {}

    public static void write(Conversion result, OutputStream out) throws IOException {
        start(result, out).finish();
    }

    public static void write(Merge merge, OutputStream out) throws IOException {
        start(merge.update(), out)
                .member("base", merge.baseFormat())
                .member("prefer", word(merge.preference()))
                .member("conflicts", merge.conflicts(), ConversionJson::conflict)
                .finish();
    }

    /** That of the last commit, and the history's own members. */
    public static void write(History history, OutputStream out) throws IOException {
        start(history.last(), out)
                .member("head", history.head())
                .member("lastCommit", history.lastCommit())
                .member("rootPackage", history.rootPackage())
                .member("converted", history.converted())
                .member(
                        "refs",
                        history.refs(),
                        ref -> Struct.EMPTY.with("name", ref.name()).with("status", word(ref.status())))
                .member("notes", history.diagnostics(), JsonValues::diagnostic)
                .member(
                        "findings",
                        history.findings(),
                        finding -> JsonValues.diagnostic(finding.diagnostic())
                                .with("firstCommit", finding.firstCommit())
                                .with("commits", Decimal.of(finding.commits())))
                .member(
                        "commits",
                        history.commits(),
                        commit -> Struct.of(new TreeMap<>(
                                Map.of("source", new Text(commit.source()), "target", new Text(commit.target())))))
                .finish();
    }

    private static JsonStream start(Conversion result, OutputStream out) throws IOException {
        return JsonStream.linePerItem(out)
                .object()
                .member("from", result.sourceFormat())
                .member("format", result.targetFormat())
                .member("applied", Flag.of(result.applied()))
                .member("read", result.read())
                .member("written", result.written())
                .member("diagnostics", result.diagnostics(), JsonValues::diagnostic)
                .member(
                        "objects",
                        result.objects(),
                        object -> keyed(object.key()).with("status", word(object.status())))
                .member("copied", result.copied(), Text::new)
                .member("renamed", result.renamed(), ConversionJson::newName);
    }

    static Struct newName(NewName name) {
        return Struct.EMPTY
                .with("kind", name.kind())
                .with("from", name.from())
                .with("to", name.to())
                .with("outside", Flag.of(name.isOutside()));
    }

    static Struct conflict(Conflict conflict) {
        return keyed(conflict.key())
                .with("kind", word(conflict.kind()))
                .with("path", conflict.path())
                .with("file", conflict.file())
                .with("line", Decimal.of(conflict.line()))
                .with("base", conflict.base().orElse(NullValue.NULL))
                .with("ours", conflict.ours().orElse(NullValue.NULL))
                .with("theirs", conflict.theirs().orElse(NullValue.NULL))
                .with("message", conflict.message());
    }
}
