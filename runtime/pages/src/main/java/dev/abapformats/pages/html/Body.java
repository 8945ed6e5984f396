package dev.abapformats.pages.html;

import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Wording;
import dev.abapformats.pages.code.Line;
import dev.abapformats.pages.code.SideBySide;
import dev.abapformats.pages.screen.ScreenChange;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is inside a card.
 *
 * @param hasBefore whether there is a column for the old version
 * @param hasAfter whether there is one for the new version
 */
record Body(
        boolean hasBefore, boolean hasAfter, List<Setting> values, List<ScreenChange> screens, List<Listing> listings) {

    /** A value before and after; one that is absent is null. */
    record Setting(
            String path, @Nullable Line before, @Nullable Line after) {}

    /** A text of several lines: as hunks, or else plain. */
    record Listing(String path, List<SideBySide.Hunk> hunks, String plain) {}

    static Body ofSettings(List<Change> changes) {
        return new Body(true, true, values(changes), List.of(), listings(changes, Syntax.OTHER, true));
    }

    static Body of(ObjectDiff object, boolean highlighted) {
        List<Change> changes = Wording.shown(object);
        return new Body(
                object.status() != ObjectDiff.Status.ADDED,
                object.status() != ObjectDiff.Status.REMOVED,
                values(changes),
                highlighted ? ScreenChange.of(object) : List.of(),
                listings(changes, Syntax.ofType(object.key().type()), highlighted));
    }

    public boolean hasValues() {
        return !values.isEmpty();
    }

    private static List<Setting> values(List<Change> changes) {
        List<Setting> values = new ArrayList<>();
        for (Change change : changes) {
            if (change.patch().isEmpty()) {
                SideBySide.Row row = SideBySide.ofValues(
                        change.before().map(Wording::outline).orElse(""),
                        change.after().map(Wording::outline).orElse(""));
                values.add(new Setting(
                        change.path(),
                        change.before().isPresent() ? row.before() : null,
                        change.after().isPresent() ? row.after() : null));
            }
        }
        return values;
    }

    private static List<Listing> listings(List<Change> changes, Syntax ofSources, boolean highlighted) {
        List<Listing> listings = new ArrayList<>();
        for (Change change : changes) {
            if (!change.patch().isEmpty()) {
                Syntax syntax = change.kind() == Change.Kind.SOURCE ? ofSources : Syntax.ofFile(change.path());
                listings.add(
                        highlighted
                                ? new Listing(change.path(), SideBySide.of(change.patch(), syntax), "")
                                : new Listing(change.path(), List.of(), withoutSigns(change.patch())));
            }
        }
        return listings;
    }

    private static String withoutSigns(String patch) {
        return Stream.of(patch.split("\n"))
                .skip(1)
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
    }
}
