package dev.abapformats.toolkit.types;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;

/** Lists resources, which a class loader cannot: in a bundle, a jar or a folder of classes. */
final class ResourceFolder {
    private ResourceFolder() {}

    /** The paths of what lies below a class's package, relative to it. */
    static List<String> filesBelow(Class<?> owner) {
        String folder = owner.getPackageName().replace('.', '/') + "/";
        URL anchor = Objects.requireNonNull(owner.getResource(owner.getSimpleName() + ".class"));
        try {
            if (anchor.getProtocol().equals("file")) {
                return inFolder(Path.of(anchor.toURI()).resolveSibling(""));
            }
            URLConnection connection = anchor.getProtocol().startsWith("bundle") ? null : anchor.openConnection();
            return connection instanceof JarURLConnection jar ? inJar(jar, folder) : InBundle.list(owner, folder);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list the resources beside " + anchor, e);
        }
    }

    private static List<String> inFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }

    private static List<String> inJar(JarURLConnection connection, String folder) throws IOException {
        // A cached jar is shared with others, and must not be closed.
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(folder))
                    .map(name -> name.substring(folder.length()))
                    .toList();
        }
    }

    /** A class of its own, so that a plain class path needs no OSGi. */
    private static final class InBundle {
        static List<String> list(Class<?> owner, String folder) {
            List<String> paths = new ArrayList<>();
            Enumeration<URL> entries = FrameworkUtil.getBundle(owner).findEntries(folder, "*", true);
            while (entries.hasMoreElements()) {
                String path = entries.nextElement().getPath();
                paths.add(path.substring(path.indexOf(folder) + folder.length()));
            }
            return paths;
        }
    }
}
