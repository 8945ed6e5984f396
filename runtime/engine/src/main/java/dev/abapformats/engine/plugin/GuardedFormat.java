package dev.abapformats.engine.plugin;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.format.RepositoryLayout;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A plug-in for the length of one operation. Whatever it throws becomes a {@link FormatException} that names it. */
public final class GuardedFormat {

    private final String id;
    private final FormatPlugin plugin;
    private volatile @Nullable Set<String> supportedTypes;

    /** A call into the plug-in. */
    @FunctionalInterface
    public interface Call<T> {
        T run() throws IOException;
    }

    public GuardedFormat(String id, FormatPlugin plugin) {
        this.id = id;
        this.plugin = plugin;
    }

    /** The registered format with an id, in any case. */
    public static GuardedFormat require(FormatRegistry registry, String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        return new GuardedFormat(
                lower,
                registry.requireFormatPlugin(registry.getFormatPlugin(lower).isPresent() ? lower : id));
    }

    public String id() {
        return id;
    }

    /** The plug-in itself. Use it inside {@link #call}. */
    public FormatPlugin plugin() {
        return plugin;
    }

    public boolean canRead() {
        return call(plugin::reader).isPresent();
    }

    public boolean canWrite() {
        return call(plugin::writer).isPresent();
    }

    /** Whether the format maps a type to the model. The answer holds for the whole operation. */
    public boolean supports(String type) {
        Set<String> types = supportedTypes;
        if (types == null) {
            types = call(() -> Set.copyOf(plugin.supportedTypes()));
            supportedTypes = types;
        }
        return types.contains(type);
    }

    /** The format, if its sources show only some objects, and only parts of those. */
    public Optional<PartialFormat> partial() {
        return plugin instanceof PartialFormat partial ? Optional.of(partial) : Optional.empty();
    }

    public boolean isPartial() {
        return plugin instanceof PartialFormat;
    }

    public RepositoryReader reader() {
        return call(plugin::reader).orElseThrow(() -> oneWay("written, not read"));
    }

    public RepositoryLayout layout(FormatContext context) {
        RepositoryWriter writer = call(plugin::writer).orElseThrow(() -> oneWay("read, not written"));
        return call(() -> writer.layout(context));
    }

    public FormatHandler handler(String type) {
        return call(() -> plugin.getHandler(type)).orElseThrow(() -> unsupported(type));
    }

    /** Whether a file that was written for an object of a type is only its share of a file. */
    public boolean isShare(String type, String path) {
        return call(() -> handler(type).isShare(FileTree.nameOf(path)));
    }

    public AbapObject read(ObjectFiles files, FormatContext context) {
        FormatHandler handler = handler(files.key().type());
        return call(() -> handler.read(files, context));
    }

    /** An object's files, sorted by name. */
    public NavigableMap<String, Bytes> write(AbapObject object, FormatContext context) {
        FormatHandler handler = handler(object.key().type());
        return call(() -> new TreeMap<>(Map.copyOf(handler.write(object, context))));
    }

    /** The failure for an object of a type that the format does not map. */
    public FormatException unsupported(String type) {
        return new FormatException(Diagnostic.warning(
                Codes.UNSUPPORTED_TYPE, "There is no mapping to " + id + " for objects of type " + type + "."));
    }

    /** Fails if the plug-in has left the registry, since nothing that it did meanwhile can be trusted. */
    @SuppressWarnings("ReferenceEquality")
    public void requireStillIn(FormatRegistry registry) {
        if (!id.isEmpty() && registry.getFormatPlugin(id).orElse(null) != plugin) {
            throw failure("was removed or replaced while it was in use. Run the command again.");
        }
    }

    /** Runs code of the plug-in, which must not answer null. */
    public <T> T call(Call<T> call) {
        try {
            return Objects.requireNonNull(call.run(), "it answered null");
        } catch (FormatException | CancellationException e) {
            throw e;
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(Objects.requireNonNull(e.getCause()));
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            StackTraceElement[] trace = e.getStackTrace();
            throw failure("failed: " + e + (trace.length == 0 ? "" : " (at " + trace[0] + ")"));
        }
    }

    /** A fault of the plug-in; {@code what} completes a sentence about it. */
    public FormatException failure(String what) {
        return new FormatException(Diagnostic.error(Codes.PLUGIN_FAILED, "Format plugin \"" + id + "\" " + what));
    }

    private FormatException unreadable(IOException e) {
        String message = "Format plugin \"" + id + "\" could not read a file: " + IoFailures.reason(e) + ".";
        String file = e instanceof FileSystemException known ? known.getFile() : null;
        return new FormatException(Diagnostic.error(Codes.UNREADABLE, message).in(file == null ? "" : file));
    }

    private FormatException oneWay(String how) {
        return new FormatException(
                Diagnostic.error(Codes.UNKNOWN_FORMAT, "The format \"" + id + "\" can only be " + how + "."));
    }
}
