package dev.abapformats.toolkit.types.communication;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.util.function.Supplier;

/** No table holds an event binding's type. It is put together from three names, with x for each underscore. */
public final class EvtbTables implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(Table.of("EVTB_PRODUCER", "").sparse().onRead((reading, row, binding) -> {
            String type = String.join(".", row.get("PRODUCER_NAMESPACE"), row.get("BO_NAME"), row.get("BO_OPERATION"));
            binding.set("producerType", type.replace('_', 'x') + ".v*");
        }));
    }
}
