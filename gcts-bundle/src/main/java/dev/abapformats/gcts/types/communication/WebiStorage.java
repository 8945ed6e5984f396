package dev.abapformats.gcts.types.communication;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.gcts.cluster.Cluster;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** How gCTS stores a web service definition. The name of its endpoint also stands in a cluster within a cluster. */
public final class WebiStorage implements Storage {
    private static final String TABLE = "VEPENDPOINT";
    private static final String CLUSTER = "endpoint";
    private static final ClusterRows ROWS = new ClusterRows(3500);

    @Override
    public void read(Input input) {
        String file = FileName.mainOf(input.key()).toString();
        // Each endpoint and version has a cluster of its own.
        input.tables().rows(TABLE).stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.get("VERSION"), row.get("SORTFIELD")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(rows -> {
                    Bytes cluster = ROWS.join(file, rows);
                    Cluster.read(file, cluster);
                    input.hints().set(CLUSTER, cluster);
                });
    }

    @Override
    public void write(Output output) {
        for (Row endpoint : output.tables().remove(TABLE)) {
            Bytes name = new ClusterWriter()
                    .add("ANY", "C30", new Text(endpoint.get("ENDPOINTNAME")))
                    .plain();
            Bytes cluster = new ClusterWriter()
                    .add("EP", "XSTRING", name)
                    .compressedUnless(output.hints().members().getOrDefault(CLUSTER, Struct.EMPTY));
            ROWS.split(cluster, endpoint).forEach(row -> output.tables().add(TABLE, row));
        }
    }
}
