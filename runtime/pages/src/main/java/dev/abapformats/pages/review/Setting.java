package dev.abapformats.pages.review;

import dev.abapformats.pages.code.Line;
import dev.abapformats.pages.code.Marks;
import dev.abapformats.pages.code.SideBySide;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value before and after; one that is absent is null.
 *
 * @param path as {@code diff} prints it and {@code --ignore} takes it; empty if several values make this one
 */
public record Setting(
        String path,
        String label,
        @Nullable Line before,
        @Nullable Line after) {

    /** One of a row of things. Two with the same id are the same thing, whatever they say. */
    record Item(String id, String text) {}

    static Setting of(String path, String label, Optional<String> before, Optional<String> after) {
        SideBySide.Row row = SideBySide.ofValues(before.orElse(""), after.orElse(""));
        return new Setting(
                path, label, before.isPresent() ? row.before() : null, after.isPresent() ? row.after() : null);
    }

    static Setting ofItems(String path, String label, List<Item> before, List<Item> after) {
        return new Setting(path, label, line(before, after), line(after, before));
    }

    /** A value of several lines that has no counterpart gets that one's room as well. */
    public boolean isWide() {
        return (before == null || after == null)
                && Stream.ofNullable(before == null ? after : before)
                        .flatMap(line -> line.runs().stream())
                        .flatMap(run -> run.spans().stream())
                        .anyMatch(span -> span.text().contains("\n"));
    }

    static List<String> ids(List<Item> items) {
        return items.stream().map(Item::id).toList();
    }

    private static @Nullable Line line(List<Item> items, List<Item> other) {
        return items.isEmpty()
                ? null
                : Line.ofItems(
                        items.stream().map(Item::text).toList(),
                        Marks.among(ids(items), ids(other.isEmpty() ? items : other)));
    }
}
