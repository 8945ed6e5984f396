package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.engine.carry.CarryHeader;
import dev.abapformats.engine.files.OpenTree;
import dev.abapformats.engine.files.Trees;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one way from a source to a repository: open its files, add what a carry folder knows of them, settle their format,
 * check the options, and index. Most callers take all steps at once with {@link #open}.
 */
public final class RepositoryOpener implements AutoCloseable {
    private final FormatRegistry registry;
    private final Source source;
    private final OpenTree files;
    private @Nullable GuardedFormat format;
    private @Nullable Step step;

    /** What stands between reading and writing: it makes another repository of the one that the files hold. */
    @FunctionalInterface
    public interface Step {
        OpenRepository apply(OpenRepository stored) throws IOException;
    }

    private RepositoryOpener(FormatRegistry registry, Source source, OpenTree files, @Nullable GuardedFormat format) {
        this.registry = registry;
        this.source = source;
        this.files = files;
        this.format = format;
    }

    /** Opens a source's files. */
    public static RepositoryOpener of(FormatRegistry registry, Source source) throws IOException {
        return of(registry, source, Trees.open(source));
    }

    /** Takes a source whose files are open already. */
    public static RepositoryOpener of(FormatRegistry registry, Source source, OpenTree files) throws IOException {
        return new RepositoryOpener(registry, withCarriedFacts(registry, source, files), files, null);
    }

    /** Presents objects that come from no repository as one. */
    public static RepositoryOpener of(FormatRegistry registry, List<AbapObject> objects) throws IOException {
        Source none = Source.of(new MemoryTree(Map.of()));
        return new RepositoryOpener(registry, none, Trees.open(none), new GuardedFormat("", new GivenObjects(objects)));
    }

    /** Opens a source that may be from before its first object. Closing the result closes its files. */
    public static OpenRepository open(FormatRegistry registry, Source source) throws IOException {
        RepositoryOpener opener = of(registry, source);
        try {
            // Before the first object, a folder is empty and a revision has perhaps a README.
            boolean mayBeEmpty = opener.files.paths().isEmpty()
                    || CarryHeader.isIn(opener.files)
                    || source.path().filter(Files::exists).isEmpty();
            opener.format = FormatRecognition.formatOf(registry, opener.source, opener.files, mayBeEmpty);
            return opener.index();
        } catch (IOException | RuntimeException e) {
            opener.close();
            throw e;
        }
    }

    /** The source, with the carry folder's word on the format and root package where the user left them open. */
    public static Source withCarriedFacts(FormatRegistry registry, Source source, FileTree files) throws IOException {
        CarryHeader header;
        try {
            header = CarryHeader.of(files).orElse(null);
        } catch (FormatException onlyAConversionNeedsTheFolder) {
            return source;
        }
        if (header == null) {
            return source;
        }
        boolean isKnown = registry.getFormatPlugin(header.convertedFormat()).isPresent();
        Source named = source.format().isEmpty() && isKnown ? source.withFormat(header.convertedFormat()) : source;
        return named.rootPackage().isEmpty()
                ? named.withRootPackage(header.origin().rootPackage())
                : named;
    }

    /** The same files, below a root package that is known from elsewhere. */
    public RepositoryOpener withRootPackage(String name) {
        RepositoryOpener copy = new RepositoryOpener(registry, source.withRootPackage(name), files, format);
        copy.step = step;
        return copy;
    }

    /** The same files, whose repository goes through a step whenever it is indexed. */
    public RepositoryOpener through(Step between) {
        RepositoryOpener copy = new RepositoryOpener(registry, source, files, format);
        copy.step = between;
        return copy;
    }

    /** Whether its repository is another than the one that its files hold. */
    public boolean hasStep() {
        return step != null;
    }

    public Source source() {
        return source;
    }

    public FileTree files() {
        return files;
    }

    /**
     * The format that the source names, or else the one that its files are in.
     *
     * @throws FormatException if that format finds nothing there, since reading nothing would pass for success
     */
    public GuardedFormat format() throws IOException {
        if (format == null) {
            // A conversion that could take no object at all leaves nothing but its carry folder.
            format = FormatRecognition.formatOf(registry, source, files, CarryHeader.isIn(files));
        }
        return format;
    }

    public OpenRepository index() throws IOException {
        Options.requireKnown(source.options(), format());
        return index(Options.of(format(), source.options()));
    }

    /** Indexes with options that the caller has checked. */
    public OpenRepository index(Map<String, String> options) throws IOException {
        OpenRepository stored = OpenRepository.index(format(), files, options, source.rootPackage());
        return step == null ? stored : step.apply(stored);
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
