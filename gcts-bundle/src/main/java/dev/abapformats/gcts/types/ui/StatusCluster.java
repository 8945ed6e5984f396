package dev.abapformats.gcts.types.ui;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.NametabColumn;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cluster in EUDB, which holds the Menu Painter's tables without their texts. */
final class StatusCluster {
    private static final String HEAD = "ADM";
    private static final String UNDECODED = "CUA_UNDECODED";
    private static final String CONTEXT_MENUS = "CUA_CTX";
    private static final Pattern COLUMN = Pattern.compile("(\\w+):");

    /** The items, in the order and with the types that a system exports. An older release lacks some last columns. */
    private static final List<Item> ITEMS = Stream.of(
                    "STA [CODE:C20 MODAL:C1 ACTCODE:C20 PFKCODE:C20 BUTCODE:C4]",
                    "CTX [CODE:C20 CTXCODE:C20]",
                    "FUN [(CODE:C20 TEXTNO:C3) (TYPE:C1 MODIF:C1 TEXT_TYPE:C1 TEXT_NAME:C132 ICON_ID:C4) (SWITCH:C30 REACTION:C1) USAGE:C1]",
                    "MTX [CODE:C20 TEXT_TYPE:C1 TEXT_NAME:C132 INC_PROG:C40 INC_STATUS:C20 (SWITCH:C30 REACTION:C1)]",
                    "DOC [(OBJ_TYPE:C1 (OBJ_CODE:C20 SUB_CODE:C4)) (MODAL:C1 NORM:C1)]",
                    "TIT [{CODE:C20}]",
                    "MEN [(CODE:C20 NO:C2) (REF_TYPE:C1 REF_CODE:C20 REF_NO:C3)]",
                    "ACT [(CODE:C20 NO:C2) MENUCODE:C20]",
                    "BUT [(PFK_CODE:C20 CODE:C4 NO:C2) PFNO:C2]",
                    "PFK [(CODE:C20 PFNO:C2) (FUNCODE:C20 FUNNO:C3)]",
                    "ADM {ACTCODE:C20 MENCODE:C20 PFKCODE:C20 DEFAULTACT:C20 DEFAULTPFK:C20 MOD_LANGU:C1}",
                    "SET [STATUS:C20 FUNCTION:C20 MARK:C1]",
                    "BIV [(OBJ_CODE:C20 SUB_CODE:C4) FCODE:C20]")
            .map(Item::parse)
            .toList();

    private record Item(String name, String notation, List<String> columns) {
        static Item parse(String line) {
            return new Item(
                    line.substring(0, 3),
                    COLUMN.matcher(line.substring(4)).replaceAll(""),
                    COLUMN.matcher(line)
                            .results()
                            .map(column -> column.group(1))
                            .toList());
        }

        String table() {
            return "CUA_" + name;
        }

        List<List<Value>> fieldsIn(Tables tables) {
            return tables.rows(table()).stream()
                    .map(row -> columns.stream()
                            .<Value>map(column -> new Text(row.get(column)))
                            .toList())
                    .toList();
        }
    }

    private StatusCluster() {}

    /** Adds a cluster's rows to the tables. */
    static void read(String file, Bytes bytes, Tables tables) {
        Cluster cluster = Cluster.read(file, bytes);
        for (String name : cluster.items().keySet()) {
            Item item = ITEMS.stream()
                    .filter(known -> known.name.equals(name))
                    .findFirst()
                    .orElse(new Item(name, "", List.of()));
            List<List<Value>> rows =
                    name.equals(HEAD) ? List.of(Cluster.fieldsOf(cluster.get(name))) : cluster.rows(name);
            for (int i = 0; i < rows.size(); i++) {
                read(item, i + 1, rows.get(i), tables);
            }
        }
        for (Row menu : tables.remove(CONTEXT_MENUS)) {
            tables.rows("CUA_STA").stream()
                    .filter(status -> status.is("CODE", menu.get("CODE")))
                    .forEach(status -> status.fillFrom(menu));
        }
    }

    private static void read(Item item, int position, List<Value> fields, Tables tables) {
        Row row = new Row();
        for (int i = 0; i < fields.size(); i++) {
            if (i < item.columns.size()) {
                row.set(item.columns.get(i), fields.get(i).toString());
            } else if (!NametabColumn.isInitial(fields.get(i))) {
                tables.add(UNDECODED)
                        .set("CELL", item.name + " row " + position + " column " + (i + 1))
                        .set("VALUE", fields.get(i).toString());
            }
        }
        if (!item.columns.isEmpty()) {
            tables.add(item.table(), row);
        }
    }

    /** The cluster for some rows. SAP's compressor gives other bytes than ours, so an earlier one stays if it has the same. */
    static Bytes write(Tables tables, @Nullable Value earlier) {
        if (earlier instanceof Bytes kept) {
            Tables before = new Tables();
            read("", kept, before);
            if (contentOf(before).equals(contentOf(tables))) {
                return kept;
            }
        }
        tables.rows("CUA_STA").stream()
                .filter(status -> status.has("CTXCODE"))
                .toList()
                .forEach(status -> tables.add(CONTEXT_MENUS, status));
        ClusterWriter writer = new ClusterWriter();
        for (Item item : ITEMS) {
            List<List<Value>> rows = item.fieldsIn(tables);
            if (item.name.equals(HEAD)) {
                writer.add(item.name, item.notation, new ValueList(rows.isEmpty() ? List.of() : rows.get(0)));
            } else {
                writer.add(item.name, item.notation, rows);
            }
        }
        return writer.compressed();
    }

    private static Set<List<Object>> contentOf(Tables tables) {
        Set<List<Object>> content = new HashSet<>();
        for (String table : Stream.concat(ITEMS.stream().map(Item::table), Stream.of(UNDECODED))
                .toList()) {
            tables.rows(table).stream()
                    .map(Row::toStruct)
                    .filter(row -> !row.isEmpty())
                    .forEach(row -> content.add(List.of(table, row)));
        }
        return content;
    }
}
