package dev.abapformats.api.format;

import java.util.List;

/**
 * A setting of a format.
 *
 * @param key the word before {@code =} in {@code --option}
 * @param description what it does, and what happens without it
 * @param values the values it takes; empty if any text will do
 */
public record FormatOption(String key, String description, List<String> values) {

    /** Copies the values. */
    public FormatOption {
        values = List.copyOf(values);
    }
}
