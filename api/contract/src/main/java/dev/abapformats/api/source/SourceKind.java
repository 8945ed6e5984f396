package dev.abapformats.api.source;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Brings the files of sources that have an {@link Address}. Publish one as an OSGi service, or list it for
 * {@code ServiceLoader}. A format then reads the files as it would a folder's. Several threads may call it at once.
 */
@ConsumerType
public interface SourceKind {
    /** The {@linkplain Address#scheme() schemes} of the addresses that it takes, in lower case. */
    Set<String> schemes();

    /**
     * Fetches a source. The files must tell of every object that it has, but need the content only of packages and of
     * the objects that its {@linkplain Source#selection() selection} chooses.
     *
     * @param source its address, selection and options; an option that is not known here is another's. Variables and
     *     the prompt come from its {@linkplain Source#environment() environment}, never from the process.
     * @param monitor to be told and asked on the calling thread only
     * @throws FormatException if the source as a whole cannot be had
     * @throws CancellationException if the monitor asks for it, or the thread is interrupted
     */
    FileTree fetch(Source source, Monitor monitor) throws IOException;

    /** Like {@link #fetch}, for a caller that will not read any object. */
    default FileTree list(Source source, Monitor monitor) throws IOException {
        return fetch(source, monitor);
    }
}
