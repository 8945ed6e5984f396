package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.RepositoryReader.Evidence;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.engine.plugin.Detection;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import java.io.IOException;
import java.util.Optional;

/** Settles a source's format, and where it has none, looks for the likely slip. */
final class FormatRecognition {
    private FormatRecognition() {}

    /** The format that a source names, or else the one that its files are in. */
    static GuardedFormat formatOf(FormatRegistry registry, Source source, FileTree files, boolean mayBeEmpty)
            throws IOException {
        FileTree content = RepositoryFiles.of(files).visible();
        if (source.format().isEmpty()) {
            Detection detection = Detection.of(registry, content);
            if (detection.formats().isEmpty()) {
                for (RegisteredFormat format : registry.status().formats()) {
                    refuseInnerFolder(new GuardedFormat(format.id(), format.plugin()), source, files);
                }
            }
            return detection.single(registry, source.toString());
        }
        GuardedFormat named = GuardedFormat.require(registry, source.format());
        if (!named.canRead()
                || named.call(() -> named.reader().recognise(content)) != Evidence.NONE
                || !OpenRepository.index(named, content, Options.of(named, source.options()), source.rootPackage())
                        .objects()
                        .isEmpty()) {
            return named;
        }
        refuseInnerFolder(named, source, files);
        Detection others = Detection.of(registry, content);
        if (!others.formats().isEmpty()) {
            throw nothingIn(
                    source, named, ", which looks like " + others.names() + ". Correct --from, or leave it out.");
        }
        if (!mayBeEmpty) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    "There are no objects in the format " + named.id() + " in " + source + ". Check the path."));
        }
        return named;
    }

    private static void refuseInnerFolder(GuardedFormat format, Source source, FileTree files) throws IOException {
        Optional<EnclosingRepository> enclosure = EnclosingRepository.of(format, source, files);
        if (enclosure.isPresent()) {
            throw nothingIn(
                    source,
                    format,
                    ", which is a folder inside the repository "
                            + enclosure.get().folder() + ". Name that folder.");
        }
    }

    private static FormatException nothingIn(Source source, GuardedFormat format, String cause) {
        return new FormatException(Diagnostic.error(
                Codes.UNKNOWN_FORMAT, "The format " + format.id() + " finds nothing in " + source + cause));
    }
}
