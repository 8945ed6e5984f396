package dev.abapformats.gcts.types.ui;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.ArrayList;
import java.util.List;

/** A program's GUI statuses and titles, in a CUAD file: a cluster, and its texts in every language. */
public final class Statuses implements Storage {
    private static final String PART = "CUAD";
    private static final String HINT = "statuses";
    private static final String TEXTS = "RSMPTEXTS";
    private static final ClusterRows ROWS = new ClusterRows(3800);

    /** The text type of a label, which alone has a fast path. */
    private static final String LABEL = "M";

    private static final List<Kind> KINDS = List.of(
            new Kind("C", "T", "STA", "INT_NOTE", "CODE", ""),
            new Kind("F", LABEL, "FUN", "FUN_TEXT", "CODE", "TEXTNO"),
            new Kind("F", "I", "FUN", "ICON_TEXT", "CODE", "TEXTNO"),
            new Kind("F", "Q", "FUN", "INFO_TEXT", "CODE", "TEXTNO"),
            new Kind("M", LABEL, "MTX", "TEXT", "CODE", ""),
            new Kind("M", "T", "MTX", "INT_NOTE", "CODE", ""),
            new Kind("T", "T", "TIT", "TEXT", "CODE", ""),
            new Kind("A", "T", "DOC", "INT_NOTE", "OBJ_CODE", "SUB_CODE"),
            new Kind("B", "T", "DOC", "INT_NOTE", "OBJ_CODE", "SUB_CODE"),
            new Kind("P", "T", "DOC", "INT_NOTE", "OBJ_CODE", "SUB_CODE"));

    /** The rows of RSMPTEXTS with one object type and text type, and where the mapping has their text and keys. */
    private record Kind(String objectType, String textType, String item, String column, String code, String subCode) {
        String table() {
            return "CUA_" + item + "_T";
        }
    }

    @Override
    public void read(Input input) {
        FileName file = fileOf(input.key());
        Tables own = input.tablesIn(file);
        Bytes cluster = ROWS.join(file.toString(), own.rows("EUDB"));
        if (cluster.size() == 0) {
            return;
        }
        StatusCluster.read(file.toString(), cluster, input.tables());
        input.hints().set(HINT, cluster);
        // RSMPTEXTS comes last, so that its titles win.
        List<Row> texts = new ArrayList<>(own.rows("D347T"));
        texts.forEach(title -> title.set("OBJ_TYPE", "T").set("TEXTTYPE", "T"));
        texts.addAll(own.rows(TEXTS));
        for (Row text : texts) {
            for (Kind kind : KINDS) {
                if (text.is("OBJ_TYPE", kind.objectType) && text.is("TEXTTYPE", kind.textType)) {
                    input.tables()
                            .add(kind.table())
                            .set("SPRSL", text.get("SPRSL"))
                            .set("OBJ_TYPE", kind.objectType)
                            .set(kind.code, text.get("OBJ_CODE"))
                            .set(kind.subCode, text.get("SUB_CODE"))
                            .set(kind.column, text.get("TEXT"))
                            .set("PATH", kind.textType.equals(LABEL) ? text.get("PATH") : "");
                }
            }
        }
    }

    @Override
    public void write(Output output) {
        Value earlier = output.hints().members().get(HINT);
        if (output.writing().properties().struct("guiStatus").isEmpty()
                && (earlier == null
                        || !StatusCluster.write(new Tables(), earlier).equals(earlier))) {
            return;
        }
        FileName file = fileOf(output.key());
        Tables own = output.tablesIn(file);
        Row head =
                new Row().set("NAME", file.name()).set("LANGU", output.writing().language());
        ROWS.split(StatusCluster.write(output.tables(), earlier), head).forEach(row -> own.add("EUDB", row));
        for (Kind kind : KINDS) {
            for (Row row : output.tables().rows(kind.table())) {
                Row text = new Row()
                        .set("PROGNAME", file.name())
                        .set("SPRSL", row.get("SPRSL"))
                        .set("OBJ_TYPE", kind.objectType)
                        .set("OBJ_CODE", row.get(kind.code))
                        .set("SUB_CODE", row.get(kind.subCode))
                        .set("TEXTTYPE", kind.textType)
                        .set("TEXT", row.get(kind.column))
                        .set("PATH", kind.textType.equals(LABEL) ? row.get("PATH") : "");
                if ((text.has("TEXT") || text.has("PATH"))
                        && (!row.has("OBJ_TYPE") || row.is("OBJ_TYPE", kind.objectType))) {
                    own.add(TEXTS, text);
                    if (kind.item.equals("TIT")) {
                        own.add("D347T", text);
                    }
                }
            }
        }
    }

    private static FileName fileOf(ObjectKey key) {
        return new FileName(PART, SapTables.mainProgram(key), FileName.TABLES);
    }
}
