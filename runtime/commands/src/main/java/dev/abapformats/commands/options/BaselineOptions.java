package dev.abapformats.commands.options;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.output.json.Baseline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --baseline} and {@code --write-baseline}, as a picocli mixin. */
public final class BaselineOptions {

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Reports and fails only on findings that are not in this file.")
    private @Nullable Path known;

    @Option(
            names = "--write-baseline",
            paramLabel = "FILE",
            description = "Writes all findings to this file for --baseline, and exits with 0.")
    private @Nullable Path wanted;

    /** The baseline to go by. To be asked first, since it also refuses the slips in both options. */
    public Optional<Baseline> read() throws IOException {
        if (known != null && wanted != null) {
            throw new CommandException("--write-baseline takes all findings, so it does not go with --baseline.");
        }
        if (wanted != null && !ReportFile.isWritable(wanted)) {
            throw new CommandException("The baseline cannot be written to " + wanted + ".");
        }
        if (wanted != null
                && Files.exists(wanted)
                && Files.size(wanted) > 0
                && !Baseline.isMarked(Files.readAllBytes(wanted))) {
            throw new CommandException(wanted + " exists and is no baseline. Remove it, or choose another name.");
        }
        if (known != null && !Files.isRegularFile(known)) {
            throw new CommandException(
                    "There is no baseline " + known + ". Make it with --write-baseline " + known + ".");
        }
        return known == null
                ? Optional.empty()
                : Optional.of(Baseline.parse(known.toString(), Files.readAllBytes(known)));
    }

    /** Writes the baseline if one is wanted, and returns its file. */
    public Optional<Path> write(Validation validation) throws IOException {
        if (wanted == null) {
            return Optional.empty();
        }
        // A broken descriptor hides every object, so a baseline that knew it would let anything pass.
        if (validation.objects() == 0 && validation.count(Severity.ERROR) > 0) {
            throw new CommandException(
                    "No baseline was written, since no object could be checked. Run validate without --write-baseline to see why.");
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        Baseline.write(validation.diagnostics(), content);
        ReportFile.write(wanted, content::writeTo);
        return Optional.of(wanted);
    }
}
