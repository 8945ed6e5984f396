package dev.abapformats.launcher;

import dev.abapformats.launcher.resident.Client;
import dev.abapformats.launcher.resident.Rehearsal;
import dev.abapformats.launcher.resident.Resident;
import java.io.IOException;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.BundleException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The program's entry point. */
public final class Main {

    private static final int FAILED = 2;

    private Main() {}

    /** Runs one command, in the resident or here, and exits with its status. */
    public static void main(String[] arguments) throws URISyntaxException {
        Path home = home();
        boolean isResident = arguments.length == 2 && arguments[0].equals(Resident.FLAG);
        OptionalInt relayed = isResident ? OptionalInt.empty() : Client.run(home, List.of(arguments));
        if (relayed.isPresent()) {
            System.exit(relayed.getAsInt());
        }
        if (Boolean.getBoolean("abapformats.rehearse")) {
            Rehearsal.run(home);
        }
        setUpJava();

        CountDownLatch done = new CountDownLatch(1);
        cancelOnShutdown(Thread.currentThread(), done);
        int status = FAILED;
        try {
            status = isResident ? reside(home, Path.of(arguments[1])) : runAlone(home, arguments);
        } catch (IOException | BundleException | RuntimeException | OutOfMemoryError | LinkageError e) {
            // A resident must end even if its jars were overwritten beneath it.
            if (!Thread.currentThread().isInterrupted()) {
                System.err.println("error: abap-formats could not start: " + e);
            }
        } finally {
            done.countDown();
        }
        System.exit(status);
    }

    private static int runAlone(Path home, String[] arguments) throws IOException, BundleException {
        try (Container container = new Container(home, FrameworkCache.temporary())) {
            return container.run(arguments);
        }
    }

    private static int reside(Path home, Path socket) throws IOException, BundleException {
        try (Container container = new Container(home, FrameworkCache.ofResident(socket.resolveSibling("")))) {
            new Resident(home, socket, container::serve).run();
            return 0;
        }
    }

    private static void setUpJava() {
        // Libraries fold case by the default locale, which breaks them in Turkish.
        Locale.setDefault(Locale.ROOT);
        // Standard output is for results, which commands write to the stream that they are handed.
        System.setOut(System.err);
        // JGit is ours alone here, so it may be kept from probing the repository and the machine.
        System.setProperty("abapformats.git.isolated", "true");
        // picocli would load the classes of every type that it can convert to.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
        loadXmlParser();
    }

    /** Declarative Services will need it. A second processor has it ready by then. */
    private static void loadXmlParser() {
        Thread loader = new Thread("head start") {
            @Override
            public void run() {
                try {
                    SAXParserFactory.newInstance()
                            .newSAXParser()
                            .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
                } catch (IOException | ParserConfigurationException | SAXException e) {
                    System.getLogger(Main.class.getName()).log(System.Logger.Level.INFO, "No XML parser", e);
                }
            }
        };
        loader.setDaemon(true);
        loader.start();
    }

    /** On Ctrl-C, interrupts the command and holds the JVM until it has removed its temporary files. */
    private static void cancelOnShutdown(Thread command, CountDownLatch done) {
        Runtime.getRuntime().addShutdownHook(new Thread("cancel") {
            @Override
            public void run() {
                if (done.getCount() == 0) {
                    return;
                }
                command.interrupt();
                try {
                    if (!done.await(Resident.CLEAN_UP_SECONDS, TimeUnit.SECONDS)) {
                        System.err.println(Resident.DID_NOT_STOP);
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        });
    }

    /** The distribution's folder: this jar is in its {@code bin/lib}. */
    private static Path home() throws URISyntaxException {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return jar.resolve("../../..").normalize();
    }
}
