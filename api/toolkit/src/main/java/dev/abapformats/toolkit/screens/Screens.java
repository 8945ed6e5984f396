package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program's screens. Their elements are read from either form, and written in both for each format to choose from:
 * the kernel's D021S and D021T, and the Screen Painter's RPY_DYCATT and RPY_DYFATC. Each row has its screen in DNUM.
 *
 * <p>A row of D020S has two more cells: STAND_IN for a screen without any element, which no system makes, and NATIVE
 * for one that only the kernel's form holds whole.
 */
public final class Screens implements Binding {
    private static final String RELEASE_3 = "MILI.80";
    private static final String COMPRESSED = "MILI.40";
    private static final String HOLDS_SCROLL_POSITION = "MILI.08";

    private final Table headers = headers().onWrite(Screens::writeScreen);

    private final Table titles = Table.of("D020T", "")
            .about("screens[DYNR]")
            .language("LANG")
            .columns("DTXT description")
            .onWrite((writing, screen, row) -> row.set("PROG", programOf(writing)));

    @Override
    public void read(Reading reading) {
        if (!reading.tables().rows("D020S").isEmpty()) {
            ByScreen rows = new ByScreen(reading.tables(), new HashMap<>());
            headers()
                    .onRead((_, header, screen) -> readScreen(reading, rows, header, screen))
                    .read(reading);
        }
        titles.read(reading);
    }

    @Override
    public void write(Writing writing) {
        headers.write(writing);
        titles.write(writing);
    }

    /** Selection screens are generated from the source, so they are not among an object's screens. */
    private static Table headers() {
        return Table.of("D020S", "")
                .each("screens[DNUM]")
                .when((reading, row) -> reading.bare().sources().containsKey(Sources.SCREEN + row.get("DNUM")))
                .columns("TYPE type, FNUM nextScreen, DGRP group, NOLI lines, NOCO columns, SPRA language")
                .columns("HOLD_DATA holdData, NO_EXECUTE isTemplate, NO_TOOLBAR withoutToolbar")
                .columns("NO_COMPR withoutCompression, KEEP_SCPOS holdScrollPosition");
    }

    private static void readScreen(Reading reading, ByScreen rows, Row header, Draft screen) {
        KernelRow bits = new KernelRow(header);
        if (header.has("MILI")) {
            screen.set("withoutCompression", Flag.of(!bits.has(COMPRESSED)))
                    .set("holdScrollPosition", Flag.of(bits.has(HOLDS_SCROLL_POSITION)));
        }
        List<Row> list = rows.of("D021S", header);
        List<Row> texts = rows.of("D021T", header);
        Map<String, String> originals = new HashMap<>();
        texts.stream()
                .filter(text -> reading.isOriginal(text.get("LANG")))
                .forEach(text -> originals.put(text.get("FLDN"), text.get("DTXT")));
        Struct elements = list.isEmpty()
                ? painted(reading.bare().key())
                        .read(rows.of(PaintedElements.CONTAINERS, header), rows.of(PaintedElements.FIELDS, header))
                : FieldListReader.read(list, originals);
        elements.members().forEach(screen::set);
        Map<String, Struct> labels = labelsOf(elements);
        for (Row text : texts) {
            Struct field = labels.get(text.get("FLDN"));
            if (field != null && !reading.isOriginal(text.get("LANG"))) {
                Caption caption = Caption.parse(text.get("DTXT"));
                String number = Cells.padded(header.get("DNUM"), 4);
                reading.texts(text.get("LANG"))
                        .item("screens", number)
                        .set("number", number)
                        .item("fields", field.text("name"))
                        .set("name", field.text("name"))
                        .set("type", field.text("type"))
                        .set("text", caption.text())
                        .set("tooltip", caption.tooltip());
            }
        }
    }

    /** Sorts each table's rows out once, since a search for each screen would take quadratic time. */
    private record ByScreen(Tables tables, Map<String, Map<String, List<Row>>> sorted) {
        List<Row> of(String table, Row header) {
            return sorted.computeIfAbsent(
                            table,
                            _ -> tables.rows(table).stream().collect(Collectors.groupingBy(row -> row.get("DNUM"))))
                    .getOrDefault(header.get("DNUM"), List.of());
        }
    }

    private static void writeScreen(Writing writing, Struct screen, Row header) {
        painted(writing.object().key()).write(screen, writing.tables());
        List<KernelRow> list = new FieldListWriter(screen).rows();
        list.forEach(row -> writing.tables().add("D021S", row.row()).set("DNUM", header.get("DNUM")));
        writeTexts(writing, screen);
        header.set("PROG", programOf(writing))
                .fill("SPRA", writing.language())
                .set("STAND_IN", list.isEmpty())
                .set(
                        "NATIVE",
                        Stream.concat(screen.list("containers").stream(), screen.list("fields").stream())
                                .anyMatch(element -> Attributes.is(element, "splitter")
                                        || !element.list(Element.UNDECODED).isEmpty()));
        new KernelRow(header)
                .set(RELEASE_3, true)
                .set(COMPRESSED, !screen.flag("withoutCompression"))
                .set(HOLDS_SCROLL_POSITION, screen.flag("holdScrollPosition"))
                .set("MICO", Attributes.is(screen, "subscreen") ? 36 : 37)
                .set("CUAN", "G")
                .set("BZMX", extent(screen, "line", "height"))
                .set("BZBR", extent(screen, "column", "visibleLength"));
    }

    /** The last line or column that an element takes. */
    private static int extent(Struct screen, String start, String size) {
        int last = 0;
        for (Struct container : screen.list("containers")) {
            last = Math.max(
                    last, container.number(start) + container.number(size.equals("height") ? size : "length") - 1);
        }
        for (Struct field : screen.list("fields")) {
            if (field.text("container").isEmpty() && field.number(start) > 0) {
                last = Math.max(last, field.number(start) + Math.max(field.number(size), 1) - 1);
            }
        }
        return last;
    }

    private static void writeTexts(Writing writing, Struct screen) {
        Map<String, Struct> labels = labelsOf(screen);
        writing.texts()
                .forEach((language, texts) -> texts.list("screens").stream()
                        .filter(translated -> translated.text("number").equals(screen.text("number")))
                        .flatMap(translated -> language.equals(writing.language())
                                ? labels.values().stream()
                                : translated.list("fields").stream())
                        .filter(field -> labels.containsKey(field.text("name")))
                        .forEach(field -> writing.tables()
                                .add("D021T")
                                .set("PROG", programOf(writing))
                                .set("DNUM", screen.text("number"))
                                .set("DYNR", screen.text("number"))
                                .language("LANG", language)
                                .set("FLDN", field.text("name"))
                                .set(
                                        "DTXT",
                                        new Caption(
                                                        labels.getOrDefault(field.text("name"), field)
                                                                .text("icon"),
                                                        field.text("tooltip"),
                                                        field.text("text"))
                                                .stored())));
    }

    /** The fields that D021T has texts for, by name. */
    private static Map<String, Struct> labelsOf(Struct screen) {
        Map<String, Struct> labels = new LinkedHashMap<>();
        for (Struct field : screen.list("fields")) {
            if (Attributes.hasOwnText(field) && !field.text("name").isEmpty()) {
                labels.putIfAbsent(field.text("name"), field);
            }
        }
        return labels;
    }

    private static PaintedElements painted(ObjectKey key) {
        return new PaintedElements(
                Vocabulary.of(key.type()).orElseThrow().find("screens").orElseThrow());
    }

    private static String programOf(Writing writing) {
        return SapTables.mainProgram(writing.object().key());
    }
}
