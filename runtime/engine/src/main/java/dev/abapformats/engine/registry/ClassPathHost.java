package dev.abapformats.engine.registry;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads API versions from the manifests of jars on a class path. A plug-in that is not in a bundle's jar is part of the
 * program itself, and is taken as it is.
 */
final class ClassPathHost implements Host {

    private static final Pattern API_CLAUSE = Pattern.compile(
            "(?:^|,)\\s*" + Pattern.quote(API_PACKAGE) + "\\s*((?:;(?:\"[^\"]*\"|[^,\"]++)*+)?)(?=,|$)");
    private static final Pattern VERSION = Pattern.compile(";\\s*version\\s*=(.*)");
    private static final Origin CLASS_PATH = new Origin("", "", "the class path");

    private final List<Refusal> failures = new CopyOnWriteArrayList<>();

    @Override
    public Compatibility compatibilityOf(FormatPlugin plugin) {
        Optional<ApiVersion> built = versionIn(plugin.getClass(), "Import-Package");
        Optional<ApiVersion> present = versionIn(FormatPlugin.class, "Export-Package");
        return built.isPresent() && present.isPresent()
                ? new Compatibility(built.get(), present.get())
                : Compatibility.GIVEN;
    }

    @Override
    public List<Refusal> failures() {
        return List.copyOf(failures);
    }

    /** The plug-ins that a class loader lists. One that cannot be loaded becomes a failure, and the rest still load. */
    List<FormatPlugin> load(ClassLoader loader) {
        List<FormatPlugin> plugins = new ArrayList<>();
        Iterator<FormatPlugin> listed =
                ServiceLoader.load(FormatPlugin.class, loader).iterator();
        while (true) {
            try {
                if (!listed.hasNext()) {
                    return plugins;
                }
                plugins.add(listed.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                String cause = e.getCause() == null ? "" : ": " + e.getCause();
                Refusal failure = new Refusal(CLASS_PATH, "", "It could not be loaded: " + e.getMessage() + cause);
                if (failures.contains(failure)) {
                    // The loader promises only its best effort at getting past an error.
                    return plugins;
                }
                failures.add(failure);
            }
        }
    }

    /** The version with which a manifest header names the API; empty if it does not name the API. */
    static Optional<ApiVersion> versionIn(String header) {
        Matcher clause = API_CLAUSE.matcher(header);
        if (!clause.find()) {
            return Optional.empty();
        }
        Matcher version = VERSION.matcher(clause.group(1));
        return Optional.of(version.find() ? ApiVersion.parse(version.group(1)) : ApiVersion.NONE);
    }

    private static Optional<ApiVersion> versionIn(Class<?> type, String header) {
        return manifestOf(type)
                .map(manifest -> manifest.getMainAttributes().getValue(header))
                .flatMap(ClassPathHost::versionIn);
    }

    private static Optional<Manifest> manifestOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(Path.of(source.getLocation().toURI()).toFile(), false)) {
            return Optional.ofNullable(jar.getManifest());
        } catch (IOException | URISyntaxException | IllegalArgumentException notAJar) {
            return Optional.empty();
        }
    }
}
