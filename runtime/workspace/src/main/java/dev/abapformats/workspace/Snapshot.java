package dev.abapformats.workspace;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Path;

/**
 * A container that is to be written, at one moment. It need not exist.
 *
 * @param stamps the modification stamp of each file, by path
 */
record Snapshot(IContainer container, FileTree files, Map<String, Long> stamps) {
    static Snapshot of(IContainer container) throws CoreException, IOException {
        IProject project = container.getProject();
        if (!project.exists()) {
            requireRoomFor(project);
            return empty(container);
        }
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
        if (project.isOpen() && !container.exists()) {
            return empty(container);
        }
        FileTree files = ContainerTree.of(container);
        Map<String, Long> stamps = new HashMap<>();
        for (String path : files.paths()) {
            IFile file = container.getFile(new Path(null, path));
            ContainerTree.requireInside(file, container, path);
            stamps.put(path, file.getModificationStamp());
        }
        return new Snapshot(container, files, stamps);
    }

    /** A write-only format takes no update, but can fill an empty container. */
    Target asTarget(String format) {
        return stamps.isEmpty() ? Target.memory(format) : Target.memory(format, files);
    }

    private static Snapshot empty(IContainer container) {
        return new Snapshot(container, new MemoryTree(Map.of()), Map.of());
    }

    /** A project that was deleted without its contents has left a folder, which a new one would adopt. */
    private static void requireRoomFor(IProject project) throws CoreException {
        IPath place = project.getWorkspace().getRoot().getLocation().append(project.getName());
        if (place.toFile().exists()) {
            throw EclipseFailures.saying(
                    place.toOSString() + " exists, but is no project. Import it as one, or choose another name.");
        }
    }
}
