package dev.abapformats.pages.review;

import dev.abapformats.api.model.Struct;
import dev.abapformats.pages.review.Setting.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One GUI status as the Menu Painter shows it. Its tables know menus, toolbars and keys only by numbers, which mean
 * nothing to a reader and change for no reason.
 */
final class GuiStatus {
    static final String KEYS = "function keys";

    private static final List<String> MODIFIERS = List.of("", "Shift+", "Ctrl+", "Ctrl+Shift+");
    private static final int F_KEYS = 12;
    private static final Map<String, String> OTHER_KEYS = Map.of(
            "00",
            "Enter",
            "71",
            "Ctrl+F",
            "80",
            "Ctrl+Page Up",
            "81",
            "Page Up",
            "82",
            "Page Down",
            "83",
            "Ctrl+Page Down",
            "84",
            "Ctrl+G",
            "86",
            "Ctrl+P");
    private static final Item SEPARATOR = new Item("|", "|");

    private final Struct tables;
    private final Struct status;
    private final Map<String, Struct> functions = new HashMap<>();
    private final Set<String> active;

    /** @param tables a program's {@code guiStatus} */
    GuiStatus(Struct tables, Struct status) {
        this.tables = tables;
        this.status = status;
        for (Struct function : tables.list("functions")) {
            functions.putIfAbsent(function.text("code"), function);
            functions.put(function.text("code") + "," + function.text("variant"), function);
        }
        active = rows("activeFunctions", "status", status.text("code"))
                .map(row -> row.text("code"))
                .collect(Collectors.toSet());
    }

    /** Its toolbar, its keys and each of its menus, by their titles. What is empty is left out. */
    Map<String, List<Item>> bars() {
        Map<String, List<Item>> bars = new LinkedHashMap<>();
        Map<String, Struct> keys = new LinkedHashMap<>();
        rows("functionKeys", "set", status.text("functionKeys")).forEach(key -> keys.put(key.text("key"), key));
        bars.put(
                "application toolbar",
                rows("toolbarButtons", "functionKeys", status.text("functionKeys"))
                        .filter(button -> button.text("toolbar").equals(status.text("toolbar")))
                        .map(button -> keys.get(button.text("key")))
                        .map(key -> key != null
                                ? function(key.text("function"), key.text("variant"), "iconText")
                                : SEPARATOR)
                        .toList());
        bars.put(KEYS, keys.values().stream().map(this::key).toList());
        Set<String> met = new HashSet<>();
        List<Item> menus = new ArrayList<>();
        bars.put("menu bar", menus);
        rows("menuBarEntries", "menuBar", status.text("menuBar"))
                .forEach(entry -> menus.add(menu(entry.text("menu"), "menu ", bars, met)));
        bars.values().removeIf(List::isEmpty);
        return bars;
    }

    private Item menu(String code, String above, Map<String, List<Item>> bars, Set<String> met) {
        String text = rows("menus", "code", code)
                .map(menu -> menu.text(menu.text("text").isEmpty() ? "textName" : "text"))
                .findFirst()
                .filter(found -> !found.isEmpty())
                .orElse(code);
        if (met.add(code)) {
            List<Item> entries = bars.computeIfAbsent(above + text, _ -> new ArrayList<>());
            rows("menuEntries", "menu", code)
                    .forEach(entry -> entries.add(
                            switch (entry.text("type")) {
                                case "menu" -> menu(entry.text("code"), above + text + " › ", bars, met);
                                case "separator" -> SEPARATOR;
                                default -> function(entry.text("code"), entry.text("variant"), "text");
                            }));
        }
        return new Item(text, text + " ›");
    }

    private Item key(Struct key) {
        String code = key.text("key");
        int index = code.matches("\\d\\d") ? Integer.parseInt(code) - 1 : -1;
        String name = index >= 0 && index < F_KEYS * MODIFIERS.size()
                ? MODIFIERS.get(index / F_KEYS) + "F" + (index % F_KEYS + 1)
                : OTHER_KEYS.getOrDefault(code, "key " + code);
        Item function = function(key.text("function"), key.text("variant"), "text");
        return new Item(name + " " + function.id(), name + ": " + function.text());
    }

    /** A new text is no other function: that change is told once, with the function code. */
    private Item function(String code, String variant, String bestText) {
        Struct function = functions.getOrDefault(code + "," + variant, functions.getOrDefault(code, Struct.EMPTY));
        String text = function.text(function.text(bestText).isEmpty() ? "text" : bestText);
        String state = active.contains(code) ? "" : ", inactive";
        return new Item(code + state, text.isEmpty() ? code + state : text + " (" + code + state + ")");
    }

    private Stream<Struct> rows(String table, String column, String value) {
        return tables.list(table).stream()
                .filter(row -> row.text(column).equals(value))
                .sorted(Comparator.comparing(row -> row.text("position")));
    }
}
