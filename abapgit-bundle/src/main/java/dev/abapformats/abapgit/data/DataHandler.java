package dev.abapformats.abapgit.data;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.pull.Finding;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.content.ContentColumn;
import dev.abapformats.toolkit.content.DialogRows;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.tree.Patch;
import dev.abapformats.toolkit.tree.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads and writes table content. The remainder is the patch from the JSON that we would write to the JSON that was read. */
public final class DataHandler implements FormatHandler {
    /** The option that names the client of the rows. It is also the property, and the hint, that holds it. */
    public static final String CLIENT = "client";

    static final String NO_CLIENT = "The rows name no client, which is part of abapGit's key, so each pull replaces"
            + " them all and the file never matches the system.";

    /** The hint that a pull takes the rows that were read as they are. An update must leave them so. */
    private static final String SOUND = "isSound";

    private static final String PATCH = "data";
    private static final String FLAGS = "flags";

    /** Whether these are the files of table content. Old plug-ins kept an object of the same type as XML. */
    public static boolean takes(ObjectFiles files) {
        return files.files().keySet().stream()
                .allMatch(name -> DataFolder.keyOf(name).isPresent());
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        DataFiles actual = DataFiles.parse(files);
        AbapObject object = DataReader.read(files.key(), actual, context);
        if (!context.needsRemainder()) {
            return object;
        }
        Draft hints = new Draft()
                .set(DataFiles.SKIP_INITIAL, Flag.of(actual.configuration().flag(DataFiles.SKIP_INITIAL)))
                .set(CLIENT, object.properties().text(CLIENT));
        TableContent content = contentOf(object, hints.build(), context);
        hints.set(
                SOUND,
                Flag.of(RowRules.apply(files.key().name(), content, List.of(), context)
                        .isEmpty()));
        JsonCells.columnsIn(actual.rows()).stream()
                .filter(column -> !column.dataElement().isEmpty())
                .forEach(column -> hints.child(FLAGS).set(column.name(), column.dataElement()));
        Leftovers leftovers = new Leftovers();
        actual.configuration().members().forEach((name, value) -> {
            if (!DataFiles.SETTINGS.contains(name)) {
                leftovers.authored(
                        DataFolder.filename(files.key(), DataFolder.CONFIGURATION),
                        name,
                        "abapGit's setting " + name,
                        "",
                        value);
            }
        });
        Struct data = hints.build();
        Patch patch = Patch.between(documentsOf(object, content, data), Struct.of(actual.documents()), shapeOf(object));
        return object.withRemainder(new Remainder(AbapGit.FORMAT, data.with(PATCH, patch.data()), leftovers.list()));
    }

    @Override
    public Map<String, Bytes> write(AbapObject object, FormatContext context) {
        Struct data = object.remainder().dataFor(AbapGit.FORMAT);
        if (data.isEmpty() && DialogRows.holderOf(object, context).isPresent()) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_TYPE, "abapGit imports these rows with their maintenance objects."));
        }
        Optional<String> client = context.option(CLIENT);
        if (client.isPresent() && !client.get().matches("\\d{3}")) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_OPTION, "The option " + CLIENT + " takes three digits, such as 100."));
        }
        TableContent content = contentOf(object, data, context);
        if (data.isEmpty() || data.flag(SOUND)) {
            reportPull(object.key().name(), content, data.isEmpty(), context);
        }
        if (data.isEmpty()
                && context.find(new ObjectKey("TABL", object.key().name())).isEmpty()) {
            context.report(Diagnostic.warning(
                    Codes.IMPORT_REFUSED,
                    "abapGit changes the content of a table outside the repository only if it is a customizing table of"
                            + " your own, or if the exit change_supported_data_objects allows it."));
        }
        Map<String, Bytes> files = new TreeMap<>();
        new Patch(data.struct(PATCH))
                .applyTo(documentsOf(object, content, data), shapeOf(object))
                .members()
                .forEach((ending, json) -> files.put(
                        DataFolder.filename(object.key(), ending),
                        Bytes.utf8(JsonText.pretty(json).stripTrailing())));
        return files;
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        new DataCheck(files, DataFiles.parse(files), context).run();
    }

    /** Rows that stop a pull are left out, since it would stop between the objects and their checksums. */
    private static void reportPull(String table, TableContent content, boolean isNew, FormatContext context) {
        for (Finding finding : RowRules.apply(table, content, List.of(), context)) {
            if (!finding.isDiscard()) {
                throw new FormatException(Diagnostic.error(
                                Codes.UNSUPPORTED_TYPE,
                                finding.subject() + " A pull would fail, so the content is left out.")
                        .withDetail(finding.cause().remedy()));
            }
            context.report(finding.asConsequence());
        }
        if (isNew && RowRules.lacksClient(content)) {
            context.report(Diagnostic.warning(Codes.ASSUMED, NO_CLIENT)
                    .because("client")
                    .withRemedy("Name the system's, as in --option " + CLIENT + "=100."));
        }
    }

    private static TableContent contentOf(AbapObject object, Struct hints, FormatContext context) {
        Struct properties = object.properties();
        String client = hints.isEmpty()
                ? context.option(CLIENT).orElse(properties.text(CLIENT))
                : hints.text(CLIENT).isEmpty() ? properties.text(CLIENT) : hints.text(CLIENT);
        // gCTS may mask the client.
        TableContent given = TableContent.of(properties.with(CLIENT, client.replace("_", "")));
        List<ContentColumn> columns =
                TableContent.complete(given.columns(), object.key().name(), context);
        return new TableContent(columns, given.rows(), given.deleted());
    }

    private static Struct documentsOf(AbapObject object, TableContent content, Struct hints) {
        Struct properties = object.properties();
        Struct configuration = Struct.EMPTY
                .with("name", object.key().name())
                .with(DataFiles.SKIP_INITIAL, Flag.of(hints.flag(DataFiles.SKIP_INITIAL)))
                .with("type", TableContent.TYPE)
                .with(
                        DataFiles.WHERE,
                        ValueList.of(conditionsOf(properties, content).stream()
                                .map(Text::new)
                                .toList()));
        List<Struct> rows = json(content, hints);
        return Struct.of(
                new TreeMap<>(Map.of(DataFolder.CONFIGURATION, configuration, DataFolder.ROWS, ValueList.of(rows))));
    }

    private static List<String> conditionsOf(Struct properties, TableContent content) {
        if (properties.flag("replacesWholeTable")) {
            return List.of();
        }
        List<String> conditions = new ArrayList<>();
        properties.list("replacesRows").forEach(item -> conditions.add(item.text("condition")));
        // The exporter fails on a row that two conditions select.
        List<Row> named = new ArrayList<>(conditions.isEmpty() ? content.rows() : List.of());
        named.addAll(content.deleted());
        named.stream()
                .map(content::conditionFor)
                .filter(key -> !key.isEmpty())
                .distinct()
                .forEach(conditions::add);
        return conditions.isEmpty() && content.rows().isEmpty() ? List.of(DataFiles.NO_ROW) : conditions;
    }

    private static List<Struct> json(TableContent content, Struct hints) {
        record Member(String name, ContentColumn column, boolean wasFlag) {}
        List<Member> members = content.columns().stream()
                .map(column -> new Member(
                        column.name().toLowerCase(Locale.ROOT),
                        column,
                        hints.struct(FLAGS).members().containsKey(column.name())))
                .toList();
        boolean skipsInitial = hints.flag(DataFiles.SKIP_INITIAL);
        List<Struct> rows = new ArrayList<>();
        for (Row row : content.rows()) {
            Map<String, Value> cells = new LinkedHashMap<>();
            for (Member member : members) {
                Value value = JsonCells.write(member.column, row.get(member.column.name()), member.wasFlag);
                if (!(skipsInitial && JsonCells.isSkipped(value))) {
                    cells.put(member.name, value);
                }
            }
            rows.add(Struct.of(cells));
        }
        return rows;
    }

    private static Shape shapeOf(AbapObject object) {
        List<String> keys = object.properties().list("columns").stream()
                .filter(column -> column.flag("isKey") && !column.flag("isClient"))
                .map(column -> column.text("name").toLowerCase(Locale.ROOT))
                .toList();
        return ending -> ending.equals(DataFolder.ROWS) ? new Keyed(keys) : member -> new Keyed(List.of(""));
    }

    /** A list of texts is keyed by the texts themselves, whatever its keys say. */
    private record Keyed(List<String> keys) implements Shape {
        @Override
        public Shape member(String name) {
            return UNKNOWN;
        }
    }
}
