package dev.abapformats.commands.output.json;

import static dev.abapformats.commands.output.json.JsonValues.keyed;
import static dev.abapformats.commands.output.json.JsonValues.word;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Sync;
import dev.abapformats.commands.output.SyncReport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** The result of a sync as JSON. Its parts have the forms that {@code merge} and {@code diff} give them. */
public final class SyncJson {
    private SyncJson() {}

    public static void write(SyncReport report, OutputStream out) throws IOException {
        Sync sync = report.sync();
        JsonStream json = JsonStream.linePerItem(out)
                .object()
                .member("inStep", Flag.of(report.applied() && sync.isComplete()))
                .member("applied", Flag.of(report.applied()))
                .member("firstRun", Flag.of(report.firstRun()))
                .member("resumed", Flag.of(report.resumed()))
                .member(
                        "held",
                        sync.held(),
                        held -> keyed(held.key())
                                .with("reason", word(held.reason()))
                                .with("message", held.message()));
        for (Side side : Side.values()) {
            Merge merge = sync.into(side);
            json.openObject(word(side).value())
                    .member("folder", report.of(side).name())
                    .member("format", merge.update().targetFormat())
                    .member(
                            "commit",
                            report.of(side).commit().<Value>map(Text::new).orElse(NullValue.NULL))
                    .member(
                            "objects",
                            report.changesOf(side),
                            object -> keyed(object.key()).with("status", word(object.status())))
                    .member(
                            "conflicts",
                            report.conflictsOf(side),
                            conflict -> ConversionJson.conflict(conflict)
                                    .with("settled", Flag.of(!report.isHeld(conflict.key()))))
                    .member("diagnostics", merge.update().diagnostics(), JsonValues::diagnostic);
            diff(json, "changes", report.of(side).changes());
            json.closeObject();
        }
        diff(json, "undecided", sync.undecided());
        json.finish();
    }

    private static void diff(JsonStream json, String name, Optional<Diff> diff) throws IOException {
        if (diff.isEmpty()) {
            json.member(name, NullValue.NULL);
        } else {
            DiffJson.members(diff.get(), diff.get().diagnostics(), json.openObject(name))
                    .closeObject();
        }
    }
}
