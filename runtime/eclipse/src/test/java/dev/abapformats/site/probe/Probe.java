package dev.abapformats.site.probe;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.workspace.ContainerTree;
import dev.abapformats.workspace.WorkspaceOperations;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.example.eclipse.ProjectCommands;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Runs inside the headless Eclipse: uses the example plug-in, and writes what it saw to a file. */
public final class Probe implements IApplication {
    private final Properties seen = new Properties();
    private final IProgressMonitor none = new NullProgressMonitor();
    private final BundleContext context = FrameworkUtil.getBundle(Probe.class).getBundleContext();
    private final ProjectCommands commands = context.getService(context.getServiceReference(ProjectCommands.class));
    private final Operations operations = context.getService(context.getServiceReference(Operations.class));

    @Override
    public Object start(IApplicationContext application) throws Exception {
        String[] arguments = (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        IProject source = Projects.create("library", Path.of(arguments[0]));
        IProject target = Projects.create("converted");
        formats(source);
        conversion(source, target);
        validation(target);
        updates(source, target);
        targets(source);
        failures(source);
        boundaries(source, Files.createDirectory(Path.of(arguments[0]).resolveSibling("outside")));
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            seen.store(out, null);
        }
        source.getWorkspace().save(true, null);
        return EXIT_OK;
    }

    @Override
    public void stop() {}

    private void formats(IProject source) throws Exception {
        List<String> events = new ArrayList<>();
        operations.registry().addListener(new FormatListener() {
            @Override
            public void arrived(RegisteredFormat format) {
                events.add("arrived " + format.id());
            }

            @Override
            public void departed(RegisteredFormat format) {
                events.add("departed " + format.id());
            }
        });
        IProject target = Projects.create("transport");
        Bundle gcts = Platform.getBundle("dev.abapformats.gcts");
        see("formats at first", commands.targetFormats());
        gcts.stop();
        see("formats after stop", commands.targetFormats());
        see("convert after stop", failureOf(source, target, "gcts", none));
        gcts.start();
        see("formats after start", commands.targetFormats());
        commands.convert(source, target, "gcts", none);
        Listing listing = operations.list(Source.of(ContainerTree.of(target)));
        see("convert after start", listing.format() + ", " + listing.objects().size() + " objects");
        see("events", events);
    }

    private void conversion(IProject source, IProject target) throws Exception {
        AtomicInteger steps = new AtomicInteger();
        commands.convert(source, target, "aff", new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                steps.incrementAndGet();
            }
        });
        see("progress", steps.get() > 20);
        see("converted files", ContainerTree.of(target).paths());
        see("loss markers", Projects.markers(source));
        see(
                "name in target's .project",
                Projects.text(target.getFile(".project")).contains("<name>converted<"));
        see(
                "differences",
                operations
                        .diff(Source.of(ContainerTree.of(source)), Source.of(ContainerTree.of(target)))
                        .objects());
    }

    private void validation(IProject project) throws Exception {
        IFile file = project.getFile("src/zlib/zcl_lib_desk.clas.json");
        String sound = Projects.text(file);
        Projects.save(file, sound.replace("\"description\": \"Front desk\"", "\"description\" \"Front desk\""));
        commands.validate(project, none);
        see("markers when broken", Projects.markers(project));
        Projects.save(file, sound);
        commands.validate(project, none);
        see("markers when mended", Projects.markers(project));

        MemoryTree schemas = new MemoryTree(Map.of("clas-v1.json", Bytes.utf8("{\"required\": [\"colour\"]}")));
        see(
                "schema errors",
                operations
                        .validate(Source.of(ContainerTree.of(project)), Source.of(schemas))
                        .diagnostics());
    }

    private void updates(IProject source, IProject target) throws Exception {
        see("touched by a second run", Projects.touched(target, () -> commands.convert(source, target, "aff", none)));

        AbapObject report = operations
                .read(Source.of(ContainerTree.of(target)), new ObjectKey("PROG", "ZLIB_OVERDUE"))
                .objects()
                .get(0);
        List<AbapObject> edited = List.of(report.withSource(AbapObject.MAIN, "REPORT zlib_overdue.\n"));
        see("touched by an export", Projects.touched(target, () -> commands.export(edited, target, "aff", none)));
        see("history", target.getFile("src/zlib/zlib_overdue.prog.abap").getHistory(null).length);

        commands.convert(source, target, "aff", none);
        source.getFile("src/zlib.msag.xml").delete(true, null);
        see("touched by a removal", Projects.touched(target, () -> commands.convert(source, target, "aff", none)));
    }

    private void targets(IProject source) throws Exception {
        IProject clone = Projects.create("clone");
        clone.getFile("README.md").create(new ByteArrayInputStream(new byte[] {'#'}), true, null);
        see("into a fresh clone", failureOf(source, clone, "abapgit", none));
        see("README of the clone", Projects.text(clone.getFile("README.md")));
        see("into another format", failureOf(source, clone, "aff", none));

        IProject exported = Projects.create("exported");
        AbapObject report = AbapObject.of(new ObjectKey("PROG", "ZHELLO"))
                .withPackage("ZDEMO")
                .withSource(AbapObject.MAIN, "REPORT zhello.\n");
        commands.export(List.of(report), exported, "abapgit", none);
        see("first export", ContainerTree.of(exported).paths());

        IFolder absent = exported.getFolder("mirrors/aff");
        new WorkspaceOperations(operations).convert(source, absent, "aff", none);
        see(
                "into a new folder",
                absent.getFile("src/zlib/zcl_lib_desk.clas.json").exists());

        exported.close(null);
        see("into a closed project", failureOf(source, exported, "aff", none));
    }

    private void failures(IProject source) throws Exception {
        IProject cancelled = Projects.create("cancelled");
        see("cancelled", failureOf(source, cancelled, "aff", new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(isCanceled() || name.equals("Converting"));
            }
        }));
        see("after cancelling", Projects.onDisk(cancelled));

        // A folder where one of the last files belongs fails the run after others have been written.
        IProject blocked = Projects.create("blocked");
        Path folder = blocked.getLocation().toFile().toPath();
        Files.createDirectories(folder.resolve("src/zlib_overdue.prog.xml"));
        see("failed", failureOf(source, blocked, "abapgit", none));
        see("after failing", Projects.onDisk(blocked));
    }

    private void boundaries(IProject source, Path outside) throws Exception {
        see("overlap", failureOf(source, source, "aff", none));
        IProject linked = Projects.create("linked");
        linked.getFolder("src").createLink(outside.toUri(), IResource.NONE, null);
        see("through a linked folder", failureOf(source, linked, "aff", none));
        if (outside.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            IProject symbolic = Projects.create("symbolic");
            Files.createSymbolicLink(symbolic.getLocation().toFile().toPath().resolve("src"), outside);
            see("through a symbolic link", failureOf(source, symbolic, "aff", none));
            Path root = symbolic.getLocation().toFile().toPath();
            Files.delete(root.resolve("src"));
            Path settings =
                    Files.createFile(Files.createDirectory(root.resolve(".git")).resolve("config"));
            Files.createSymbolicLink(root.resolve("notes.txt"), settings);
            symbolic.refreshLocal(IResource.DEPTH_INFINITE, null);
            try {
                see("from a link into .git", ContainerTree.of(symbolic).read("notes.txt"));
            } catch (FormatException e) {
                see("from a link into .git", e.getMessage());
            }
        }
        see("files outside", List.of(outside.toFile().list()));
    }

    private String failureOf(IProject source, IProject target, String format, IProgressMonitor monitor) {
        try {
            commands.convert(source, target, format, monitor);
            return "no failure";
        } catch (CoreException e) {
            return e.getMessage();
        } catch (OperationCanceledException e) {
            return e.getClass().getSimpleName();
        }
    }

    private void see(String what, Object value) {
        seen.setProperty(what, value.toString());
    }
}
