package dev.abapformats.gcts.types.web;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.Payload;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;

/** How gCTS stores a MIME object: its file in a cluster of 255-byte lines, and the file's size as a parameter. */
public final class W3miStorage implements Storage {
    private static final String DATA = "WWWDATA";
    private static final String PARAMETERS = "WWWPARAMS";
    private static final String CLUSTER = "cluster";
    private static final int LINE = 255;

    @Override
    public void read(Input input) {
        Tables tables = input.tables();
        Row upload = tables.add("UPLOAD");
        int size = Integer.MAX_VALUE;
        for (Row parameter : tables.remove(PARAMETERS)) {
            String value = parameter.get("VALUE");
            switch (parameter.get("NAME")) {
                case "filesize" -> {
                    size = value.strip().matches("\\d{1,10}") ? parameter.number("VALUE") : -1;
                    input.hints().set("size", value);
                }
                case "version" -> upload.set("VERSION", value);
                case "filename" -> {
                    int start = Math.max(value.lastIndexOf('/'), value.lastIndexOf('\\')) + 1;
                    upload.set("FOLDER", value.substring(0, start));
                    tables.add(PARAMETERS, parameter.set("VALUE", value.substring(start)));
                }
                default -> tables.add(PARAMETERS, parameter);
            }
        }
        String file = FileName.mainOf(input.key()).toString();
        Bytes cluster = ClusterRows.USUAL.join(file, tables.rows(DATA));
        if (cluster.size() > 0) {
            List<List<Value>> lines = Cluster.read(file, cluster).rows("MIME");
            Bytes content = size == Integer.MAX_VALUE ? RawLines.join(lines, size) : RawLines.read(file, lines, size);
            Payload.read(content, tables, input.sources());
            input.hints().set(CLUSTER, cluster);
        }
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        Bytes content = Payload.of(output.writing().object());
        Row upload = tables.first("UPLOAD");
        for (Row parameter : tables.rows(PARAMETERS)) {
            if (parameter.is("NAME", "filename")) {
                parameter.set("VALUE", upload.get("FOLDER") + parameter.get("VALUE"));
            }
        }
        String size = Integer.toString(content.size());
        String spelled = output.hints().text("size");
        addParameter(output, "filesize", Cells.withoutZeros(spelled.strip()).equals(size) ? spelled : size);
        if (upload.has("VERSION")) {
            addParameter(output, "version", upload.get("VERSION"));
        }
        Bytes cluster = output.hints().members().get(CLUSTER) instanceof Bytes earlier
                        && RawLines.join(Cluster.read("", earlier).rows("MIME"), content.size())
                                .equals(content)
                ? earlier
                : new ClusterWriter()
                        .add("MIME", "[{X" + LINE + "}]", RawLines.split(content, LINE))
                        .compressed();
        ClusterRows.USUAL.split(cluster, tables.remove(DATA).get(0)).forEach(row -> tables.add(DATA, row));
    }

    private static void addParameter(Output output, String name, String value) {
        if (output.tables().rows(PARAMETERS).stream().noneMatch(row -> row.is("NAME", name))) {
            output.tables()
                    .add(PARAMETERS)
                    .set("OBJID", output.name())
                    .set("NAME", name)
                    .set("VALUE", value);
        }
    }
}
