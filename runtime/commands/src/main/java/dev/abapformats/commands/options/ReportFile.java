package dev.abapformats.commands.options;

import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option, as a picocli mixin. */
public final class ReportFile {

    @Option(names = "--report", paramLabel = "FILE", description = "Writes every diagnostic to this file, as JSON.")
    private @Nullable Path file;

    /** Writes a report's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(file);
    }

    /** To be asked first, since a failure afterwards would leave a target without its report. */
    public void requireWritable() {
        if (file != null && !isWritable(file)) {
            throw new CommandException("The report cannot be written to " + file + ".");
        }
    }

    static boolean isWritable(Path file) {
        Path nearest = file.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return Files.isDirectory(nearest) != Files.exists(file) && Files.isWritable(nearest);
    }

    /** Writes the report, if one is wanted. */
    public void write(Content content) throws IOException {
        if (file != null) {
            write(file, content);
        }
    }

    static void write(Path file, Content content) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
    }
}
