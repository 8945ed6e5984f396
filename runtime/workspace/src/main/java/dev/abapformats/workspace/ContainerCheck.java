package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** Validates and normalizes the repository in a container: all of it, or the objects that some files belong to. */
final class ContainerCheck {
    private static final Set<String> LAYOUT = Set.of(Codes.CONVENTION, Codes.LINE_ENDS);

    private final Operations operations;
    private final IContainer container;
    private final ContainerTree files;
    private final Set<String> paths;
    private final Source source;

    /** @param some the files of interest; none stands for all */
    ContainerCheck(Operations operations, IContainer container, Collection<IFile> some)
            throws CoreException, IOException {
        this.operations = operations;
        this.container = container;
        this.files = ContainerTree.of(container);
        this.paths = some.stream()
                .map(file -> file.getFullPath()
                        .makeRelativeTo(container.getFullPath())
                        .toString())
                .collect(Collectors.toSet());
        this.source = paths.isEmpty() ? Source.of(files) : narrowed(Source.of(files));
    }

    Validation validate() throws CoreException, IOException {
        Validation result = operations.validate(source);
        Selection chosen = source.selection();
        Predicate<Diagnostic> isLayout = finding -> LAYOUT.contains(finding.code());
        Set<String> mendable =
                result.objects() > 0 && result.diagnostics().stream().anyMatch(isLayout)
                        ? Set.copyOf(operations.checkLayout(source).files())
                        : Set.of();
        ProblemMarkers.replace(
                container,
                result.diagnostics(),
                chosen::admits,
                isLayout.and(finding -> mendable.contains(finding.file())));
        return result;
    }

    List<String> normalize() throws CoreException, IOException {
        Map<String, Bytes> after = new HashMap<>(operations.normalized(source).files());
        after.keySet().removeIf(path -> !paths.isEmpty() && !paths.contains(path));
        Map<String, Bytes> before = new HashMap<>();
        for (String path : after.keySet()) {
            before.put(path, files.read(path));
        }
        MemoryTree rewritten = new MemoryTree(after);
        new ContainerChange(container).apply(new MemoryTree(before), rewritten);
        return rewritten.paths();
    }

    /** A file of no object, such as a descriptor, bears on every object. So does a package. */
    private Source narrowed(Source whole) throws IOException {
        Listing listing;
        try {
            listing = operations.list(whole);
        } catch (FormatException brokenAsAWhole) {
            return whole;
        }
        Set<String> unclaimed = new HashSet<>(paths);
        Set<ObjectKey> keys = new HashSet<>();
        for (ObjectEntry object : listing.objects()) {
            if (!object.key().type().equals("DEVC") && unclaimed.removeAll(object.files())) {
                keys.add(object.key());
            }
        }
        Selection selection = Selection.ALL
                .withTypes(keys.stream().map(ObjectKey::type).toList())
                .withNames(keys.stream().map(ObjectKey::name).toList());
        return whole.withFormat(listing.format()).withSelection(unclaimed.isEmpty() ? selection : Selection.ALL);
    }
}
