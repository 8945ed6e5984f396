package dev.abapformats.commands.options;

import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Target;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --strict} and {@code --accept}, as a picocli mixin. The target then says which findings it refuses. */
public final class StrictOptions {

    @Option(names = "--strict", description = "Writes nothing and exits with 1 if anything would be lost or refused.")
    private boolean strict;

    @Option(
            names = "--accept",
            split = ",",
            paramLabel = "CAUSE",
            description =
                    "With --strict: takes the losses with this id, as the summary shows it, and still reports them.")
    private List<String> accepted = new ArrayList<>();

    public Target appliedTo(Target target) {
        return (strict ? target.strict() : target).accepting(accepted);
    }

    public PushTarget appliedTo(PushTarget target) {
        return (strict ? target.strict() : target).accepting(accepted);
    }
}
