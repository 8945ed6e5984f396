package dev.abapformats.site.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Breaks and mends a file again and again, and times each save until the marker has followed it. */
record Saves(Ide ide, Map<String, String> settings, Properties seen) {
    private static final int ROUNDS = 10;

    /** Eclipse holds a build back until a second after the last one. */
    private static final int PAUSE = 1500;

    void run() throws CoreException, InterruptedException {
        IProject project = Ide.open("repository", settings.get("repository"));
        long start = System.nanoTime();
        ide.menu(project, "Validate on Save");
        ide.awaitBuild();
        seen.put("first build", String.valueOf(millisSince(start)));

        IFile file = project.getFile(settings.get("file"));
        List<Long> times = new ArrayList<>();
        for (int round = 0; round < 2 * ROUNDS; round++) {
            boolean breaks = round % 2 == 0;
            ide.type(file, text -> breaks ? text + "<" : text.substring(0, text.length() - 1));
            Thread.sleep(PAUSE);
            start = System.nanoTime();
            ide.save();
            if (breaks) {
                ide.marker(file, "malformed");
            } else {
                ide.awaitNoMarker(file, "malformed");
            }
            times.add(millisSince(start));
        }
        seen.put("saves", times.toString());
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
