package org.example.eclipse;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.workspace.ContainerTree;
import dev.abapformats.workspace.ProblemMarkers;
import dev.abapformats.workspace.WorkspaceOperations;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the menu commands of an ADT plug-in would run in their jobs. It names no format. */
@Component(service = ProjectCommands.class)
public final class ProjectCommands {
    private final FormatRegistry formats;
    private final WorkspaceOperations workspace;

    @Activate
    public ProjectCommands(@Reference Operations operations) {
        formats = operations.registry();
        workspace = new WorkspaceOperations(operations);
    }

    /** The formats to offer as a target at this moment. */
    public List<String> targetFormats() {
        return formats.listFormatPlugins().stream()
                .filter(format -> format.writer().isPresent())
                .map(FormatPlugin::id)
                .toList();
    }

    /** Converts one project into another, and marks what was lost on the source's files. */
    public void convert(IProject source, IProject target, String format, IProgressMonitor monitor)
            throws CoreException {
        Conversion result = workspace.convert(source, target, format, monitor);
        Listing objects = workspace.run(null, operations -> operations.list(Source.of(ContainerTree.of(source))));
        ProblemMarkers.replace(source, result.diagnostics(), objects);
    }

    /** Shows a project's faults in the Problems view. */
    public void validate(IProject project, IProgressMonitor monitor) throws CoreException {
        Source source = Source.of(ContainerTree.of(project));
        Validation result = workspace.run(monitor, operations -> operations.validate(source));
        ProblemMarkers.replace(project, result.diagnostics());
    }

    /** Writes objects from a live system into a project, leaving its other objects alone. */
    public Conversion export(List<AbapObject> objects, IProject project, String format, IProgressMonitor monitor)
            throws CoreException {
        return workspace.write(project, format, monitor, (operations, target) -> operations.write(objects, target));
    }
}
