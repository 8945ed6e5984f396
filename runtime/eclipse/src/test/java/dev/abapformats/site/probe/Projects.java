package dev.abapformats.site.probe;

import dev.abapformats.workspace.ContainerTree;
import dev.abapformats.workspace.ProblemMarkers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** The probe's hands and eyes in the workspace. */
final class Projects {
    interface Action {
        void run() throws CoreException;
    }

    private Projects() {}

    static IProject create(String name) throws CoreException {
        return create(name, null);
    }

    static IProject create(String name, Path location) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProjectDescription description = workspace.newProjectDescription(name);
        description.setLocationURI(location == null ? null : location.toUri());
        IProject project = workspace.getRoot().getProject(name);
        project.create(description, null);
        project.open(null);
        return project;
    }

    static String text(IFile file) throws IOException {
        return Files.readString(file.getLocation().toFile().toPath());
    }

    static void save(IFile file, String text) throws CoreException {
        file.setContents(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), IResource.NONE, null);
    }

    /** All files and folders, but for the settings that Eclipse writes on its own. */
    static List<String> onDisk(IProject project) throws IOException {
        Path root = project.getLocation().toFile().toPath();
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.skip(1)
                    .map(path -> root.relativize(path).toString().replace('\\', '/'))
                    .filter(path -> !path.startsWith(".settings"))
                    .sorted()
                    .toList();
        }
    }

    /** Our markers as the Problems view finds them, each as file, line, severity and code. */
    static List<String> markers(IProject project) throws CoreException {
        List<String> markers = new ArrayList<>();
        for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
            if (marker.getType().equals(ProblemMarkers.TYPE)) {
                String severity = List.of("info", "warning", "error").get(marker.getAttribute(IMarker.SEVERITY, -1));
                markers.add(marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + severity + " " + marker.getAttribute(ProblemMarkers.CODE, ""));
            }
        }
        return markers;
    }

    /** The files that an action adds, writes or deletes. */
    static Set<String> touched(IProject project, Action action) throws CoreException {
        Map<String, Long> before = stamps(project);
        action.run();
        Map<String, Long> after = stamps(project);
        Set<String> touched = new TreeSet<>(before.keySet());
        touched.addAll(after.keySet());
        touched.removeIf(path -> Objects.equals(before.get(path), after.get(path)));
        return touched;
    }

    private static Map<String, Long> stamps(IProject project) throws CoreException {
        return ContainerTree.of(project).paths().stream()
                .collect(Collectors.toMap(
                        path -> path, path -> project.getFile(path).getModificationStamp()));
    }
}
