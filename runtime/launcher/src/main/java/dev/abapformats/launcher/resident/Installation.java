package dev.abapformats.launcher.resident;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The files that a resident was started from: Java, the program and the plug-ins. If one changes, a new resident takes
 * over. Reloading would pull a format away from commands that run, and let the order of arrival decide between rivals.
 */
final class Installation {

    /** On Unix, no tool can put back the time of the last change of a file. */
    private static final String FACTS =
            SocketFolder.IS_WINDOWS ? "size,lastModifiedTime,creationTime" : "unix:size,lastModifiedTime,ctime,fileKey";

    private final List<Path> folders = new ArrayList<>();
    private final Map<Path, Object> atStart;

    Installation(Path home) {
        Stream.of("bin/lib", "bundles", "bundles/legacy", "bundles/libraries", "bundles/pages", "formats")
                .map(home::resolve)
                .forEach(folders::add);
        Stream.of(System.getenv().getOrDefault(Setting.PLUGIN_PATH, "").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .forEach(folders::add);
        atStart = state();
    }

    boolean hasChanged() {
        return !atStart.equals(state());
    }

    private Map<Path, Object> state() {
        List<Path> files = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "lib", "modules")));
        for (Path folder : folders) {
            for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    files.add(file.toPath());
                }
            }
        }
        Map<Path, Object> state = new HashMap<>();
        for (Path file : files) {
            try {
                state.put(file, Files.readAttributes(file, FACTS));
            } catch (IOException unreadable) {
                state.put(file, "");
            }
        }
        return state;
    }
}
