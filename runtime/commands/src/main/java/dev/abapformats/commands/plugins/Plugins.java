package dev.abapformats.commands.plugins;

import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the framework in step with the jars in the plug-in folders. One change is made at a time. */
public final class Plugins {

    private static final int REFRESH_SECONDS = 30;

    private final BundleContext context;
    private final PluginFolders folders;
    private final Libraries libraries;
    private final CommandTable commands;
    private final Supplier<FormatRegistry> registry;
    private final Map<Path, PluginJar> jars = new LinkedHashMap<>();

    public Plugins(
            BundleContext context,
            PluginFolders folders,
            Libraries libraries,
            CommandTable commands,
            Supplier<FormatRegistry> registry) {
        this.context = context;
        this.folders = folders;
        this.libraries = libraries;
        this.commands = commands;
        this.registry = registry;
    }

    public PluginFolders folders() {
        return folders;
    }

    FormatRegistry registry() {
        return registry.get();
    }

    /** Loads what is in the folders at start-up. */
    public synchronized void loadAll() {
        load(folders.jars());
    }

    /** A line for each plug-in that is refused. */
    public List<String> refusals() {
        return inventory().refused().stream().map(PluginInventory::announce).toList();
    }

    /** Loads, reloads or unloads the files that have changed, and returns a line for each thing that did to users. */
    public synchronized List<String> refresh(List<Path> files) {
        List<Path> changed = files.stream().distinct().filter(this::hasChanged).toList();
        if (changed.isEmpty()) {
            return List.of();
        }
        PluginInventory before = inventory();
        for (Path file : changed) {
            PluginJar old = jars.remove(file);
            if (old != null) {
                unload(old);
            }
        }
        List<PluginJar> loaded = load(changed.stream().filter(Files::exists).toList());
        return inventory()
                .changesSince(before, loaded.stream().map(PluginJar::origin).collect(Collectors.toSet()));
    }

    /** The same for all files in the folders, and all that were. */
    public synchronized List<String> refreshAll() {
        List<Path> files = new ArrayList<>(folders.jars());
        files.addAll(jars.keySet());
        return refresh(files);
    }

    synchronized PluginInventory inventory() {
        return inventoryOf(jars.values());
    }

    synchronized List<PluginJar> jars() {
        return List.copyOf(jars.values());
    }

    /** Runs a jar beside the others for a moment, to see what would become of it. */
    synchronized Trial attempt(Path file) {
        PluginJar jar = install(file);
        try {
            jar.start();
            return new Trial(jar.origin(), inventoryOf(List.of(jar)));
        } finally {
            unload(jar);
        }
    }

    /** A jar's origin, and the state of things while it ran. */
    record Trial(Origin origin, PluginInventory inventory) {}

    private PluginInventory inventoryOf(Collection<PluginJar> examined) {
        return PluginInventory.of(registry().status(), commands.contributions(), examined);
    }

    private boolean hasChanged(Path file) {
        PluginJar jar = jars.get(file);
        return jar == null
                ? PluginFolders.isJar(String.valueOf(file.getFileName())) && Files.exists(file)
                : !jar.isCurrent();
    }

    /** Installs all before it starts any, since one may need another. */
    private List<PluginJar> load(List<Path> files) {
        List<PluginJar> earlier = List.copyOf(jars.values());
        List<PluginJar> loaded = new ArrayList<>();
        for (Path file : files) {
            PluginJar jar = install(file);
            jars.put(file, jar);
            loaded.add(jar);
        }
        for (PluginJar jar : loaded) {
            jar.start();
        }
        for (PluginJar jar : earlier) {
            jar.retry();
        }
        return loaded;
    }

    /** There is no telling which libraries another's plug-in uses, or has the engine use. */
    private PluginJar install(Path file) {
        PluginJar jar = PluginJar.install(file, context);
        if (!jar.origin().bundle().startsWith("dev.abapformats.")) {
            libraries.installForPlugins();
        }
        return jar;
    }

    /** The refresh lets go of the bundle's classes, also where other bundles were using them. */
    private void unload(PluginJar jar) {
        jar.uninstall();
        Optional<Bundle> bundle = jar.bundle();
        if (bundle.isEmpty()) {
            return;
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .adapt(FrameworkWiring.class)
                .refreshBundles(List.of(bundle.get()), event -> refreshed.countDown());
        try {
            if (!refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                System.getLogger("dev.abapformats.plugins")
                        .log(System.Logger.Level.WARNING, "A bundle that uses " + jar.file() + " does not stop.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
