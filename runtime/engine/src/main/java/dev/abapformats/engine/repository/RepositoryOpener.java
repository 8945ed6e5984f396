package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import java.io.IOException;
import java.nio.file.Files;

/** Opens sources with what their carry folder knows: their format, and the root package that this may not store. */
public final class RepositoryOpener {

    private RepositoryOpener() {}

    /** Opens a source, detects its format unless that is known, and indexes it. */
    public static OpenRepository open(FormatRegistry registry, Source source) throws IOException {
        OpenTree files = Trees.open(source);
        boolean opened = false;
        try {
            Source known = withCarriedFacts(registry, source, files);
            // Before the first object, a folder is empty and a revision has perhaps a README.
            boolean mayBeEmpty = files.paths().isEmpty()
                    || source.path().filter(Files::exists).isEmpty();
            GuardedFormat format = FormatChoice.formatOf(registry, known, files, mayBeEmpty);
            Options.requireKnown(known.options(), format);
            OpenRepository repository =
                    OpenRepository.index(format, files, Options.of(format, known.options()), known.rootPackage());
            opened = true;
            return repository;
        } finally {
            if (!opened) {
                files.close();
            }
        }
    }

    /** The source, with the carry folder's word on what the user left open. */
    public static Source withCarriedFacts(FormatRegistry registry, Source source, FileTree files) throws IOException {
        try {
            return CarryHeader.of(files)
                    .map(header -> withFactsOf(header, registry, source))
                    .orElse(source);
        } catch (FormatException onlyAConversionNeedsTheFolder) {
            return source;
        }
    }

    /** The same for a header that has been read already. */
    public static Source withFactsOf(CarryHeader header, FormatRegistry registry, Source source) {
        boolean isKnown = registry.getFormatPlugin(header.convertedFormat()).isPresent();
        Source named = source.format().isEmpty() && isKnown ? source.withFormat(header.convertedFormat()) : source;
        return named.rootPackage().isEmpty()
                ? named.withRootPackage(header.origin().rootPackage())
                : named;
    }
}
