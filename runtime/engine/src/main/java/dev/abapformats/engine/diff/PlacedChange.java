package dev.abapformats.engine.diff;

import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.SourceText;
import dev.abapformats.engine.compare.Difference;
import dev.abapformats.engine.compare.ModelPath;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A change, with the place that its path spells.
 *
 * @param source the difference behind it, if that is one of a source
 */
record PlacedChange(
        ModelPath place, Change change, @Nullable Difference source) {
    PlacedChange(ModelPath place, Change change) {
        this(place, change, null);
    }

    /** The same change, whose source has its lines in the files of each version. */
    PlacedChange in(StoredLines older, StoredLines newer) {
        return source == null
                ? this
                : new PlacedChange(
                        place,
                        new Change(
                                change.kind(),
                                change.path(),
                                change.before(),
                                change.after(),
                                change.patch(),
                                text(source.before(), source.scope(), older),
                                text(source.after(), source.scope(), newer)));
    }

    private static Optional<SourceText> text(@Nullable Value text, String role, StoredLines stored) {
        return Optional.ofNullable(text).map(found -> stored.locate(role, found.toString()));
    }
}
