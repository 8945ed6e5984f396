package dev.abapformats.gcts.types.communication;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.gcts.cluster.ClusterRows;
import dev.abapformats.gcts.cluster.ClusterWriter;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Supplier;

/** How gCTS stores a web service definition. The name of its endpoint also stands in a cluster within a cluster. */
public final class WebiStorage implements Supplier<StoredType>, Storage {
    private static final String TABLE = "VEPENDPOINT";
    private static final String CLUSTER = "endpoint";
    private static final ClusterRows ROWS = new ClusterRows(3500);

    @Override
    public StoredType get() {
        return new StoredType("", this);
    }

    @Override
    public void read(Input input) {
        input.hints()
                .set(
                        CLUSTER,
                        ROWS.join(
                                FileName.mainOf(input.key()).toString(),
                                input.tables().rows(TABLE)));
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
