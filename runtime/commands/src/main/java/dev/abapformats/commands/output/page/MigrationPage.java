package dev.abapformats.commands.output.page;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.support.Plural;
import dev.abapformats.commands.output.page.FateCounts.Fate;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Tone;
import dev.abapformats.commands.pages.Page.Verdict;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The page that answers "can we move?". */
public final class MigrationPage {
    private static final Fate WHOLE = new Fate(Tone.GOOD, "whole");
    private static final Fate GENERATED = new Fate(Tone.NOTE, "generated");
    private static final Fate IN_PART = new Fate(Tone.WARNING, "in part");
    private static final Fate LEFT_OUT = new Fate(Tone.BAD, "left out");
    private static final Fate FAILED = new Fate(Tone.BROKEN, "failed");

    private MigrationPage() {}

    /** The source is listed once more, for its packages. */
    public static Page of(Source source, Target target, Conversion result, Operations operations, Pages pages)
            throws IOException {
        Map<ObjectKey, String> stored = new HashMap<>();
        operations
                .list(source.withSelection(Selection.ALL))
                .objects()
                .forEach(entry -> stored.put(entry.key(), entry.packageName()));
        Map<ObjectKey, String> packages = RenameSections.renamed(stored, result.renamed());
        Set<ObjectKey> lossy = CommonSections.keysOf(result.diagnostics(), Diagnostic::isLoss);
        FateCounts shares = new FateCounts(WHOLE, GENERATED, IN_PART, LEFT_OUT, FAILED);
        shares.leadWith(IN_PART, LEFT_OUT, FAILED);
        for (Outcome object : result.objects()) {
            fateOf(object.status(), lossy.contains(object.key()))
                    .ifPresent(fate -> shares.add(fate, object.key(), packages.getOrDefault(object.key(), "")));
        }
        List<String> notes = new ArrayList<>();
        if (!result.losses().isEmpty()) {
            operations
                    .registry()
                    .getFormatPlugin(result.targetFormat())
                    .flatMap(FormatPlugin::lossWarning)
                    .ifPresent(notes::add);
        }
        if (shares.count(GENERATED) > 0) {
            notes.add("A generated object needs no files, since a system makes it from the others.");
        }
        notes.addAll(ConversionParts.notes(result, target));
        return new Page(
                "Migration report",
                ConversionParts.subjects(source, target, result),
                new Verdict(
                        result.hasErrors()
                                ? Tone.BAD
                                : result.losses().isEmpty()
                                                && result.diagnostics().stream().noneMatch(Diagnostic::isDoubt)
                                        ? Tone.GOOD
                                        : Tone.WARNING,
                        headline(shares, result.targetFormat()),
                        notes),
                shares.list(),
                shares.charts(),
                ConversionParts.sections(result, target, packages, pages),
                Optional.empty());
    }

    /** Empty for an object that only the target has. */
    private static Optional<Fate> fateOf(Status status, boolean lossy) {
        return switch (status) {
            case ADDED, CHANGED, MOVED, UNCHANGED -> Optional.of(lossy ? IN_PART : WHOLE);
            case GENERATED -> Optional.of(GENERATED);
            case UNSUPPORTED -> Optional.of(LEFT_OUT);
            case FAILED, CONFLICT -> Optional.of(FAILED);
            case REMOVED, KEPT -> Optional.empty();
        };
    }

    private static String headline(FateCounts shares, String format) {
        int sound = shares.count(WHOLE) + shares.count(GENERATED);
        int all = shares.list().stream().mapToInt(Page.Share::count).sum();
        // Rounded down, so that 100% means all.
        long percent = all == 0 ? 100 : 100L * sound / all;
        return sound + " of " + Plural.count(all, "object") + " (" + percent + "%) "
                + (sound == 1 ? "converts" : "convert") + " to " + format + " without loss";
    }
}
