package dev.abapformats.commands.output;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.registry.FormatRegistry;
import java.util.Optional;

/** What the target's format says of losses, such as that a pull deletes them from a system. */
public final class LossWarning {
    private LossWarning() {}

    /** Empty if nothing is lost. */
    public static Optional<String> of(Conversion result, FormatRegistry registry) {
        return result.losses().isEmpty()
                ? Optional.empty()
                : registry.getFormatPlugin(result.targetFormat()).flatMap(FormatPlugin::lossWarning);
    }
}
