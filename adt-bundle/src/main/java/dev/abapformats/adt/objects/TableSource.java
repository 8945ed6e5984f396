package dev.abapformats.adt.objects;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.aff.Piece;
import dev.abapformats.toolkit.ddl.TableDefinition;
import dev.abapformats.toolkit.ddl.TableReferences;
import dev.abapformats.toolkit.dictionary.ForeignKeys;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The DDL of a table or structure, and a table's settings. */
final class TableSource {
    static final String SETTINGS = """
            dataClassCategory       settings.generalInformation.dataClassCategory
            sizeCategory            settings.generalInformation.sizeCategory
            buffering/allowed       settings.buffering.state
            buffering/type          settings.buffering.type
            buffering/areaKeyFields settings.buffering.nrOfKeyFlds4GenericBuff
            storageType             settings.dbSpecificSettings.storageType
            loadUnit                settings.dbSpecificSettings.loadUnit
            translation@value       settings.generalInformation.translation
            loggingEnabled          settings.generalInformation.logChanges
            """;

    private static final String FIELDS = "fields";
    private static final String KEYS = "foreignKey.keys";

    private TableSource() {}

    static void read(Input input, Kind kind, Optional<Node> metadata, String text) {
        String file = kind.sourceFile(input.name());
        TableDefinition definition = TableDefinition.parse(file, TextFiles.withFinalNewline(text));
        if (!definition.name().equals(input.name())) {
            throw FormatException.malformed(
                    file, definition.line(), "The text defines " + definition.name() + ", not " + input.name() + ".");
        }
        if (definition.properties().text("category").equals("structure")
                && metadata.filter(node -> node.text("@type").equals("TABL/DT")).isPresent()) {
            throw FormatException.malformed(
                    file, definition.line(), "This is a database table, which the release shows only as a structure.");
        }
        input.leave(definition.leftovers());
        input.putParsed(ForeignKeys.inOrder(definition.properties().without("header"), input.context()));
        Values values = input.values();
        String label = definition.properties().text("header.description");
        if (values.stated().get("header.description").isEmpty()) {
            values.set("header.description", label);
        } else if (definition.contradicts(values.stated().text("header.description"))) {
            input.leave(List.of(new Leftover(
                    Leftover.Kind.AUTHORED,
                    file,
                    "@EndUserText.label",
                    "a table's label where it differs from its description",
                    new Text(label))));
        }
        if (definition.properties().text("category").equals("transparentTable")) {
            input.document(Kind.SETTINGS, input.name())
                    .ifPresentOrElse(
                            node -> readSettings(values, node),
                            () -> input.notRead("the technical settings of tables", "settings"));
        }
    }

    private static void readSettings(Values values, Node node) {
        node.find("@description");
        values.take(node, SETTINGS);
    }

    /** The DDL of a table or structure. */
    static String write(AbapObject table, FormatContext context) {
        Struct resolved = TableReferences.resolve(
                table,
                context,
                (path, why) ->
                        context.report(Diagnostic.warning(Codes.ASSUMED, why).at(path)));
        return join(TableDefinition.write(table.key().name(), resolved));
    }

    /** The visible part of another version, with all that its DDL would say. */
    static AbapObject withDefinitionOf(AbapObject other, AbapObject part, AbapObject read, FormatContext context) {
        Map<String, Struct> current = new HashMap<>();
        read.properties().list(FIELDS).forEach(field -> current.put(field.text("name"), field));
        Struct table = withFields(
                other.properties(), field -> spellable(field, current.getOrDefault(field.text("name"), Struct.EMPTY)));
        String text = join(TableDefinition.write(other.key().name(), table));
        Struct shown =
                ForeignKeys.inOrder(TableDefinition.parse("", text).properties().without("header"), context);
        Map<String, Value> members = new LinkedHashMap<>(part.properties().members());
        members.putAll(withFields(
                        shown, field -> withKeysOf(current.getOrDefault(field.text("name"), Struct.EMPTY), field))
                .members());
        return part.withProperties(Struct.of(members));
    }

    static String join(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> join(piece.leading()) + piece.before() + piece.text() + piece.after())
                .collect(Collectors.joining());
    }

    /** DDL spells two derived values that other formats may lack. Any will do, since neither is compared. */
    private static Struct spellable(Struct field, Struct read) {
        Struct result = field;
        if (!field.text("referenceField").isEmpty()) {
            result = result.with(
                    "referenceKind", read.text("referenceKind").isEmpty() ? "unit" : read.text("referenceKind"));
        }
        List<Struct> keys = field.list(KEYS).stream()
                .map(key -> key.text("checkField").isEmpty() ? key.with("checkField", "?" + key.text("field")) : key)
                .toList();
        return keys.isEmpty() ? result : result.with(KEYS, ValueList.of(keys));
    }

    /** Without the check table, DDL does not say in which order the same bindings stand. */
    private static Struct withKeysOf(Struct read, Struct field) {
        if (field.list(KEYS).isEmpty() || !bindings(field).equals(bindings(read))) {
            return field;
        }
        return field.with(KEYS, ValueList.of(read.list(KEYS)))
                .with("foreignKey.hasOpenPositions", Flag.of(read.flag("foreignKey.hasOpenPositions")));
    }

    private static List<String> bindings(Struct field) {
        return field.list(KEYS).stream()
                .filter(key -> !key.text("table").equals("*"))
                .map(key -> key.text("table") + "." + key.text("field"))
                .sorted()
                .toList();
    }

    private static Struct withFields(Struct table, UnaryOperator<Struct> change) {
        return table.with(
                FIELDS, ValueList.of(table.list(FIELDS).stream().map(change).toList()));
    }
}
