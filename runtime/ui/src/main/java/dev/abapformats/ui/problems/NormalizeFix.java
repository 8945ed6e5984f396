package dev.abapformats.ui.problems;

import dev.abapformats.api.support.Plural;
import dev.abapformats.ui.support.Containers;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.workspace.ProblemMarkers;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.jspecify.annotations.Nullable;

/** Mends the layout of the marked files, and of no others. */
final class NormalizeFix extends WorkbenchMarkerResolution {
    private final IMarker origin;

    NormalizeFix(IMarker origin) {
        this.origin = origin;
    }

    @Override
    public String getLabel() {
        return "Normalize the file";
    }

    @Override
    public String getDescription() {
        return "Rewrites the file as its format's own tool does. No value changes.";
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public IMarker[] findOtherMarkers(IMarker[] markers) {
        return Stream.of(markers)
                .filter(marker -> !marker.equals(origin) && repositoryOf(marker).equals(repositoryOf(origin)))
                .toArray(IMarker[]::new);
    }

    @Override
    public void run(IMarker marker) {
        run(new IMarker[] {marker}, new NullProgressMonitor());
    }

    @Override
    public void run(IMarker[] markers, IProgressMonitor unused) {
        List<IFile> files = Stream.of(markers)
                .map(marker -> (IFile) marker.getResource())
                .distinct()
                .toList();
        IContainer repository = Containers.named(repositoryOf(origin)).orElse(null);
        if (repository != null && !files.isEmpty() && EngineServices.isAtHand() && Jobs.saveEditors(files)) {
            Jobs.start("Normalize " + Plural.count(files.size(), "file"), monitor -> {
                SubMonitor steps = SubMonitor.convert(monitor, 2);
                List<String> rewritten = EngineServices.workspace().normalize(repository, files, steps.split(1));
                EngineServices.workspace().validate(repository, files, steps.split(1));
                return Plural.count(rewritten.size(), "file") + " rewritten.";
            });
        }
    }

    static String repositoryOf(IMarker marker) {
        return marker.getAttribute(ProblemMarkers.NORMALIZE_IN, "");
    }
}
