package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Listing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;

/** Shows diagnostics in the Problems view and in editors. */
public final class ProblemMarkers {
    /** The type of the markers. It is a problem marker, and lasts across restarts. */
    public static final String TYPE = "dev.abapformats.workspace.problem";

    /** The marker attribute that holds {@link Diagnostic#code()}, for quick fixes and filters. */
    public static final String CODE = "code";

    /**
     * The marker attribute that a finding has if {@link WorkspaceOperations#normalize} mends it: the full path of the
     * container to normalize.
     */
    public static final String NORMALIZE_IN = "normalizeIn";

    private static final String OBJECT_TYPE = "objectType";
    private static final String OBJECT_NAME = "objectName";

    private ProblemMarkers() {}

    /**
     * Replaces a container's markers with the diagnostics of an operation that had it as its source. One that names no
     * file of the container goes on the container itself. The counts of {@linkplain Codes#OMITTED omitted} values are no
     * problems, and get no marker.
     */
    public static void replace(IContainer container, List<Diagnostic> diagnostics) throws CoreException {
        replace(container, diagnostics, key -> true, diagnostic -> false);
    }

    /** Replaces the markers of some objects, and those of no object. */
    static void replace(
            IContainer container,
            List<Diagnostic> diagnostics,
            Predicate<ObjectKey> objects,
            Predicate<Diagnostic> mendable)
            throws CoreException {
        BiPredicate<String, String> concerns =
                (type, name) -> type.isEmpty() || name.isEmpty() || objects.test(new ObjectKey(type, name));
        IWorkspace workspace = container.getWorkspace();
        workspace.run(
                monitor -> {
                    for (IMarker old : container.findMarkers(TYPE, true, IResource.DEPTH_INFINITE)) {
                        if (concerns.test(old.getAttribute(OBJECT_TYPE, ""), old.getAttribute(OBJECT_NAME, ""))) {
                            old.delete();
                        }
                    }
                    for (Diagnostic diagnostic : diagnostics) {
                        if (!diagnostic.code().equals(Codes.OMITTED)
                                && concerns.test(diagnostic.type(), diagnostic.name())) {
                            mark(container, diagnostic, mendable.test(diagnostic));
                        }
                    }
                },
                workspace.getRuleFactory().markerRule(container),
                IWorkspace.AVOID_UPDATE,
                null);
    }

    /**
     * Like {@link #replace(IContainer, List)}, but a diagnostic that names only an object, as a loss may, goes on the
     * first file that the container's listing has for it.
     */
    public static void replace(IContainer container, List<Diagnostic> diagnostics, Listing listing)
            throws CoreException {
        Map<List<String>, String> files = new HashMap<>();
        for (ObjectEntry object : listing.objects()) {
            if (!object.files().isEmpty()) {
                files.putIfAbsent(
                        List.of(object.key().type(), object.key().name()),
                        object.files().get(0));
            }
        }
        replace(
                container,
                diagnostics.stream()
                        .map(d -> d.file().isEmpty() ? d.in(files.getOrDefault(List.of(d.type(), d.name()), "")) : d)
                        .toList());
    }

    private static void mark(IContainer container, Diagnostic diagnostic, boolean isMendable) throws CoreException {
        IResource named = diagnostic.file().isEmpty() ? null : container.findMember(diagnostic.file());
        IResource resource = named != null && container.contains(named) ? named : container;
        String subject = (diagnostic.type() + " " + diagnostic.name() + " " + diagnostic.place()).strip();
        String message = subject.isEmpty() ? diagnostic.message() : subject + ": " + diagnostic.message();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(CODE, diagnostic.code());
        attributes.put(OBJECT_TYPE, diagnostic.type());
        attributes.put(OBJECT_NAME, diagnostic.name());
        if (isMendable && resource instanceof IFile) {
            attributes.put(NORMALIZE_IN, container.getFullPath().toString());
        }
        attributes.put(IMarker.MESSAGE, shortened(message));
        attributes.put(
                IMarker.SEVERITY,
                switch (diagnostic.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                });
        if (resource instanceof IFile && diagnostic.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, diagnostic.line());
        }
        resource.createMarker(TYPE, attributes);
    }

    /** Eclipse refuses an attribute of more than 65,535 bytes, and a message may quote a user's text. */
    private static String shortened(String message) {
        int longest = 2000;
        return message.length() > longest ? message.substring(0, longest) + "…" : message;
    }
}
