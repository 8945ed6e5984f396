package dev.abapformats.commands.plugins;

import dev.abapformats.api.operations.Environment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.BundleContext;

/**
 * The folders that plug-ins are loaded from.
 *
 * @param paths absolute, in order of precedence; never empty
 */
public record PluginFolders(List<Path> paths) {

    public PluginFolders {
        paths = List.copyOf(paths);
    }

    /** Those of {@code ABAP_FORMATS_PATH}, or else the distribution's own. */
    public static PluginFolders of(BundleContext context, Environment environment) {
        String given = context.getProperty("abapformats.path");
        return parse(
                given != null ? given : environment.variable("ABAP_FORMATS_PATH"),
                Path.of(context.getProperty("abapformats.home"), "formats"));
    }

    static PluginFolders parse(String list, Path standard) {
        Set<Path> paths = new LinkedHashSet<>();
        for (String entry : list.split(File.pathSeparator)) {
            if (!entry.isEmpty()) {
                paths.add(resolved(Path.of(entry)));
            }
        }
        return new PluginFolders(paths.isEmpty() ? List.of(resolved(standard)) : List.copyOf(paths));
    }

    /** Hidden files are left out: installing and file managers use such names for unfinished copies. */
    static boolean isJar(String filename) {
        return !filename.startsWith(".") && filename.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** Where {@code install} writes. */
    Path first() {
        return paths.get(0);
    }

    /** All jars, folder by folder and by name. A folder that is not there has none. */
    List<Path> jars() {
        List<Path> jars = new ArrayList<>();
        for (Path folder : paths) {
            String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
            Arrays.sort(names);
            for (String name : names) {
                if (isJar(name)) {
                    jars.add(folder.resolve(name));
                }
            }
        }
        return jars;
    }

    /** So that a folder named twice, once through a link, is loaded once. */
    private static Path resolved(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notThereYet) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
