package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;

/**
 * The cell DATA of an enhancement's header: a cluster in a cluster, which holds a structure and its description. Each
 * inner table becomes the table named after its row type, and its rows get the keys of the rows around them.
 */
public final class ToolData implements Storage {
    private static final String HINT = "components";
    private static final String ORDER = "isBigEndian";

    private final String table;
    private final String link;
    private final List<String> usual;

    /** The data in the header's table, whose rows are told apart by the column {@code link}. */
    public ToolData(String type, String table, String link) {
        this.table = table;
        this.link = link;
        this.usual = ObjectTypes.of(type).orElseThrow().lines(StoredTypes.class, ".components").stream()
                .map(String::strip)
                .toList();
    }

    @Override
    public void read(Input input) {
        String cell = input.tables().first(table).get("DATA");
        if (cell.isEmpty()) {
            return;
        }
        String file = FileName.mainOf(input.key()).toString();
        byte[] outer = ClusterRows.decode(file, cell);
        if (!(Cluster.read(file, Bytes.of(outer)).get("DATA") instanceof Bytes inner)) {
            throw Cluster.damaged(file, "it lacks the enhancement's data");
        }
        Cluster data = Cluster.read(file, inner);
        List<String> lines = DataComponent.linesOf(file, data.rows("E_DESCR"));
        if (!lines.equals(usual)) {
            input.hints().set(HINT, String.join("\n", lines));
        }
        if (outer[2] == 1) {
            input.hints().set(ORDER, Flag.TRUE);
        }
        read(
                DataComponent.parse(file, lines),
                data.get("E_DATA"),
                input.tables().add(Header.ROW),
                input.tables());
    }

    private void read(DataComponent structure, Value value, Row row, Tables tables) {
        Iterator<Value> fields = Cluster.fieldsOf(value).iterator();
        for (DataComponent part : structure.fields()) {
            Value field = fields.hasNext() ? fields.next() : ValueList.EMPTY;
            if (part.isTable()) {
                Cluster.fieldsOf(field)
                        .forEach(line -> read(part.row(), line, tables.add(part.table(), keysOf(row)), tables));
            } else {
                row.set(part.name(), part.cellOf(field));
            }
        }
    }

    @Override
    public void write(Output output) {
        String hint = output.hints().text(HINT);
        List<String> lines = hint.isEmpty() ? usual : hint.lines().toList();
        DataComponent root = DataComponent.parse("", lines);
        Row header = output.tables().first(Header.ROW);
        if (output.tables().rows(root.fields().get(0).table()).isEmpty() && !header.has("SPOT_NAME")) {
            return;
        }
        ByteOrder order = output.hints().flag(ORDER) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Bytes inner = new ClusterWriter(order)
                .add("E_DESCR", DataComponent.DESCRIPTION, DataComponent.rowsOf(lines))
                .add("E_TYPE", "C1", new Text("S"))
                .add("E_DATA", root.notation(), valueOf(root, header, output.tables()))
                .plain();
        Bytes outer = new ClusterWriter(order).add("DATA", "XSTRING", inner).plain();
        header.set("DATA_VERSION", 1).set("DATA", Base64.getEncoder().encodeToString(outer.toArray()));
    }

    private Value valueOf(DataComponent structure, Row row, Tables tables) {
        List<Value> fields = new ArrayList<>();
        Row keys = keysOf(row);
        for (DataComponent part : structure.fields()) {
            fields.add(
                    !part.isTable()
                            ? part.valueOf(row.get(part.name()))
                            : ValueList.of(tables.rows(part.table()).stream()
                                    .filter(line -> keys.toStruct().members().keySet().stream()
                                            .allMatch(key -> line.is(key, keys.get(key))))
                                    .map(line -> valueOf(part.row(), line, tables))
                                    .toList()));
        }
        return ValueList.of(fields);
    }

    private Row keysOf(Row row) {
        return new Row().set(link, row.get(link)).set("ROOT", row.get("ROOT"));
    }
}
