package dev.abapformats.commands.plugins;

import dev.abapformats.commands.console.CommandException;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The large libraries in {@code bundles/libraries}. Merely installing them slows the start, and few runs use them. */
public final class Libraries {

    private final BundleContext context;
    private boolean installed;

    public Libraries(BundleContext context) {
        this.context = context;
    }

    /** Installs them if a command line may name a git revision or JSON schemas. */
    public void installFor(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.contains("@") || argument.startsWith("--schemas")) {
                install();
            }
        }
    }

    public synchronized void install() {
        if (installed) {
            return;
        }
        installed = true;
        File folder = new File(context.getProperty("abapformats.home"), "bundles/libraries");
        File[] jars = Objects.requireNonNullElse(folder.listFiles(), new File[0]);
        Arrays.sort(jars);
        for (File jar : jars) {
            try {
                if (PluginFolders.isJar(jar.getName())) {
                    context.installBundle("reference:" + jar.toURI());
                }
            } catch (BundleException e) {
                throw new CommandException(jar + " is damaged: " + e.getMessage() + " Unpack the program again.");
            }
        }
    }
}
