package dev.abapformats.pages.review;

import dev.abapformats.api.model.Struct;
import dev.abapformats.pages.review.Setting.Item;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares two versions of a program's GUI statuses by what a user sees of them. */
final class StatusChanges {
    static final String NOUN = "GUI status";

    private StatusChanges() {}

    /** An entry for each status that came, went, or has other buttons, keys or menus. */
    static List<Entry> between(Struct before, Struct after) {
        return Stream.of(after, before)
                .flatMap(tables -> tables.list("statuses").stream())
                .map(status -> status.text("code"))
                .distinct()
                .map(code -> entry(code, before, after))
                .filter(entry -> entry.isWhole() || !entry.settings().isEmpty())
                .toList();
    }

    private static Entry entry(String code, Struct before, Struct after) {
        Optional<Struct> older = find(code, before);
        Optional<Struct> newer = find(code, after);
        Entry entry = new Entry(
                new Mention(NOUN, code),
                NOUN,
                code,
                newer.or(() -> older).orElseThrow().text("description"),
                0,
                older.isEmpty() ? "added" : newer.isEmpty() ? "removed" : "changed");
        Map<String, List<Item>> first =
                older.map(status -> new GuiStatus(before, status).bars()).orElse(Map.of());
        Map<String, List<Item>> second =
                newer.map(status -> new GuiStatus(after, status).bars()).orElse(Map.of());
        Set<String> titles = new LinkedHashSet<>(second.keySet());
        titles.addAll(first.keySet());
        for (String title : titles) {
            List<Item> one = first.getOrDefault(title, List.of());
            List<Item> other = second.getOrDefault(title, List.of());
            // Keys have no neighbours that matter, so those that stayed are left out.
            boolean isKeys = title.equals(GuiStatus.KEYS);
            if (!Setting.ids(one).equals(Setting.ids(other))) {
                entry.settings()
                        .add(Setting.ofItems(
                                "", title, isKeys ? only(one, other) : one, isKeys ? only(other, one) : other));
            }
        }
        return entry;
    }

    private static List<Item> only(List<Item> items, List<Item> other) {
        List<String> shared = Setting.ids(other);
        return items.stream().filter(item -> !shared.contains(item.id())).toList();
    }

    private static Optional<Struct> find(String code, Struct tables) {
        return tables.list("statuses").stream()
                .filter(status -> status.text("code").equals(code))
                .findFirst();
    }
}
