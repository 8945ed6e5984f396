package dev.abapformats.pages.html;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.Value;
import dev.abapformats.pages.code.Line;
import dev.abapformats.pages.code.Marks;
import dev.abapformats.pages.words.Facts;
import dev.abapformats.pages.words.Place;
import dev.abapformats.pages.words.SourcePlace;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One conflict with its own reason, and its three versions.
 *
 * @param place where it is, in words
 * @param file our file and line; empty if we lack the object
 * @param versions none if the fault is in the result rather than in a value
 */
record ConflictView(Conflict conflict, String place, String file, List<Version> versions) {

    /** A side's words are marked where they depart from the other side, and the base's where either side does. */
    record Version(String side, boolean exists, List<Line> lines) {}

    static ConflictView of(Conflict conflict) {
        String path = conflict.path();
        Place place = Place.of(conflict.key().type(), path);
        // Sources are named by their role, which is no property, and what the model has no place for by its file.
        boolean isSource = !place.isDeclared() && path.matches("(?s)(?!package$)[a-z]+(?:(?:: |/).*)?");
        String words = path.isEmpty()
                ? "the whole object"
                : place.isDeclared()
                        ? place.words()
                        : isSource ? SourcePlace.of(path).words() : path;
        return new ConflictView(
                conflict,
                words,
                conflict.file().isEmpty() ? "" : conflict.file() + ":" + conflict.line(),
                versions(
                        conflict,
                        value -> Facts.text(value, place.steps().getLast()),
                        isSource ? Syntax.ofType(conflict.key().type()) : Syntax.OTHER));
    }

    private static List<Version> versions(Conflict conflict, Function<Value, String> spelling, Syntax syntax) {
        Optional<String> base = conflict.base().map(spelling).filter(text -> !text.isEmpty());
        Optional<String> ours = conflict.ours().map(spelling).filter(text -> !text.isEmpty());
        Optional<String> theirs = conflict.theirs().map(spelling).filter(text -> !text.isEmpty());
        if (base.isEmpty() && ours.isEmpty() && theirs.isEmpty()) {
            return List.of();
        }
        return List.of(
                version("base", base, Stream.concat(ours.stream(), theirs.stream()), syntax),
                version("ours", ours, theirs.or(() -> base).stream(), syntax),
                version("theirs", theirs, ours.or(() -> base).stream(), syntax));
    }

    private static Version version(String side, Optional<String> text, Stream<String> others, Syntax syntax) {
        return text.map(found -> new Version(side, true, Marks.against(found, others.toList(), syntax)))
                .orElseGet(() -> new Version(side, false, List.of()));
    }
}
