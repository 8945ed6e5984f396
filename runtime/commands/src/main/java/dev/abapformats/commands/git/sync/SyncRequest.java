package dev.abapformats.commands.git.sync;

import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.SyncOptions;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * What the user asks of a sync.
 *
 * @param bases the revisions to merge from in place of the record's
 * @param restarts whether the record is passed over, as in a first run
 * @param showsChanges whether the report is to have each side's changes as a diff
 * @param describe adds to a side's files what the user has said about them
 */
public record SyncRequest(
        Path a,
        Path b,
        SyncOptions options,
        Map<Side, String> bases,
        boolean restarts,
        boolean dryRun,
        boolean showsChanges,
        BiFunction<Side, Source, Source> describe) {}
