package dev.abapformats.gcts.types.code;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A transformation's source: a table of 255-character lines, exported to a compressed cluster that spans rows. */
public final class TransformationSource implements Storage {
    private static final String TABLE = "O2XSLTDESC";
    private static final String ITEM = "XSLTDESC";
    private static final String CLUSTER = "cluster";
    private static final int LINE_CHARS = 255;

    @Override
    public void read(Input input) {
        String file = FileName.mainOf(input.key()).toString();
        Bytes cluster = ClusterRows.USUAL.join(file, input.tables().rows(TABLE));
        if (cluster.size() > 0) {
            input.sources().put(AbapObject.MAIN, sourceIn(file, cluster));
            // SAP's compressor gives other bytes than ours, so its cluster stands for as long as the source does.
            input.hints().set(CLUSTER, cluster);
        }
    }

    @Override
    public void write(Output output) {
        if (!output.writing().object().sources().containsKey(AbapObject.MAIN)) {
            return;
        }
        String source = output.writing().source(AbapObject.MAIN);
        Bytes cluster = output.hints().members().get(CLUSTER) instanceof Bytes earlier
                        && sourceIn("", earlier).equals(source)
                ? earlier
                : export(source);
        Row head = output.tables().remove(TABLE).get(0);
        ClusterRows.USUAL.split(cluster, head).forEach(row -> output.tables().add(TABLE, row));
    }

    private static String sourceIn(String file, Bytes bytes) {
        Cluster cluster = Cluster.read(file, bytes);
        List<List<Value>> lines = cluster.rows(ITEM);
        if (!List.copyOf(cluster.items().keySet()).equals(List.of(ITEM))
                || !lines.stream().allMatch(line -> line.size() == 1 && line.get(0) instanceof Text)) {
            throw Cluster.damaged(file, "it does not hold just the lines of a transformation");
        }
        StringJoiner source = new StringJoiner("\n");
        lines.forEach(line -> source.add(line.get(0).toString()));
        return TextFiles.withLf(source.toString());
    }

    private static Bytes export(String source) {
        List<List<Text>> lines = new ArrayList<>();
        for (String line : source.split("\n", -1)) {
            for (int start = 0; start == 0 || start < line.length(); start += LINE_CHARS) {
                lines.add(List.of(new Text(line.substring(start, Math.min(start + LINE_CHARS, line.length())))));
            }
        }
        return new ClusterWriter().add(ITEM, "[{C" + LINE_CHARS + "}]", lines).compressed();
    }
}
