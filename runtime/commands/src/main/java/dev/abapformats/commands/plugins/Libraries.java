package dev.abapformats.commands.plugins;

import dev.abapformats.commands.console.CommandException;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The bundles that few runs use. Merely installing them slows the start. */
public final class Libraries {

    private final BundleContext context;
    private boolean installed;

    public Libraries(BundleContext context) {
        this.context = context;
    }

    /** Installs the large libraries in {@code bundles/libraries} if a command line may name a git revision, a history or JSON schemas. */
    public void installFor(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.contains("@") || argument.startsWith("--schemas") || argument.startsWith("--history")) {
                install();
            }
        }
    }

    public synchronized void install() {
        if (installed) {
            return;
        }
        installed = true;
        installAll("bundles/libraries");
    }

    /** Installs the libraries, and those in {@code bundles/legacy}, which only plug-ins for earlier releases import. */
    synchronized void installForPlugins() {
        install();
        installAll("bundles/legacy");
    }

    /** Starts the bundle that writes pages. It is in {@code bundles/pages}, with its template engine. */
    public synchronized void startPages() {
        for (Bundle bundle : installAll("bundles/pages")) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw damaged(bundle.getSymbolicName(), e);
            }
        }
    }

    /** A jar that is installed already stays as it is. */
    private List<Bundle> installAll(String path) {
        List<Bundle> bundles = new ArrayList<>();
        File folder = new File(context.getProperty("abapformats.home"), path);
        File[] jars = Objects.requireNonNullElse(folder.listFiles(), new File[0]);
        Arrays.sort(jars);
        for (File jar : jars) {
            try {
                if (PluginFolders.isJar(jar.getName())) {
                    bundles.add(context.installBundle("reference:" + jar.toURI()));
                }
            } catch (BundleException e) {
                throw damaged(jar, e);
            }
        }
        return bundles;
    }

    private static CommandException damaged(Object jar, BundleException cause) {
        return new CommandException(jar + " is damaged: " + cause.getMessage() + " Unpack the program again.");
    }
}
