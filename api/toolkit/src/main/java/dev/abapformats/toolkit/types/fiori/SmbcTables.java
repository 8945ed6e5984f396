package dev.abapformats.toolkit.types.fiori;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** SAP keeps a maintenance object's app configuration as JSON in one cell, with a single entry for each entity. */
public final class SmbcTables implements Binding {
    private static final String TABLE = "SMBC_CONFIG";
    private static final String CELL = "APP_CONFIGURATION";
    private static final String CONFIGURATION = "appConfiguration";
    private static final String FURTHER = "furtherAppSettings";
    private static final String LIST_REPORT = "LIST_REPORT";
    private static final String ENTITIES = "OBJECT_PAGES";
    private static final String ENTITY = "ENTITY";

    /** The members of an entry, in SAP's order, each with its property. */
    private static final List<Setting> OF_LIST_REPORT = Setting.parse("""
        INITIAL_LOAD       listReport.initialLoad
        VARIANT_MANAGEMENT listReport.variantManagement
        """);

    private static final List<Setting> OF_ENTITY = Setting.parse("""
        EDITABLE_HEADER_CONTENT        objectPages.editableHeaderContent
        SHOW_TRANSPORT_SELECTION_STRIP objectPages.showTransportSelectionStrip
        SECTIONLAYOUT                  objectPages.sectionLayout
        CONDENSED_TABLE_LAYOUT         tableSettings.condensedTableLayout
        DISABLE_PASTE                  tableSettings.disablePaste
        ENABLE_FULL_SCREEN             tableSettings.enableFullScreen
        TYPE                           tableSettings.tableType
        PERSONALIZATION.HIDE_FILTER    tableSettings.hideFilter
        PERSONALIZATION.HIDE_SORT      tableSettings.hideSort
        PERSONALIZATION.HIDE_COLUMN    tableSettings.hideColumn
        CREATION_MODE.NAME             tableSettings.creationModeName
        CREATION_MODE.CREATE_AT_END    tableSettings.createAtEnd
        SELECTION_MODE                 tableSettings.selectionMode
        SELECT_ALL                     tableSettings.selectAll
        VARIANT_MANAGEMENT             objectPages.variantManagement
        ROW_COUNT_MODE                 tableSettings.rowCountMode
        ROW_COUNT                      tableSettings.rowCount
        FROZEN_COLUMN_COUNT            tableSettings.frozenColumnCount
        WIDTH_INCLUDING_COLUMN_HEADER  tableSettings.widthIncludingColumnHeader
        ENABLE_MASS_EDIT               tableSettings.enableMassEdit
        """);

    private record Setting(String key, String owner, String name) {
        static List<Setting> parse(String lines) {
            return lines.lines()
                    .map(line -> line.split(" +", 2))
                    .map(words -> new Setting(words[0], words[1].split("\\.", 2)[0], words[1].split("\\.", 2)[1]))
                    .toList();
        }

        Property property() {
            return vocabulary().find(CONFIGURATION + "." + owner + "." + name).orElseThrow();
        }

        /** Sets the property if an entry has the setting. */
        void read(Struct entry, Supplier<Draft> target) {
            entry.get(key).filter(value -> !isInitial(value)).ifPresent(value -> {
                Value decoded = value instanceof Text ? Cells.decode(property(), value.toString()) : value;
                target.get().set(name, Objects.requireNonNullElse(decoded, value));
            });
        }

        Struct written(Struct entry, Struct item) {
            Value value = item.get(name).orElse(property().valueIfAbsent());
            Value stored = value instanceof Text ? new Text(Cells.encode(property(), value)) : value;
            return isInitial(stored) ? entry : entry.with(key, stored);
        }
    }

    @Override
    public void read(Reading reading) {
        settingsIn(reading.tables().first(TABLE).get(CELL)).members().forEach(reading.properties()::set);
    }

    /** Releases spell the same settings in several ways, so the stored spelling stands for as long as they do. */
    @Override
    public void write(Writing writing) {
        Row row = writing.tables().first(TABLE);
        Struct configuration = writing.properties().struct(CONFIGURATION);
        if (!settingsIn(row.get(CELL)).struct(CONFIGURATION).equals(configuration)) {
            row.set(CELL, JsonText.compact(cellFor(configuration)));
        }
    }

    private static Struct settingsIn(String cell) {
        if (cell.isEmpty()) {
            return Struct.EMPTY;
        }
        Struct stored = parsed(cell).orElse(null);
        if (stored == null) {
            return Struct.EMPTY.with(FURTHER, cell);
        }
        Draft properties = new Draft();
        Draft configuration = properties.child(CONFIGURATION);
        List<Value> further = new ArrayList<>(List.of(
                stored.without(LIST_REPORT).without(ENTITIES), unread(stored.struct(LIST_REPORT), OF_LIST_REPORT)));
        OF_LIST_REPORT.forEach(
                setting -> setting.read(stored.struct(LIST_REPORT), () -> configuration.child(setting.owner())));
        for (Struct entry : stored.list(ENTITIES)) {
            String entity = entry.text(ENTITY);
            OF_ENTITY.forEach(setting -> setting.read(
                    entry, () -> configuration.item(setting.owner(), entity).set("entitySet", entity)));
            further.add(unread(entry.without(ENTITY), OF_ENTITY));
        }
        further.removeIf(SmbcTables::isInitial);
        properties.set(FURTHER, further.isEmpty() ? "" : JsonText.compact(new ValueList(further)));
        return vocabulary().canonical(properties.build());
    }

    private static Struct cellFor(Struct configuration) {
        Struct listReport = Struct.EMPTY;
        for (Setting setting : OF_LIST_REPORT) {
            listReport = setting.written(listReport, configuration.struct(setting.owner()));
        }
        Map<String, Struct> entries = new LinkedHashMap<>();
        for (Setting setting : OF_ENTITY) {
            for (Struct item : configuration.list(setting.owner())) {
                String entity = item.text("entitySet");
                entries.put(
                        entity, setting.written(entries.getOrDefault(entity, Struct.EMPTY.with(ENTITY, entity)), item));
            }
        }
        Struct cell = Struct.EMPTY.with(LIST_REPORT, listReport);
        return entries.isEmpty() ? cell : cell.with(ENTITIES, ValueList.of(List.copyOf(entries.values())));
    }

    private static Optional<Struct> parsed(String cell) {
        try {
            return Json.parse(CELL, cell) instanceof Struct stored ? Optional.of(stored) : Optional.empty();
        } catch (FormatException notJson) {
            return Optional.empty();
        }
    }

    private static Struct unread(Struct entry, List<Setting> settings) {
        Struct rest = entry;
        for (Setting setting : settings) {
            rest = rest.without(setting.key());
        }
        return rest;
    }

    private static boolean isInitial(Value value) {
        return value instanceof Struct struct
                ? struct.members().values().stream().allMatch(SmbcTables::isInitial)
                : List.of(new Text(""), Decimal.of(0), Flag.FALSE).contains(value);
    }

    private static Property vocabulary() {
        return Vocabulary.of("SMBC").orElseThrow();
    }
}
