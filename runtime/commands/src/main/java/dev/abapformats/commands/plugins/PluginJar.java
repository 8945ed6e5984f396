package dev.abapformats.commands.plugins;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.commands.console.FailureMessages;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

/** One jar and what became of it. The framework runs a copy, so the file may be overwritten at any time. */
final class PluginJar {

    private final Path file;
    private final String stamp;
    private @Nullable Bundle bundle;
    private String fault = "";

    private PluginJar(Path file) {
        this.file = file;
        this.stamp = stampOf(file);
    }

    static PluginJar install(Path file, BundleContext context) {
        PluginJar jar = new PluginJar(file);
        jar.fault = inspect(file);
        if (jar.fault.isEmpty()) {
            try (InputStream content = Files.newInputStream(file)) {
                jar.bundle = context.installBundle(jar.location(), content);
            } catch (IOException e) {
                jar.fault = "It cannot be read: " + FailureMessages.describe(e);
            } catch (BundleException | RuntimeException e) {
                jar.fault = "It could not be installed: " + rootCause(e).getMessage();
            }
        }
        return jar;
    }

    static Origin originOf(Bundle bundle) {
        return new Origin(
                Objects.requireNonNullElse(bundle.getSymbolicName(), ""),
                bundle.getVersion().toString(),
                bundle.getLocation());
    }

    /** The file that a plug-in came from; its location, if that is no file. */
    static String fileOf(Origin origin) {
        try {
            return origin.location().startsWith("file:")
                    ? Path.of(URI.create(origin.location())).toString()
                    : origin.location();
        } catch (IllegalArgumentException notAPath) {
            return origin.location();
        }
    }

    Path file() {
        return file;
    }

    Origin origin() {
        return bundle == null ? new Origin("", "", location()) : originOf(bundle);
    }

    Optional<Bundle> bundle() {
        return Optional.ofNullable(bundle);
    }

    /** Whether the file is still the one that was loaded. */
    boolean isCurrent() {
        return stamp.equals(stampOf(file));
    }

    /** Why it did not install or start; empty if it did. */
    String fault() {
        return isRunning() ? "" : fault;
    }

    boolean isRunning() {
        return bundle != null && bundle.getState() == Bundle.ACTIVE;
    }

    /** Whether it is there for other plug-ins to use. */
    boolean isLibrary() {
        String exports = bundle == null ? null : bundle.getHeaders("").get(Constants.EXPORT_PACKAGE);
        return exports != null && !exports.contains(FormatPlugin.class.getPackageName());
    }

    void start() {
        if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
            return;
        }
        try {
            if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
                bundle.start();
            }
            fault = "";
        } catch (BundleException e) {
            fault = e.getType() == BundleException.RESOLVE_ERROR
                    ? "What it needs is not there: " + e.getMessage()
                    : "It failed to start: " + rootCause(e);
        }
    }

    /** Tries again if it lacked something, which may have arrived since. */
    void retry() {
        if (bundle != null && bundle.getState() == Bundle.INSTALLED) {
            start();
        }
    }

    void uninstall() {
        try {
            if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            System.getLogger("dev.abapformats.plugins").log(System.Logger.Level.WARNING, "Could not unload " + file, e);
        }
    }

    private String location() {
        return file.toUri().toString();
    }

    private static String inspect(Path file) {
        if (!Files.isRegularFile(file)) {
            return "It is not a file.";
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null
                    ? ""
                    : "It is a plain jar, not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd.";
        } catch (ZipException e) {
            return "It is not a valid jar: it is corrupt, or was not copied completely.";
        } catch (IOException e) {
            return "It cannot be read: " + FailureMessages.describe(e);
        }
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.size() + " " + facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
