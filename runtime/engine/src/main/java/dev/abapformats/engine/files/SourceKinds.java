package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.source.SourceKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/** The kinds of source at hand. */
public final class SourceKinds {
    private final Supplier<List<SourceKind>> kinds;

    @FunctionalInterface
    private interface Request {
        FileTree of(SourceKind kind) throws IOException;
    }

    /** The supplier is asked only when an address is met, so that no other run loads a kind's classes. */
    public SourceKinds(Supplier<List<SourceKind>> kinds) {
        this.kinds = kinds;
    }

    /** The kinds that a class loader lists. */
    public static SourceKinds listedIn(ClassLoader loader) {
        return new SourceKinds(() -> ServiceLoader.load(SourceKind.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** The source with its files at hand. One without an address has them already. */
    public Source fetch(Source source, Monitor monitor) throws IOException {
        return open(source, kind -> kind.fetch(source, monitor));
    }

    /** The same, for a conversion: the target's options count for the source too. */
    public Source fetch(Source source, Target target, Monitor monitor) throws IOException {
        return open(source, kind -> {
            Source asked = source;
            for (Map.Entry<String, String> option : target.options().entrySet()) {
                asked = asked.withOption(option.getKey(), option.getValue());
            }
            return kind.fetch(asked, monitor);
        });
    }

    /** The same, for reading one object. */
    public Source fetch(Source source, ObjectKey key, Monitor monitor) throws IOException {
        Selection one = Selection.ALL.withTypes(List.of(key.type())).withNames(List.of(key.name()));
        return open(source, kind -> kind.fetch(source.withSelection(one), monitor));
    }

    /** The source with enough files to list its objects. */
    public Source list(Source source, Monitor monitor) throws IOException {
        return open(source, kind -> kind.list(source, monitor));
    }

    private Source open(Source source, Request request) throws IOException {
        if (source.address().isEmpty() || source.tree().isPresent()) {
            return source;
        }
        Address address = source.address().get();
        try {
            return source.withFiles(request.of(kindOf(address)));
        } catch (FormatException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            throw new FormatException(
                    Diagnostic.error(Codes.PLUGIN_FAILED, "The plug-in for " + address.scheme() + ":// failed: " + e));
        }
    }

    private SourceKind kindOf(Address address) {
        return kindOf(address, kinds.get(), SourceKind::schemes, "reads");
    }

    /** The plug-in for an address. The verb says what is to be done with it. */
    public static <K> K kindOf(Address address, List<K> kinds, Function<K, Set<String>> schemes, String verb) {
        Set<String> known = new TreeSet<>();
        for (K kind : kinds) {
            if (schemes.apply(kind).contains(address.scheme())) {
                return kind;
            }
            known.addAll(schemes.apply(kind));
        }
        throw new FormatException(Diagnostic.error(
                Codes.NOT_FOUND,
                "No plug-in " + verb + " addresses that start with " + address.scheme() + "://."
                        + Spelling.hint(address.scheme(), known) + " Available: "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + "."));
    }
}
