package dev.abapformats.api.model;

import java.util.List;

/**
 * Whatever a format holds that the model does not. That format writes it back in its place; for any other format the
 * leftovers say what stays behind. It is plain data, so it may outlive the bundle that made it.
 *
 * @param format the id of the format that understands {@code data}; empty for {@link #NONE}
 * @param data private to that format
 * @param leftovers what {@code data} holds beyond layout
 */
public record Remainder(String format, Struct data, List<Leftover> leftovers) {

    /** Nothing beyond the model. */
    public static final Remainder NONE = new Remainder("", Struct.EMPTY, List.of());

    /** Copies the leftovers. */
    public Remainder {
        leftovers = List.copyOf(leftovers);
    }

    /** The data if it is the given format's, otherwise an empty structure. */
    public Struct dataFor(String formatId) {
        return format.equals(formatId) ? data : Struct.EMPTY;
    }
}
