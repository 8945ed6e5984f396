package dev.abapformats.toolkit.types.authorization;

import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.function.Supplier;

/** Keeps an authorization object's row of flags even if none of them is set. */
public final class SusoTables implements Supplier<Mapping>, Binding {
    private static final String FLAGS = "TOBJVORFLG";
    private static final String HAS_ROW = "hasRowOfFlags";

    @Override
    public Mapping get() {
        return Mapping.of(this);
    }

    @Override
    public void read(Reading reading) {
        reading.properties().set(HAS_ROW, Flag.of(!reading.tables().rows(FLAGS).isEmpty()));
    }

    @Override
    public void write(Writing writing) {
        if (writing.properties().flag(HAS_ROW) && writing.tables().rows(FLAGS).isEmpty()) {
            writing.tables().add(FLAGS).set("OBJCT", writing.name());
        }
    }
}
