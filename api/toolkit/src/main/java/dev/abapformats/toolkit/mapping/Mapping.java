package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import java.util.List;

/**
 * How the objects of one type are stored in tables.
 *
 * @param bindings the bindings, applied in order
 */
public record Mapping(List<Binding> bindings) {
    /** Copies the bindings. */
    public Mapping {
        bindings = List.copyOf(bindings);
    }

    /** A mapping of these bindings. */
    public static Mapping of(Binding... bindings) {
        return new Mapping(List.of(bindings));
    }

    /** The object that a reading's rows and sources hold, without a remainder. */
    public AbapObject read(Reading reading) {
        for (Binding binding : bindings) {
            binding.read(reading);
        }
        return reading.build();
    }

    /** The rows of an object. */
    public Writing write(AbapObject object, FormatContext context) {
        Writing writing = new Writing(object, context);
        for (Binding binding : bindings) {
            binding.write(writing);
        }
        return writing;
    }
}
