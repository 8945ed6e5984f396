package dev.abapformats.shell;

import dev.abapformats.commands.shell.ShellHost;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Has FileInstall watch the plug-in folders. It only reports which file has changed and come to rest; the host does the
 * loading, so that a jar is checked and refused in the same words as on the command line.
 */
final class PluginWatcher implements ArtifactInstaller, AutoCloseable {

    private static final String POLL_MILLIS = "75";

    private final FelixBundles bundles;
    private final ShellHost host;
    private final Consumer<String> announcer;
    private volatile @Nullable Bundle watcher;

    PluginWatcher(FelixBundles bundles, ShellHost host, Consumer<String> announcer) {
        this.bundles = bundles;
        this.host = host;
        this.announcer = announcer;
    }

    void start() throws IOException {
        StringJoiner folders = new StringJoiner(",");
        for (Path folder : host.folders()) {
            watchable(folder).ifPresent(folders::add);
        }
        if (folders.length() > 0) {
            // FileInstall reads its settings from system properties when there is no Configuration Admin.
            Map.of(
                            "dir", folders.toString(),
                            "poll", POLL_MILLIS,
                            "filter", "(?i).*\\\\.jar",
                            "subdir.mode", "skip",
                            "noInitialDelay", "true",
                            "disableNio2", "true",
                            "log.level", "0",
                            "tmpdir",
                                    bundles.context()
                                            .getDataFile("fileinstall")
                                            .getPath()
                                            .replace('\\', '/'))
                    .forEach((key, value) -> System.setProperty("felix.fileinstall." + key, value));
            bundles.context().registerService(ArtifactInstaller.class, this, null);
            // It starts before any plug-in is loaded, or it would take over the bundles from its folders.
            Bundle started = bundles.start("org.apache.felix.fileinstall");
            host.refreshAll();
            watcher = started;
        } else {
            host.refreshAll();
        }
    }

    /** So that a command sees a jar that was copied just before it, however recently. */
    synchronized void catchUp() {
        host.refreshAll().forEach(announcer);
    }

    @Override
    public boolean canHandle(File artifact) {
        return true;
    }

    @Override
    public void install(File artifact) {
        update(artifact);
    }

    @Override
    public void uninstall(File artifact) {
        update(artifact);
    }

    @Override
    public synchronized void update(File artifact) {
        if (watcher != null) {
            host.refresh(artifact.getName()).forEach(announcer);
        }
    }

    @Override
    public void close() throws IOException {
        Bundle started = watcher;
        watcher = null;
        try {
            if (started != null && bundles.areRunning()) {
                started.stop();
            }
        } catch (BundleException e) {
            throw new IOException(e);
        }
    }

    /** FileInstall splits its setting at commas and expands variables in it, so such a name is hidden behind a link. */
    private Optional<String> watchable(Path folder) {
        if (Files.isRegularFile(folder)) {
            return Optional.empty();
        }
        String name = folder.toString().replace(File.separatorChar, '/');
        if (!name.contains(",") && !name.contains("${") && !name.contains("\\") && name.equals(name.strip())) {
            return Optional.of(name);
        }
        try {
            Path link = bundles.context()
                    .getDataFile("folder" + host.folders().indexOf(folder))
                    .toPath();
            return Optional.of(Files.createSymbolicLink(link, folder).toString().replace(File.separatorChar, '/'));
        } catch (IOException e) {
            announcer.accept(host.safe("Changes in " + folder + " are noticed only at the next command."));
            return Optional.empty();
        }
    }
}
