package dev.abapformats.site.driver;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Starts with the workbench, runs a script beside the UI thread, writes down what it saw, and closes the workbench. */
public final class Driver implements IStartup {
    @Override
    public void earlyStartup() {
        new Thread(Driver::drive, "driver").start();
    }

    private static void drive() {
        Map<String, String> settings = Stream.of(Platform.getApplicationArgs())
                .map(argument -> argument.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Properties seen = new Properties();
        Robot robot = new Robot(Path.of(settings.get("pictures")));
        try {
            Ide ide = new Ide(robot);
            if (settings.get("script").equals("tour")) {
                new Tour(robot, ide, settings, seen).run();
            } else {
                new Saves(ide, settings, seen).run();
            }
        } catch (Exception | AssertionError e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            seen.put("stopped by", trace.toString());
            robot.picture("failure", null);
        }
        try (OutputStream out = Files.newOutputStream(Path.of(settings.get("report")))) {
            seen.store(out, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (seen.containsKey("stopped by")) {
            // A dialog may still be open, and would keep the workbench from closing.
            Runtime.getRuntime().halt(0);
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
}
