package dev.abapformats.toolkit.screens;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A screen's containers and fields as the Screen Painter's interface has them: RPY_DYCATT and RPY_DYFATC. */
final class PaintedElements {
    static final String CONTAINERS = "RPY_DYCATT";
    static final String FIELDS = "RPY_DYFATC";

    /** The name and type of the container that stands for the screen itself. */
    private static final String SCREEN = "SCREEN";

    private static final Map<String, String> CONTAINER_COLUMNS = ScreenFieldRows.pairs("""
            TYPE type  NAME name  LINE line  COLUMN column  LENGTH length  HEIGHT height  C_RESIZE_V resizesVertically
            C_RESIZE_H resizesHorizontally  C_LINE_MIN minimumLines  C_COLN_MIN minimumColumns  C_SCROLL_V scrollsVertically
            C_SCROLL_H scrollsHorizontally  TC_TABTYPE table.type  TC_SEPAR_V table.verticalSeparators
            TC_SEPAR_H table.horizontalSeparators  TC_TITLE table.withTitle  TC_HEADER table.withHeadings
            TC_CONFIG table.configurable  TC_SEL_LNS table.lineSelection  TC_SEL_CLS table.columnSelection
            TC_LSEL_CL table.withSelectionColumn  TC_FIXCOL table.fixedColumns
            """);
    private static final Map<String, String> FIELD_COLUMNS = ScreenFieldRows.pairs("""
            TYPE type  NAME name  DROPDOWN dropDown  ICON_NAME icon  WITH_ICON withIcon  ROLLING scrollable  LINE line
            COLUMN column  LENGTH length  VISLENGTH visibleLength  HEIGHT height  GROUP1 group1  GROUP2 group2  GROUP3 group3
            GROUP4 group4  PUSH_FCODE functionCode  PUSH_FTYPE functionType  CXT_MENON contextMenu  FORMAT format
            FROM_DICT fromDictionary  MODIFIC dictionaryModification  CONV_EXIT conversionRoutine  PARAM_ID parameterId
            SET_PARAM setParameter  GET_PARAM getParameter  UP_LOWER caseSensitive  FOREIGNKEY foreignKeyCheck  INPUT_FLD input
            OUTPUT_FLD output  OUTPUTONLY outputOnly  REQU_ENTRY entry  POSS_ENTRY inputHelpButton  RIGHT_JUST rightJustified
            LEAD_ZEROS leadingZeros  ASTERISK_ENTRY asteriskEntry  FIXED_FONT fixedFont  BRIGHT bright  INVISIBLE invisible
            TWO_DIMENS twoDimensional  BUTT_RIGHT buttonOnRight  TC_TITLE tableTitle  TC_HEADING tableHeading
            TC_SELCOL selectionColumn  MATCHCODE searchHelp  REF_FIELD referenceField  LABELLEFT labelLeft
            LABELRIGHT labelRight  DBLCLICK respondsToDoubleClick  DICT_I_SGN dictionary.hasSign
            DICT_I_FKY dictionary.hasForeignKey  DICT_I_FKD dictionary.hasGenericForeignKey  DICT_I_VAL dictionary.hasFixedValues
            """);

    private record Column(String name, String path, Property property) {}

    private final List<Column> containerColumns;
    private final List<Column> fieldColumns;

    PaintedElements(Property screens) {
        containerColumns = columnsOf(screens.find("containers").orElseThrow(), CONTAINER_COLUMNS);
        fieldColumns = columnsOf(screens.find("fields").orElseThrow(), FIELD_COLUMNS);
    }

    private static List<Column> columnsOf(Property element, Map<String, String> paths) {
        List<Column> columns = new ArrayList<>();
        paths.forEach((name, path) ->
                columns.add(new Column(name, path, element.find(path).orElseThrow())));
        return columns;
    }

    /** The members {@code containers} and {@code fields}. */
    Struct read(List<Row> containers, List<Row> fields) {
        return Struct.EMPTY
                .with(
                        "containers",
                        ValueList.of(containers.stream()
                                .filter(row -> !row.is("TYPE", SCREEN))
                                .map(row -> attributes(containerColumns, row)
                                        .with("parent", ownName(row.get("ELEMENT_OF"))))
                                .toList()))
                .with(
                        "fields",
                        ValueList.of(fields.stream().map(this::readField).toList()));
    }

    private Struct readField(Row row) {
        Struct attributes = attributes(fieldColumns, row)
                .with("container", ownName(row.get("CONT_NAME")))
                .with("tooltip", spaced(row.get("ICON_QINFO")));
        // N repeats that the field takes no input.
        attributes = row.is("REQU_ENTRY", "N") && !attributes.flag("input") ? attributes.without("entry") : attributes;
        return Attributes.hasTemplate(attributes)
                ? Attributes.withTemplate(attributes, row.get("TEXT"))
                : attributes.with(
                        Attributes.followsDictionary(attributes) ? "dictionaryText" : "text", spaced(row.get("TEXT")));
    }

    private static Struct attributes(List<Column> columns, Row row) {
        Draft attributes = new Draft();
        for (Column column : columns) {
            String cell = row.get(column.name);
            // A slash forces a flag off, where the dictionary would set it.
            Value value = column.property.kind() == Property.Kind.FLAG && cell.equals("/")
                    ? null
                    : Cells.decode(column.property, cell);
            if (value != null) {
                attributes.set(column.path, value);
            }
        }
        return attributes.build();
    }

    void write(Struct screen, Tables tables) {
        Row key = new Row().set("DNUM", screen.text("number"));
        tables.add(CONTAINERS).fillFrom(key).set("TYPE", SCREEN).set("NAME", SCREEN);
        Map<String, String> types = new HashMap<>();
        for (Struct each : screen.list("containers")) {
            Row row = tables.add(CONTAINERS, cells(containerColumns, each).fillFrom(key));
            row.set("ELEMENT_OF", each.text("parent")).fill("ELEMENT_OF", SCREEN);
            types.put(row.get("NAME"), row.get("TYPE"));
        }
        for (Struct each : screen.list("fields")) {
            tables.add(FIELDS, cells(fieldColumns, each).fillFrom(key))
                    .set("CONT_NAME", each.text("container"))
                    .fill("CONT_NAME", SCREEN)
                    .set("CONT_TYPE", types.getOrDefault(each.text("container"), SCREEN))
                    .fill("REQU_ENTRY", each.flag("input") ? "" : "N")
                    .set("TEXT", textOf(each))
                    .set("ICON_QINFO", each.text("tooltip").replace(' ', '_'))
                    .set("ICON_QSPEC", !each.text("tooltip").isEmpty());
        }
    }

    /** Underscores stand for blanks, and fill the room that the text has. */
    private static String textOf(Struct field) {
        if (Attributes.followsDictionary(field)) {
            return "";
        }
        if (Attributes.hasTemplate(field)) {
            return Attributes.template(field);
        }
        int frame = Attributes.isBox(field) ? 2 : Attributes.is(field, "frame") ? 1 : 0;
        String room = Attributes.underscores(
                field.number("length") - frame - Caption.of(field).prefixLength());
        String text = field.text("text").replace(' ', '_');
        return text + room.substring(Math.min(text.length(), room.length()));
    }

    private static Row cells(List<Column> columns, Struct attributes) {
        Row row = new Row();
        for (Column column : columns) {
            row.set(
                    column.name,
                    Cells.encode(column.property, attributes.get(column.path).orElse(null)));
        }
        return row;
    }

    private static String spaced(String text) {
        return text.replace('_', ' ').stripTrailing();
    }

    private static String ownName(String container) {
        return container.equals(SCREEN) ? "" : container;
    }
}
