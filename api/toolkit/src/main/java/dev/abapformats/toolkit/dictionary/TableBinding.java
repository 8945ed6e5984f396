package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Table.RowReader;
import dev.abapformats.toolkit.mapping.Table.RowWriter;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.TableDefinition;
import dev.abapformats.toolkit.types.plain.ColumnProperties;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The mapping of one table of a file {@code CODE.tables}. */
final class TableBinding implements Binding {
    private final TableDefinition definition;
    private final Table table;
    private final List<RowReader> readers = new ArrayList<>();
    private final List<RowWriter> writers = new ArrayList<>();

    TableBinding(ObjectType type, TableDefinition definition) {
        this.definition = definition;
        this.table = Table.of(definition.name(), "")
                .onRead((reading, row, item) -> readers.forEach(reader -> reader.read(reading, row, item)))
                .onWrite((writing, item, row) -> writers.forEach(writer -> writer.write(writing, item, row)));
        List<String> keys = ColumnProperties.scopeColumns(definition);
        definition.columns().forEach(column -> bind(column, keys.contains(column.name())));
        definition.options().forEach((option, value) -> apply(type, option, value));
    }

    private void apply(ObjectType type, String option, String value) {
        String[] cell = value.split("=", 2);
        switch (option) {
            case "each" -> table.each(value);
            case "about" -> table.about(value);
            case "where" -> table.where(cell[0], cell[1]);
            case "only", "except" ->
                table.when((reading, row) ->
                        row.is(cell[0], cell[1].equals("@name") ? reading.name() : cell[1]) == option.equals("only"));
            case "with" ->
                Stream.of(value.split(",")).forEach(name -> add(type.step(ObjectTypes.class, name, Object.class)));
            case "rows" -> {
                if (value.equals("sparse")) {
                    table.sparse();
                } else if (!value.equals("derived")) {
                    throw new IllegalArgumentException(type + " has rows of the unknown kind " + value);
                }
            }
            case "nametab", "exists" -> {}
            default -> throw new IllegalArgumentException(type + " has a table with the unknown option " + option);
        }
    }

    private void add(Object decoder) {
        if (decoder instanceof RowReader reader) {
            readers.add(reader);
        }
        if (decoder instanceof RowWriter writer) {
            writers.add(writer);
        }
    }

    private void bind(ColumnDefinition column, boolean isKey) {
        String name = column.name();
        String path = ColumnProperties.pathOf(column);
        if (column.role().equals("text")) {
            table.language(name);
        } else if (column.role().equals("position")) {
            table.position(name);
        } else if (path.startsWith("/")) {
            writers.add((writing, _, row) -> row.set(name, writing.properties().text(path.substring(1))));
        } else if (path.startsWith("!")) {
            readers.add((_, row, item) -> item.set(path.substring(1), Flag.of(!row.has(name))));
            writers.add((_, item, row) -> row.set(name, !item.flag(path.substring(1))));
        } else if (!path.isEmpty() && !isKey) {
            table.columns(name + " " + path);
            if (column.decimals() > 0 && !column.isDerived()) {
                readers.add((_, _, item) -> dropZeros(item, path));
            }
        }
        if (column.path().isEmpty() || column.role().equals("language")) {
            writers.add((writing, _, row) -> row.fill(name, repeated(column, writing)));
        }
    }

    /** A table fills up a packed number with zeros, of which JSON has only the first. */
    private static void dropZeros(Draft item, String path) {
        if (item.build().get(path).orElse(null) instanceof Decimal packed) {
            BigDecimal number = packed.value().stripTrailingZeros();
            item.set(path, new Decimal(number.setScale(Math.max(number.scale(), 1))));
        }
    }

    @Override
    public void read(Reading reading) {
        table.read(reading);
        if (!definition.option("exists").isEmpty()) {
            reading.properties()
                    .set(
                            definition.option("exists"),
                            Flag.of(!reading.tables().rows(definition.name()).isEmpty()));
        }
    }

    @Override
    public void write(Writing writing) {
        table.write(writing);
        String flag = definition.option("exists");
        if (!flag.isEmpty()
                && writing.properties().flag(flag)
                && writing.tables().rows(definition.name()).isEmpty()) {
            Row row = writing.tables().add(definition.name());
            writers.forEach(writer -> writer.write(writing, Struct.EMPTY, row));
        }
    }

    /** The cell of a column that holds no property. */
    private static String repeated(ColumnDefinition column, Writing writing) {
        if (column.role().startsWith("name")) {
            String part = column.partOf(writing.name());
            return column.type() == 'N' ? Cells.withoutZeros(part) : part;
        }
        return switch (column.role()) {
            case "package" -> writing.object().packageName();
            case "language" -> writing.language();
            case "", "text", "position" -> column.usual();
            default -> throw new IllegalArgumentException("No such role: " + column.role());
        };
    }
}
