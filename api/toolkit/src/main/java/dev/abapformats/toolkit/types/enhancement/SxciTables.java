package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.function.Supplier;

/** A classic BAdI implementation names its BAdI in a row for each filter value, or in one row without. */
public final class SxciTables implements Supplier<Mapping>, Binding {
    private static final String TABLE = "SXC_EXIT";

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of(TABLE, "IMP_NAME").each("filters[FLT_VAL]").when((reading, row) -> row.has("FLT_VAL")), this);
    }

    @Override
    public void read(Reading reading) {
        reading.properties().set("badi", reading.tables().first(TABLE).get("EXIT_NAME"));
    }

    @Override
    public void write(Writing writing) {
        if (writing.tables().rows(TABLE).isEmpty()) {
            writing.tables().add(TABLE).set("IMP_NAME", writing.name());
        }
        writing.tables()
                .rows(TABLE)
                .forEach(row -> row.set("EXIT_NAME", writing.properties().text("badi")));
    }
}
