package dev.abapformats.launcher;

import dev.abapformats.launcher.resident.Residents;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** One Felix framework. */
final class Container implements AutoCloseable {

    private static final int STOP_MILLIS = 5_000;
    private static final String SHELL = "shell";
    private static final String OURS = "dev.abapformats.";
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    private final Path home;
    private final FrameworkCache cache;
    private final Felix felix;

    Container(Path home, FrameworkCache cache) {
        this.home = home;
        this.cache = cache;
        felix = new Felix(settings());
    }

    /** Runs this process's command. */
    int run(String[] arguments) throws BundleException, IOException {
        start(arguments.length > 0 && arguments[0].equals(SHELL));
        ToIntFunction<String[]> commandLine = commandLine(ToIntFunction.class);
        return commandLine.applyAsInt(arguments);
    }

    /** Loads the plug-ins, and gives what runs the commands of other processes. */
    Function<Map<String, Object>, Integer> serve() throws BundleException, IOException {
        start(false);
        Supplier<Function<Map<String, Object>, Integer>> commandLine = commandLine(Supplier.class);
        return commandLine.get();
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes no other map.
    private void start(boolean withShell) throws BundleException, IOException {
        felix.start();
        BundleContext context = felix.getBundleContext();
        context.registerService(
                Function.class.getName(), new Residents(home), new Hashtable<>(Map.of("abapformats.residents", true)));
        File folder = home.resolve("bundles").toFile();
        List<Bundle> bundles = install(folder, context);
        if (withShell) {
            bundles.addAll(install(new File(folder, SHELL), context));
        }
        start(bundles);
    }

    @Override
    public void close() throws BundleException {
        boolean interrupted = Thread.interrupted();
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            cache.delete();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Map<String, String> settings() {
        boolean debug = Log.THRESHOLD.getSeverity() <= System.Logger.Level.DEBUG.getSeverity();
        Map<String, String> settings = new HashMap<>();
        settings.put("abapformats.home", home.toString());
        settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        // SLF4J 2 finds its provider through ServiceLoader, which works only on the class path.
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, "org.slf4j;org.slf4j.helpers;version=2.0.20");
        // Two copies of one plug-in are for the registry to sort out.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // For so few bundles, starting the resolver's threads takes longer than the work.
        settings.put("felix.resolver.parallelism", "1");
        settings.put("felix.cache.locking", "false");
        settings.put("felix.service.urlhandlers", "false");
        // What goes wrong with a plug-in is put in plain words by the formats command.
        settings.put("felix.log.level", debug ? "2" : "0");
        settings.put("ds.log.enabled", String.valueOf(debug));
        return settings;
    }

    private static List<Bundle> install(File folder, BundleContext context) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (String name : namesIn(folder)) {
            if (name.endsWith(".jar") && !name.startsWith(".")) {
                bundles.add(context.installBundle("reference:" + new File(folder, name).toURI()));
            }
        }
        return bundles;
    }

    private static String[] namesIn(File folder) throws IOException {
        String[] names = folder.list();
        if (names == null) {
            throw new IOException("The folder " + folder + " cannot be read.");
        }
        Arrays.sort(names);
        return names;
    }

    /** Starts our bundles and what runs their components. Libraries are resolved only if something uses them. */
    private static void start(List<Bundle> bundles) throws BundleException {
        for (Bundle bundle : bundles) {
            String name = String.valueOf(bundle.getSymbolicName());
            if (name.startsWith(OURS) || name.equals(COMPONENT_RUNTIME)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    @SuppressWarnings("unchecked") // The property stands for the type arguments.
    private <T> T commandLine(Class<? super T> type) throws IOException {
        BundleContext context = felix.getBundleContext();
        ServiceReference<?>[] found;
        try {
            found = context.getServiceReferences(type.getName(), "(abapformats.main=true)");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        Object service = found == null ? null : context.getService(found[0]);
        if (service == null) {
            throw new IOException("Bundles are missing from " + home.resolve("bundles") + ". Unpack it again.");
        }
        return (T) service;
    }
}
